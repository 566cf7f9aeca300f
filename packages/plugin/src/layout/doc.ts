import { graphemeCount } from "../width.ts";
import { Sign } from "./mark.ts";
import { wrongValue } from "./wrong-value.ts";

/** A layout with choices left open. Every kind has this one shape, which keeps its readers monomorphic. */
export interface Doc {
  /** @internal `None` for a text or a concatenation. */
  readonly sign: Sign;
  /** @internal */
  readonly text: string;
  /** @internal The width of a text or break, the step of a nest, or a count of lines. */
  readonly size: number;
  /** @internal */
  readonly parts: readonly Doc[];
  /** @internal Gives what a shortcut stands for. */
  readonly expand: (() => Doc) | undefined;
  /** Tells a document from other objects in the published types, which lack the fields above. */
  readonly isDoc?: never;
}

/** A string stands for `text(string)`. */
export type Content = Doc | string;

/** What the builders and `print` take. An array stands for `concat(array)`, at any depth. */
export type Printable = Content | readonly Printable[];

// Cut from an array of objects, so that the engine sees one kind of array wherever parts are read.
const NO_PARTS: readonly Doc[] = [{} as Doc].slice(1);

function make(sign: Sign, content: string, size: number, parts: readonly Doc[], expand?: () => Doc): Doc {
  return { sign, text: content, size, parts, expand };
}

const wrap = (sign: Sign, size: number, content: Printable): Doc => make(sign, "", size, [toDoc(content)]);

/** @internal Throws for a wrong value at once, while the stack still shows who gave it. */
export function toDoc(content: Printable, index?: number): Doc {
  if (typeof content === "string") return text(content);
  if (Array.isArray(content)) return concat(content);
  const doc = content as Doc | undefined;
  if (typeof doc?.sign !== "number" || doc.parts === undefined)
    throw wrongValue("a string, an array or a builder's result", content, index);
  return doc;
}

function checkedText(content: string): string {
  if (typeof content !== "string") throw wrongValue("a string", content);
  return content;
}

function checkedArray(items: readonly Printable[]): readonly Printable[] {
  if (!Array.isArray(items)) throw wrongValue("an array", items);
  return items;
}

/** Text that is printed as it is. It should hold no line break. */
export function text(content: string, width: number = graphemeCount(checkedText(content))): Doc {
  return make(Sign.None, checkedText(content), width, NO_PARTS);
}

export const empty: Doc = text("");

/** A line break, always. Blank lines carry no indentation. */
export const hardLine: Doc = make(Sign.HardLine, "", 0, NO_PARTS);

export function concat(parts: readonly Printable[]): Doc {
  const outermost = checkedArray(parts).slice();
  // Arrays inside it wait here, so that no depth overflows the stack.
  let waiting: Printable[][] | undefined;
  for (let docs: Printable[] | undefined = outermost; docs !== undefined; docs = waiting?.pop()) {
    for (let index = 0; index < docs.length; index++) {
      const part = docs[index];
      const inner = Array.isArray(part) ? part.slice() : undefined;
      if (inner !== undefined) (waiting ??= []).push(inner);
      docs[index] = inner === undefined ? toDoc(part, index) : make(Sign.None, "", 0, inner);
    }
  }
  return make(Sign.None, "", 0, outermost as Doc[]);
}

/** `join([a, b, c], separator)` is `concat([a, separator, b, separator, c])`. */
export function join(items: readonly Printable[], separator: Printable): Doc {
  const { length } = checkedArray(items);
  const between = toDoc(separator);
  const parts: Doc[] = [];
  for (let index = 0; index < length; index++) {
    if (index > 0) parts.push(between);
    parts.push(toDoc(items[index], index));
  }
  return make(Sign.None, "", 0, parts);
}

/** `flat` where the enclosing group fits on the line, else a line break. A group's breaks go all or none. */
export function groupBreak(flat: string = " "): Doc {
  return make(flat === "" ? Sign.SoftBreak : Sign.SpaceOrBreak, checkedText(flat), flat.length, NO_PARTS);
}

/** `flat` where what follows still fits, else a line break: items fill their lines like words. */
export function flexBreak(flat: string = " "): Doc {
  return make(Sign.FlexBreak, checkedText(flat), flat.length, NO_PARTS);
}

/** Indents the lines that start inside `content`: by some columns, to the current column, or not at all. */
export function nest(content: Printable, by: number | "cursor" | "margin"): Doc {
  if (typeof by === "number") return wrap(Sign.Nest, by, content);
  return wrap(by === "cursor" ? Sign.NestToCursor : Sign.NestToMargin, 0, content);
}

/** As `nest`, but only where the enclosing group is broken. */
export function nestWhenBroken(content: Printable, by: number | "cursor"): Doc {
  return by === "cursor" ? wrap(Sign.NestToCursorWhenBroken, 0, content) : wrap(Sign.NestWhenBroken, by, content);
}

const GROUP_SIGNS: Partial<Record<string, Sign>> = {
  optimistic: Sign.Optimistic,
  pessimistic: Sign.Pessimistic,
  inherit: Sign.Inherit,
};

/** The unit that either fits on the line or has its breaks taken. Only the `elixir` fit rule reads `mode`. */
export function group(content: Printable, mode: "normal" | "optimistic" | "pessimistic" | "inherit" = "normal"): Doc {
  return wrap(GROUP_SIGNS[mode] ?? Sign.Group, 0, content);
}

/** Makes the enclosing groups break, however short they are. */
export function forceBreak(content: Printable): Doc {
  return wrap(Sign.ForceBreak, 0, content);
}

/** `broken` where the enclosing group is broken, else `flat`: for a trailing comma, say. */
export function ifBreak(broken: Printable, flat: Printable = empty): Doc {
  return make(Sign.IfBreak, "", 0, [toDoc(broken), toDoc(flat)]);
}

/**
 * Lets the enclosing group count as fitting when the text up to the first break in `content` fits, as for a
 * trailing argument. With `enabled` false, the `erlfmt` fit rule ignores every `hug` inside `content`.
 */
export function hug(content: Printable, enabled: boolean = true): Doc {
  return wrap(enabled ? Sign.Hug : Sign.Rigid, 0, content);
}

/**
 * Stands for the document that `build` gives, whose breaks are all in groups of its own and which prints as `flat`
 * where they fit. `build` runs only near the end of a line, and once at most.
 */
export function shortcut(flat: string, build: () => Printable, width: number = graphemeCount(checkedText(flat))): Doc {
  if (typeof build !== "function") throw wrongValue("a function", build);
  let built: Doc | undefined;
  return make(Sign.Shortcut, checkedText(flat), width, NO_PARTS, () => (built ??= toDoc(build())));
}

/** Of the line breaks that directly follow, prints at most `most`. */
export function collapseLines(most: number): Doc {
  return make(Sign.CollapseLines, "", most, NO_PARTS);
}

/** Lays out `content` as if lines had no limit. */
export function unlimited(content: Printable): Doc {
  return wrap(Sign.Unlimited, 0, content);
}
