import { Char, type Codes, isAt } from "@dotfmt/text";

/** What a start tag's own attributes say of its display, as bits. */
export const enum Styling {
  None = 0,
  Inline = 1,
  Hidden = 2,
  Preformatted = 4,
}

const LOWER_CASE_BIT = 32;

const STYLE_ATTRIBUTE = /^style\s*=/i;
const PREFORMATTED_STYLE = /white-space(?:-collapse)?\s*:\s*(?!\s|normal|nowrap|collapse)/i;
const INLINE_STYLE = /display\s*:\s*(?!\s|block|flex|grid|table|list-item|none)/i;
const HIDDEN_STYLE = /display\s*:\s*none/i;
// The utility classes of Tailwind and Bootstrap, whose meaning is known without their style sheets.
const PREFORMATTED_CLASS = /[\s"':=]whitespace-(?:pre|break-spaces)/;
const INLINE_CLASS = /[\s"':=](?:(?:d-(?:\w\w-)?)?inline(?:-block|-flex|-grid)?|list-inline-item)(?![\w-])/;

export const isClassAttribute = (codes: Codes, at: number): boolean =>
  codes[at] === Char.LowerC && isAt(codes, at, "class=");

/** A quick look for "inline" or "whitespace". */
function mayNameUtility(codes: Codes, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (
      codes[at] === Char.LowerI &&
      (codes[at - 1] === Char.LowerH || (codes[at + 1] === Char.LowerN && codes[at + 2] === Char.LowerL))
    )
      return true;
  }
  return false;
}

const stylingOfClasses = (attribute: string): Styling =>
  (INLINE_CLASS.test(attribute) ? Styling.Inline : 0) | (PREFORMATTED_CLASS.test(attribute) ? Styling.Preformatted : 0);

function stylingOfOther(attribute: string): Styling {
  if (attribute === "hidden" || attribute.startsWith("hidden=")) return Styling.Hidden;
  if (!STYLE_ATTRIBUTE.test(attribute)) return Styling.None;
  return (
    (INLINE_STYLE.test(attribute) ? Styling.Inline : 0) |
    (HIDDEN_STYLE.test(attribute) ? Styling.Hidden : 0) |
    (PREFORMATTED_STYLE.test(attribute) ? Styling.Preformatted : 0)
  );
}

/** Takes the place of an attribute. */
export function stylingOf(source: string, codes: Codes, start: number, end: number): Styling {
  if (isClassAttribute(codes, start))
    return mayNameUtility(codes, start, end) ? stylingOfClasses(source.slice(start, end)) : Styling.None;
  const first = codes[start] | LOWER_CASE_BIT;
  const second = codes[start + 1] | LOWER_CASE_BIT;
  const mayStyle =
    (first === Char.LowerS && second === Char.LowerT) || (first === Char.LowerH && second === Char.LowerI);
  return mayStyle ? stylingOfOther(source.slice(start, end)) : Styling.None;
}
