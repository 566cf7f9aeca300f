import { StyleSheet } from "../reading/style-sheet.ts";
import { saysPreformatted, Styling, stylingOfAttribute } from "../reading/styling.ts";
import type { Attribute } from "./tree.ts";

/** Attributes that hold others: `{[class: "…"]}` in HEEx, and `{...a}`, `:attrs`, `:props` and `opts` in Surface. */
const SPREADS: ReadonlySet<string> = new Set(["", ":attrs", ":props", "opts"]);

// Spares most attributes a closer look.
const MAY_SHOW_WHITESPACE = /pre|white.?space|break-spaces|mermaid|markdown/i;

function attributeShowsWhitespace(source: string, { name, start, end }: Attribute): boolean {
  const typed = source.slice(start, end);
  if (!MAY_SHOW_WHITESPACE.test(typed)) return false;
  // An Elixir key spells the property with an underscore.
  const text = typed.replaceAll("white_space", "white-space");
  return SPREADS.has(name) ? saysPreformatted(text) : (stylingOfAttribute(text) & Styling.Preformatted) !== 0;
}

/** Tells from a start tag whether the template gives the element a style that shows whitespace. */
export type PreformattedTest = (name: string, attributes: readonly Attribute[]) => boolean;

export function preformattedTestFor(source: string): PreformattedTest {
  const sheet = StyleSheet.of(source);
  return (name, attributes) => {
    if (attributes.some((attribute) => attributeShowsWhitespace(source, attribute))) return true;
    if (sheet === undefined) return false;
    const typed = attributes.map(({ start, end }) => source.slice(start, end)).join(" ");
    return (sheet.stylingOf(name.toLowerCase(), typed) & Styling.Preformatted) !== 0;
  };
}
