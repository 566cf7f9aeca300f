/** What the file says of how an element is drawn, as bits. Each one only adds caution. */
export const enum Styling {
  None = 0,
  Inline = 1,
  /** Not drawn, floated or positioned: it does not end the line, so a space beside it shows. */
  OutOfFlow = 2,
  /** It shows its whitespace, or something reads its content as source text. */
  Preformatted = 4,
  /** Generated content stands at its inner edges. */
  Decorated = 8,
}

type Signs = readonly (readonly [Styling, RegExp])[];

// A value may be quoted, as in an object of styles, or computed, and then it may be anything.
const declaration = (property: string, value: string): RegExp =>
  new RegExp(String.raw`(?<![a-z-])(?:${property})["']?\s*(?::|=>)[\s"']*(?![\s"'])(?:${value})`, "i");

const DECLARATIONS: Signs = [
  [
    Styling.Preformatted,
    declaration("white-?space(?:-?collapse)?", "(?!normal|nowrap|collapse|initial|inherit|unset)"),
  ],
  [Styling.Inline, declaration("display", "(?!block|flex|grid|table|list-item|flow-root|none)")],
  [Styling.OutOfFlow, declaration("display", "none")],
  [Styling.OutOfFlow, declaration("position", "(?!static|relative|sticky|initial|unset)")],
  [Styling.OutOfFlow, declaration("float", "(?!none|initial|unset)")],
];

const className = (names: string): RegExp => new RegExp(String.raw`(?<![\w-])(?:${names})(?![\w-])`);

// The utility classes of Tailwind, Bootstrap and their like, whose meaning is known without their style sheets.
const PREFORMATTED_CLASS = className(
  String.raw`(?:\w+-)?(?:(?:white-?space|ws|text)-(?:pre(?:-?wrap|-?line)?|break-spaces)|pre-(?:wrap|line))`,
);
const CLASSES: Signs = [
  [Styling.Preformatted, PREFORMATTED_CLASS],
  [Styling.Preformatted, className("mermaid")],
  [
    Styling.Inline,
    className(String.raw`(?:tw-|is-|d-(?:\w{2,5}-)?)?inline(?:-block|-flex|-grid|-table)?|list-inline-item|contents`),
  ],
  [
    Styling.OutOfFlow,
    className(
      String.raw`(?:tw-|is-)?(?:hidden|sr-only)|visually-hidden|d-(?:\w{2,5}-)?none|(?:tw-|position-)?(?:absolute|fixed)|` +
        String.raw`(?:float|pull|is-pulled)-(?:\w\w-)?(?:left|right|start|end)`,
    ),
  ],
];

/** Matches wherever one of the functions below may find something, so that most tags need no closer look. */
export const STYLING_WORD: RegExp =
  /white-?space|pre-?wrap|-pre|pre-line|break-spaces|mermaid|markdown|inline|contents|display|position|float|hidden|sr-only|-none|absolute|fixed|pull|popover/gi;

function stylingBy(signs: Signs, text: string): Styling {
  let styling = Styling.None;
  for (const [bit, sign] of signs) if (sign.test(text)) styling |= bit;
  return styling;
}

/** Takes CSS declarations, or code that holds some. */
export const stylingOfStyle = (text: string): Styling => stylingBy(DECLARATIONS, text);

/** Takes a list of classes, or code that computes one. Tailwind's classes can hold declarations. */
export const stylingOfClasses = (text: string): Styling => stylingBy(CLASSES, text) | stylingOfStyle(text);

/** Whether code, such as the arguments of a helper, names a class or a style that shows whitespace. */
export const saysPreformatted = (code: string): boolean =>
  PREFORMATTED_CLASS.test(code) || (stylingOfStyle(code) & Styling.Preformatted) !== 0;

const ATTRIBUTE_NAME = /^[^\s=]*/;

/** Takes a whole attribute, as typed. Bound ones count too, such as `:class` and `x-bind:style`. */
export function stylingOfAttribute(attribute: string): Styling {
  const name = ATTRIBUTE_NAME.exec(attribute)?.[0].toLowerCase() ?? "";
  if (name === "hidden" || name === "popover") return Styling.OutOfFlow;
  // Kramdown and Python-Markdown read the content of such an element as Markdown.
  if (name === "markdown" || name === "data-markdown") return Styling.Preformatted;
  if (name.includes("class")) return stylingOfClasses(attribute);
  return name.includes("style") ? stylingOfStyle(attribute) : Styling.None;
}
