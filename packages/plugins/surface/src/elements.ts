import { skipSpace, skipSpaceBack } from "@dotfmt/markup";
import { type Body, countLineFeeds, type Element, type Gap, isEmpty, PartKind } from "@dotfmt/markup/components";
import { words } from "@dotfmt/text";

export const VOID_ELEMENTS: ReadonlySet<string> = words(
  "area base br col command embed hr img input keygen link meta param source track wbr",
);

const MACRO_COMPONENT = /^#[A-Z]/;

/** Its content is not read as markup. */
export const isRaw = (name: string): boolean => name === "script" || name === "style" || MACRO_COMPONENT.test(name);

/** Surface's formatter keeps the whitespace in these, and starts the lines of their tags and code at the margin. */
export const isPreformatted = (name: string): boolean =>
  name === "pre" || name === "code" || (name.startsWith("#") && name !== "#slot");

export const keepsWhitespace = ({ name, showsWhitespace }: Element): boolean =>
  showsWhitespace || isPreformatted(name) || name === "textarea";

/** Whether nothing at all stands between its tags, which is the same as closing itself. */
export function hasNoContent({ body, raw }: Element): boolean {
  const content = body ?? raw;
  return content === undefined || isEmpty(content);
}

/** The body of an element. That of a `style` is running text, unless one of its strings goes on over a line. */
export function bodyOf(source: string, { name, body, raw }: Element): Body | undefined {
  if (raw === undefined || name !== "style" || source.slice(raw.start, raw.end).includes("\\\n")) return body;
  const gap = (start: number, end: number): Gap => ({ start, end, lineFeeds: countLineFeeds(source, start, end) });
  const start = skipSpace(source, raw.start, raw.end);
  const end = skipSpaceBack(source, raw.end, start);
  const gaps = start === end ? [gap(raw.start, raw.end)] : [gap(raw.start, start), gap(end, raw.end)];
  return { start: raw.start, end: raw.end, parts: start === end ? [] : [{ kind: PartKind.Text, start, end }], gaps };
}
