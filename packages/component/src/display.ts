import { words } from "@dotfmt/text";

/** How a browser lays out an element, as far as whitespace goes. */
export interface Box {
  /** Whether it ends the lines beside it. One that may be hidden or out of the flow does so only at times. */
  readonly breaksLine: "always" | "when there" | "never";
  /** Whether whitespace just inside its tags cannot show. */
  readonly hidesEdges: boolean;
  /** What keeps the whitespace in it: the compiler, for a tag such as `pre`, or only the browser, for a style. */
  readonly keptBy?: "tag" | "style";
}

/** The tag names, classes and ids to which a component's own style sheets give each of these. */
export interface Styles {
  readonly inline: ReadonlySet<string>;
  readonly preformatted: ReadonlySet<string>;
}

export const INLINE: Box = { breaksLine: "never", hidesEdges: false };

const BLOCKS = words(
  "address article aside blockquote body br caption center col colgroup dd details dialog div dl dt fieldset " +
    "figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup " +
    "option p pre search section summary table tbody td tfoot th thead tr ul",
);
const INLINE_BLOCKS = words("audio button datalist meter object progress select svg video");
const UNSEEN = words("base link meta param script source style track");
const KEEP_WHITESPACE = words("listing pre script style textarea title xmp");

const PREFORMATS = /white-?space(?:-collapse)?\W+(?:pre|break-spaces)|\b(?:text-)?pre-(?:wrap|line)\b|\btext-pre\b/i;
/** A component that is named like a `pre`, or is told to be one. */
const RENDERS_PRE = /^\S*(?:Pre|Code|CodeBlock|-pre|-code|code-block) |\b(?:as|tag)=\W*pre\b/;
const INLINES = /\b(?:inline|contents)\b/;
const INLINES_EDGES = /\b(?:inline(?!-(?:block|flex|grid|table))|contents)\b/;
const LEAVES_FLOW = /\b(?:absolute|fixed|float|hidden|sr-only|d-none|pull-(?:left|right))\b|display\W+none/;

/** The names in the last part of each selector, which is the part that a rule styles. */
const subjectsOf = (selectors: string): string[] =>
  selectors.split(",").flatMap((selector) => /[^\s>+~]*$/.exec(selector.trim())?.[0].match(/[\w-]+/g) ?? []);

export function stylesIn(sheets: readonly string[]): Styles {
  const styles = { inline: new Set<string>(), preformatted: new Set<string>() };
  const open: string[] = [];
  const text = sheets.join("\n").replaceAll(/\/\*[^]*?\*\//g, "");
  for (const [, statement, end] of text.matchAll(/([^{};]*)([{};]|$)/g)) {
    const note = (names: Set<string>): void => subjectsOf(open.at(-1) ?? "").forEach((name) => names.add(name));
    if (end === "{") open.push(/^\s*(?:@|&:)/.test(statement) ? (open.at(-1) ?? "") : statement);
    else if (PREFORMATS.test(statement)) note(styles.preformatted);
    else if (/display|@apply/i.test(statement) && INLINES.test(statement)) note(styles.inline);
    if (end === "}") open.pop();
  }
  return styles;
}

/** `styling` is the source of the attributes that may style the element. */
export function boxOf(tag: string, styling: string, styles: Styles): Box {
  const names = [tag, ...(styling.match(/[\w-]+/g) ?? [])];
  const isPreformatted =
    PREFORMATS.test(styling) ||
    RENDERS_PRE.test(`${tag} ${styling}`) ||
    names.some((name) => styles.preformatted.has(name));
  const keptBy = KEEP_WHITESPACE.has(tag) ? "tag" : isPreformatted ? "style" : undefined;
  if (names.some((name) => styles.inline.has(name))) return { ...INLINE, keptBy };
  const hidesEdges = (BLOCKS.has(tag) || INLINE_BLOCKS.has(tag)) && !INLINES_EDGES.test(styling);
  if (UNSEEN.has(tag)) return { breaksLine: "when there", hidesEdges, keptBy };
  if (!BLOCKS.has(tag) || INLINES.test(styling)) return { breaksLine: "never", hidesEdges, keptBy };
  return { breaksLine: LEAVES_FLOW.test(styling) ? "when there" : "always", hidesEdges, keptBy };
}
