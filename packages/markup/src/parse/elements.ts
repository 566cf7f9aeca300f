import { words } from "@dotfmt/text";

/** How an element takes part in the flow of text, under the browser's default CSS. */
export const enum Display {
  Inline,
  Block,
  /** Inline outside, but whitespace at its inner edges does not show: a button or a select. */
  Box,
  /** Never drawn, so that the text on both sides runs together: `script`, `link`. */
  Unseen,
  /** A shape or group in SVG: its tags are never drawn, and neither is the whitespace between shapes. */
  Shape,
  /** SVG's `text`, or a named block in Ember: apart from its siblings, but its own edges count. */
  Label,
}

const VOID_ELEMENTS = words(
  "area base basefont br col embed frame hr img input keygen link meta param source track wbr",
);

const RAW_TEXT_ELEMENTS = words("script style textarea xmp iframe noembed noframes plaintext");

const PREFORMATTED_ELEMENTS = words("pre listing");

const TABLE_PARTS = words("caption col colgroup tbody td tfoot th thead tr");

const TABLE_FRAMES = words("table colgroup tbody tfoot thead tr");

const CLOSES_PARAGRAPH = words(
  "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form " +
    "h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp",
);

const DISPLAYS = new Map<string, Display>();
for (const [display, members] of [
  [
    Display.Block,
    [...CLOSES_PARAGRAPH, ...TABLE_PARTS, ...words("html head body frame frameset legend optgroup option")],
  ],
  [Display.Box, words("button select datalist video audio canvas svg")],
  [Display.Unseen, words("script style title link meta base source track param area")],
] as const) {
  for (const name of members) DISPLAYS.set(name, display);
}

const SVG_INLINE = words("a tspan textpath tref desc");

function displayInSvg(name: string): Display {
  if (name === "text" || name === "foreignobject") return Display.Label;
  if (name === "title" || name === "style" || name === "script") return Display.Unseen;
  return SVG_INLINE.has(name) || DISPLAYS.get(name) === Display.Block ? Display.Inline : Display.Shape;
}

const CELL_ENDERS = words("td th tr tbody tfoot thead");

const ENDED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["p", CLOSES_PARAGRAPH],
  ["li", words("li")],
  ["dt", words("dt dd")],
  ["dd", words("dt dd")],
  ["rt", words("rt rp")],
  ["rp", words("rt rp")],
  ["option", words("option optgroup")],
  ["optgroup", words("optgroup")],
  ["caption", words("colgroup tr tbody tfoot thead")],
  ["colgroup", words("colgroup tr tbody tfoot thead")],
  ["thead", words("tbody tfoot")],
  ["tbody", words("tbody tfoot")],
  ["tfoot", words("tbody")],
  ["tr", words("tr tbody tfoot thead")],
  ["td", CELL_ENDERS],
  ["th", CELL_ENDERS],
  ["head", words("body")],
]);

/** What HTML says of the elements of one name. */
export interface ElementType {
  /** In lower case, but for a component's. A computed name holds the code of its template tags. */
  readonly name: string;
  readonly display: Display;
  readonly displayInSvg: Display;
  readonly isVoid: boolean;
  /** Its content is not markup, and ends at the first end tag of its name. */
  readonly isRawText: boolean;
  /** Raw text, or preformatted. */
  readonly isVerbatim: boolean;
  readonly isTablePart: boolean;
  /** A browser moves text that stands directly in it to before the table. */
  readonly isTableFrame: boolean;
  /** Where its end tag may be left out, the start tags that end it. */
  readonly endedBy: ReadonlySet<string> | undefined;
  /** Whether the name has a character that no author would put in one. */
  readonly hasOddName: boolean;
  readonly isComponent: boolean;
}

// Every parse shares these, the guard's too, so they are frozen.
export const elementTypeOf = (name: string): ElementType =>
  Object.freeze({
    name,
    display: DISPLAYS.get(name) ?? Display.Inline,
    displayInSvg: displayInSvg(name),
    isVoid: VOID_ELEMENTS.has(name),
    isRawText: RAW_TEXT_ELEMENTS.has(name),
    isVerbatim: RAW_TEXT_ELEMENTS.has(name) || PREFORMATTED_ELEMENTS.has(name),
    isTablePart: TABLE_PARTS.has(name),
    isTableFrame: TABLE_FRAMES.has(name),
    endedBy: ENDED_BY.get(name),
    hasOddName: /[^\w:.@{}-]/.test(name),
    isComponent: false,
  });

/**
 * A capitalised tag is a component to Ember or JinjaX, and the element of that name to a browser. So it is inline, as
 * what it draws is not known, and its content stays as typed if the element's would.
 */
export function componentTypeOf(name: string): ElementType {
  const element = elementTypeOf(name.toLowerCase());
  const nestsAsElement = element.isVerbatim || name === name.toUpperCase();
  return Object.freeze({
    ...(nestsAsElement ? element : elementTypeOf(name)),
    display: Display.Inline,
    displayInSvg: Display.Inline,
    isComponent: true,
  });
}

/** Matches the names that the option `blockElements` lists. In its globs, `*` is any text and `?` any character. */
export function blockNamesOf(globs: readonly string[]): RegExp | undefined {
  if (globs.length === 0) return undefined;
  const patterns = globs.map((glob) =>
    // A name that does not start with a capital is no component's, and so is known in lower case.
    (/^[a-z]/.test(glob) ? glob.toLowerCase() : glob)
      .replaceAll(/[.+^${}()|[\]\\]/g, "\\$&")
      .replaceAll("?", ".")
      .replaceAll(/\*+/g, ".*"),
  );
  return new RegExp(`^(?:${patterns.join("|")})$`);
}

export const NO_ELEMENT: ElementType = elementTypeOf("");
