import { graphemeCount } from "../width.ts";

export const enum Kind {
  Text,
  Concat,
  HardLine,
  Break,
  FlexBreak,
  Nest,
  Group,
  ForceBreak,
  IfBreak,
  Hug,
  CollapseLines,
  Unlimited,
  Shortcut,
  /** Never built by a plugin: the printer leaves it on its stack, so that a policy sees where a group ends. */
  GroupEnd,
}

export const enum Variant {
  None,
  NestWhenBroken,
  NestToCursor,
  NestToCursorWhenBroken,
  NestToMargin,
  Optimistic,
  Pessimistic,
  Inherit,
}

/** A layout with choices left open. Every kind has this one shape, which keeps the printer monomorphic. */
export interface Doc {
  /** @internal */
  readonly kind: Kind;
  /** @internal */
  readonly variant: Variant;
  /** @internal */
  readonly text: string;
  /** @internal The width of a text or break, the step of a nest, or a count of lines. */
  readonly size: number;
  /** @internal */
  readonly parts: readonly Doc[];
  /** @internal Builds what a shortcut stands for. */
  readonly expand: (() => Doc) | undefined;
  /** @internal Its width on one line, or `NEVER_FLAT`. */
  readonly flatWidth: number;
  /** Tells a document from other objects in the published types, which lack the fields above. */
  readonly isDoc?: never;
}

/** A string stands for `text(string)`. */
export type Content = Doc | string;

// Cut from an array of objects, so that the engine sees one kind of array wherever parts are read.
const NO_PARTS: readonly Doc[] = [{} as Doc].slice(1);

/** @internal More than any line has room for, yet a small integer even when two are added. */
export const NEVER_FLAT = 0x1fffffff;

/** @internal */
export function make(
  kind: Kind,
  variant: Variant,
  content: string,
  size: number,
  parts: readonly Doc[] = NO_PARTS,
): Doc {
  let flatWidth = 0;
  if (kind === Kind.Text || kind === Kind.Break || kind === Kind.FlexBreak) flatWidth = size;
  else if (kind === Kind.HardLine || kind === Kind.ForceBreak || kind === Kind.IfBreak) flatWidth = NEVER_FLAT;
  else for (let index = 0; index < parts.length && flatWidth < NEVER_FLAT; index++) flatWidth += parts[index].flatWidth;
  return measured(kind, variant, content, size, parts, flatWidth < NEVER_FLAT ? flatWidth : NEVER_FLAT);
}

function measured(
  kind: Kind,
  variant: Variant,
  content: string,
  size: number,
  parts: readonly Doc[],
  flatWidth: number,
): Doc {
  return { kind, variant, text: content, size, parts, expand: undefined, flatWidth };
}

const toDoc = (content: Content): Doc => (typeof content === "string" ? text(content) : content);

function wrap(kind: Kind, variant: Variant, size: number, content: Content): Doc {
  const doc = typeof content === "string" ? text(content) : content;
  return measured(kind, variant, "", size, [doc], kind === Kind.ForceBreak ? NEVER_FLAT : doc.flatWidth);
}

/** Text that is printed as it is. It should hold no line break. */
export function text(content: string, width: number = graphemeCount(content)): Doc {
  return measured(Kind.Text, Variant.None, content, width, NO_PARTS, width < NEVER_FLAT ? width : NEVER_FLAT);
}

export const empty: Doc = text("");

/** A line break, always. Blank lines carry no indentation. */
export const hardLine: Doc = make(Kind.HardLine, Variant.None, "", 0);

export function concat(parts: readonly Content[]): Doc {
  const docs = parts.slice();
  let flatWidth = 0;
  for (let index = 0; index < docs.length; index++) {
    let doc = docs[index];
    if (typeof doc === "string") docs[index] = doc = text(doc);
    flatWidth += doc.flatWidth;
    if (flatWidth > NEVER_FLAT) flatWidth = NEVER_FLAT;
  }
  return measured(Kind.Concat, Variant.None, "", 0, docs as Doc[], flatWidth);
}

/** `join([a, b, c], separator)` is `concat([a, separator, b, separator, c])`. */
export function join(items: readonly Content[], separator: Content): Doc {
  const between = toDoc(separator);
  const parts: Doc[] = [];
  for (let index = 0; index < items.length; index++) {
    if (index > 0) parts.push(between);
    parts.push(toDoc(items[index]));
  }
  return make(Kind.Concat, Variant.None, "", 0, parts);
}

/** `flat` where the enclosing group fits on the line, else a line break. A group's breaks go all or none. */
export function groupBreak(flat: string = " "): Doc {
  return make(Kind.Break, Variant.None, flat, flat.length);
}

/** `flat` where what follows still fits, else a line break: items fill their lines like words. */
export function flexBreak(flat: string = " "): Doc {
  return make(Kind.FlexBreak, Variant.None, flat, flat.length);
}

/** Indents the lines that start inside `content`: by some columns, to the current column, or not at all. */
export function nest(content: Content, by: number | "cursor" | "margin"): Doc {
  if (typeof by === "number") return wrap(Kind.Nest, Variant.None, by, content);
  return wrap(Kind.Nest, by === "cursor" ? Variant.NestToCursor : Variant.NestToMargin, 0, content);
}

/** As `nest`, but only where the enclosing group is broken. */
export function nestWhenBroken(content: Content, by: number | "cursor"): Doc {
  if (by === "cursor") return wrap(Kind.Nest, Variant.NestToCursorWhenBroken, 0, content);
  return wrap(Kind.Nest, Variant.NestWhenBroken, by, content);
}

const GROUP_VARIANTS = {
  optimistic: Variant.Optimistic,
  pessimistic: Variant.Pessimistic,
  inherit: Variant.Inherit,
} as const;

/** The unit that either fits on the line or has its breaks taken. Only the `elixir` fit rule reads `mode`. */
export function group(content: Content, mode: "normal" | "optimistic" | "pessimistic" | "inherit" = "normal"): Doc {
  return wrap(Kind.Group, mode === "normal" ? Variant.None : GROUP_VARIANTS[mode], 0, content);
}

/** Makes the enclosing groups break, however short they are. */
export function forceBreak(content: Content): Doc {
  return wrap(Kind.ForceBreak, Variant.None, 0, content);
}

/** `broken` where the enclosing group is broken, else `flat`: for a trailing comma, say. */
export function ifBreak(broken: Content, flat: Content = empty): Doc {
  return make(Kind.IfBreak, Variant.None, "", 0, [toDoc(broken), toDoc(flat)]);
}

/**
 * Lets the enclosing group count as fitting when the text up to the first break in `content` fits, as for a
 * trailing argument. With `enabled` false, the `erlfmt` fit rule ignores every `hug` inside `content`.
 */
export function hug(content: Content, enabled: boolean = true): Doc {
  return wrap(Kind.Hug, enabled ? Variant.Optimistic : Variant.Pessimistic, 0, content);
}

/**
 * Stands for the document that `build` gives, whose breaks are all in groups of its own and which prints as `flat`
 * where they fit. `build` runs only near the end of a line.
 */
export function shortcut(flat: string, build: () => Doc, width: number = graphemeCount(flat)): Doc {
  return {
    kind: Kind.Shortcut,
    variant: Variant.None,
    text: flat,
    size: width,
    parts: NO_PARTS,
    expand: build,
    flatWidth: width,
  };
}

/** @internal What a shortcut stands for. It is built once, however many groups around it are measured. */
export function expanded(doc: Doc, build: () => Doc): Doc {
  if (doc.parts.length === 0) (doc as { parts: readonly Doc[] }).parts = [build()];
  return doc.parts[0];
}

/** Of the line breaks that directly follow, prints at most `most`. */
export function collapseLines(most: number): Doc {
  return make(Kind.CollapseLines, Variant.None, "", most);
}

/** Lays out `content` as if lines had no limit. */
export function unlimited(content: Content): Doc {
  return wrap(Kind.Unlimited, Variant.None, 0, content);
}
