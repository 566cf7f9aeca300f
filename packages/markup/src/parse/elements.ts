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
  /** SVG's `text`: apart from its siblings, but its own edges count. */
  Label,
}

const names = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const VOID_ELEMENTS = names(
  "area base basefont br col embed frame hr img input keygen link meta param source track wbr",
);

const RAW_TEXT_ELEMENTS = names("script style textarea xmp iframe noembed noframes plaintext");

const PREFORMATTED_ELEMENTS = names("pre listing");

const TABLE_PARTS = names("caption col colgroup tbody td tfoot th thead tr");

const TABLE_FRAMES = names("table colgroup tbody tfoot thead tr");

const CLOSES_PARAGRAPH = names(
  "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form " +
    "h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search section summary table ul xmp",
);

const DISPLAYS = new Map<string, Display>();
for (const [display, members] of [
  [
    Display.Block,
    [...CLOSES_PARAGRAPH, ...TABLE_PARTS, ...names("html head body frame frameset legend optgroup option")],
  ],
  [Display.Box, names("button select datalist video audio canvas svg")],
  [Display.Unseen, names("script style title link meta base source track param area")],
] as const) {
  for (const name of members) DISPLAYS.set(name, display);
}

const SVG_INLINE = names("a tspan textpath tref desc");

function displayInSvg(name: string): Display {
  if (name === "text" || name === "foreignobject") return Display.Label;
  if (name === "title" || name === "style" || name === "script") return Display.Unseen;
  return SVG_INLINE.has(name) || DISPLAYS.get(name) === Display.Block ? Display.Inline : Display.Shape;
}

const CELL_ENDERS = names("td th tr tbody tfoot thead");

const ENDED_BY: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["p", CLOSES_PARAGRAPH],
  ["li", names("li")],
  ["dt", names("dt dd")],
  ["dd", names("dt dd")],
  ["rt", names("rt rp")],
  ["rp", names("rt rp")],
  ["option", names("option optgroup")],
  ["optgroup", names("optgroup")],
  ["caption", names("colgroup tr tbody tfoot thead")],
  ["colgroup", names("colgroup tr tbody tfoot thead")],
  ["thead", names("tbody tfoot")],
  ["tbody", names("tbody tfoot")],
  ["tfoot", names("tbody")],
  ["tr", names("tr tbody tfoot thead")],
  ["td", CELL_ENDERS],
  ["th", CELL_ENDERS],
  ["head", names("body")],
]);

/** What HTML says of the elements of one name. */
export interface ElementType {
  /** In lower case. A computed name holds the code of its template tags. */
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
}

const describe = (name: string): ElementType => ({
  name,
  display: DISPLAYS.get(name) ?? Display.Inline,
  displayInSvg: displayInSvg(name),
  isVoid: VOID_ELEMENTS.has(name),
  isRawText: RAW_TEXT_ELEMENTS.has(name),
  isVerbatim: RAW_TEXT_ELEMENTS.has(name) || PREFORMATTED_ELEMENTS.has(name),
  isTablePart: TABLE_PARTS.has(name),
  isTableFrame: TABLE_FRAMES.has(name),
  endedBy: ENDED_BY.get(name),
});

// A longer name would keep alive the source that it was cut from.
const LONGEST_KEPT_NAME = 12;
const MOST_KEPT_TYPES = 1000;
const types = new Map<string, ElementType>();

export function elementTypeOf(name: string): ElementType {
  let type = types.get(name);
  if (!type) {
    type = describe(name);
    if (name.length <= LONGEST_KEPT_NAME && types.size < MOST_KEPT_TYPES) types.set(name, type);
  }
  return type;
}

export const NO_ELEMENT: ElementType = describe("");

/** What a start tag's own attributes say of its display, as bits. */
export const enum Styling {
  None = 0,
  Inline = 1,
  Hidden = 2,
  Preformatted = 4,
}

const STYLE_ATTRIBUTE = /^style\s*=/i;
const PREFORMATTED_STYLE = /white-space(?:-collapse)?\s*:\s*(?!\s|normal|nowrap|collapse)/i;
const INLINE_STYLE = /display\s*:\s*(?!\s|block|flex|grid|table|list-item|none)/i;
const HIDDEN_STYLE = /display\s*:\s*none/i;
// The utility classes of Tailwind and Bootstrap, whose meaning is known without their style sheets.
const PREFORMATTED_CLASS = /[\s"':=]whitespace-(?:pre|break-spaces)/;
const INLINE_CLASS = /[\s"':=](?:(?:d-(?:\w\w-)?)?inline(?:-block|-flex|-grid)?|list-inline-item)(?![\w-])/;

export const isClassAttribute = (text: string, at: number = 0): boolean => text.startsWith("class=", at);

/** Whether an attribute that starts with this character can be `class`, `style` or `hidden`. */
export const mayStyle = (code: number): boolean => code === 99 || (code | 32) === 115 || code === 104;

export function stylingOf(attribute: string): Styling {
  if (isClassAttribute(attribute)) {
    if (!/inline|whitespace/.test(attribute)) return Styling.None;
    return (
      (INLINE_CLASS.test(attribute) ? Styling.Inline : 0) |
      (PREFORMATTED_CLASS.test(attribute) ? Styling.Preformatted : 0)
    );
  }
  if (attribute === "hidden" || attribute.startsWith("hidden=")) return Styling.Hidden;
  if (!STYLE_ATTRIBUTE.test(attribute)) return Styling.None;
  return (
    (INLINE_STYLE.test(attribute) ? Styling.Inline : 0) |
    (HIDDEN_STYLE.test(attribute) ? Styling.Hidden : 0) |
    (PREFORMATTED_STYLE.test(attribute) ? Styling.Preformatted : 0)
  );
}
