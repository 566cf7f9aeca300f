import type { Node } from "@dotfmt/plugin";

/** A tree of meaning. A node with an `end` is a span: it can stay as typed while the text around it is formatted. */
export interface Meaning extends Node {
  readonly end?: number;
  /** It stands where a comment silences a checker, and has to stay there. Other code may join it. */
  readonly isSheltered?: boolean;
  readonly children?: readonly Meaning[];
}

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** One span of the source, and what the printer made of it. */
export interface Span extends Range {
  readonly printed: Range;
  readonly parent: Span | undefined;
}

type Pair = readonly [before: Meaning, after: Meaning, offset: number, parent: Span | undefined];

const NO_CHILDREN: readonly Meaning[] = [];

/** The text of a region is for its own plugins to judge. */
const isAlike = (before: Meaning, after: Meaning): boolean =>
  before.type === after.type &&
  before.sigil === after.sigil &&
  (!before.isSheltered || after.isSheltered === true) &&
  (before.value === after.value || before.sigil !== undefined);

export function isSame(before: Meaning, after: Meaning): boolean {
  const pending = [before, after];
  while (pending.length > 0) {
    const right = pending.pop() as Meaning;
    const left = pending.pop() as Meaning;
    if (left === right) continue;
    const lefts = left.children ?? NO_CHILDREN;
    const rights = right.children ?? NO_CHILDREN;
    if (!isAlike(left, right) || lefts.length !== rights.length) return false;
    for (let index = 0; index < lefts.length; index++) pending.push(lefts[index], rights[index]);
  }
  return true;
}

/** How many nodes at the start, and how many more at the end, two lists of unequal length have in common. */
function countCommon(lefts: readonly Meaning[], rights: readonly Meaning[]): [number, number] {
  const most = Math.min(lefts.length, rights.length);
  let first = 0;
  let last = 0;
  while (first < most && isSame(lefts[first], rights[first])) first++;
  while (first + last < most && isSame(lefts[lefts.length - 1 - last], rights[rights.length - 1 - last])) last++;
  return [first, last];
}

function spanOf([before, after, , parent]: Pair): Span | undefined {
  if (before.offset === undefined || before.end === undefined) return undefined;
  if (after.offset === undefined || after.end === undefined) return undefined;
  return { start: before.offset, end: before.end, printed: { start: after.offset, end: after.end }, parent };
}

/** Walks two trees side by side. Gives the spans that both have, and each place in the source where they part. */
export function align(source: Meaning, output: Meaning): { spans: Span[]; differences: Range[] } {
  const spans: Span[] = [];
  const differences: Range[] = [];
  const pending: Pair[] = [[source, output, 0, undefined]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [before, after, outerOffset, parent] = pair;
    const start = before.offset ?? outerOffset;
    const span = spanOf(pair);
    if (span) spans.push(span);
    const lefts = before.children ?? NO_CHILDREN;
    const rights = after.children ?? NO_CHILDREN;
    const descend = (index: number, shift: number): void =>
      void pending.push([lefts[index], rights[index + shift], start, span ?? parent]);

    if (!isAlike(before, after) || (span && lefts.length !== rights.length)) {
      differences.push({ start, end: before.end ?? start + 1 });
    } else if (lefts.length === rights.length) {
      for (let index = 0; index < lefts.length; index++) descend(index, 0);
    } else {
      const [first, last] = countCommon(lefts, rights);
      for (let index = 0; index < first; index++) descend(index, 0);
      for (let index = lefts.length - last; index < lefts.length; index++) descend(index, rights.length - lefts.length);
      const place = (lefts[first] ?? lefts[first - 1])?.offset ?? start;
      differences.push({ start: place, end: place + 1 });
    }
  }
  return { spans, differences };
}
