import { type Doc, Kind, make, Variant } from "./doc.ts";
import type { Cursor, FitPolicy } from "./fit-policy.ts";

const enum Mode {
  Flat,
  /** Flat, and every `hug` is ignored. */
  Rigid,
  Broken,
  /** Inside a `hug`: the first place where the line could end is taken to end it. */
  Hugging,
}

// The breaks of a group are no help to the text after it, so its end recalls whether a break came before its start.
const END_AFTER_BREAK = make(Kind.GroupEnd, Variant.None, "", 0);
const END_BEFORE_BREAK = make(Kind.GroupEnd, Variant.None, "", 0);

const docs: Doc[] = [];
const modes: Mode[] = [];
const indents: number[] = [];

/** The flex breaks that come next after a broken group. Each one needs to be a document of its own. */
const forcedFlexBreaks = new WeakSet<Doc>();

function widthOfNextText({ docs: rest, depth }: Cursor): number {
  return depth > 0 && rest[depth - 1].kind === Kind.Text ? rest[depth - 1].size : 0;
}

/**
 * Measures `content` flat, and leaves room for the next document if that is a text. A hard line starts the count
 * again, so each line of a flat group has to fit. Without `content`, measures what is left to print, up to its next
 * line break.
 */
function fits(content: Doc | undefined, start: number, startIndent: number, cursor: Cursor): boolean {
  let column = start;
  let limit = cursor.lineLength;
  let depth = 0;
  let rest = content ? 0 : cursor.depth;
  // A line that is too long is no reason to break, until it has a place to break at.
  let canBreak = content === undefined;
  if (content) {
    limit -= widthOfNextText(cursor);
    docs[depth] = content;
    indents[depth] = startIndent;
    modes[depth++] = Mode.Flat;
  }

  while (!canBreak || column <= limit) {
    if (depth === 0) {
      if (rest === 0) return true;
      docs[0] = cursor.docs[--rest];
      indents[0] = cursor.indents[rest];
      modes[depth++] = cursor.broken[rest] ? Mode.Broken : Mode.Flat;
    }
    const doc = docs[--depth];
    let mode = modes[depth];
    let indent = indents[depth];
    switch (doc.kind) {
      case Kind.Text:
        column += doc.size;
        continue;
      case Kind.Shortcut:
        if (!doc.expand || (mode !== Mode.Hugging && (canBreak || column + doc.size <= limit))) column += doc.size;
        else docs[depth++] = doc.expand();
        continue;
      case Kind.Break:
      case Kind.FlexBreak:
        if (mode >= Mode.Broken) return true;
        column += doc.size;
        canBreak = true;
        continue;
      case Kind.HardLine:
        if (mode >= Mode.Broken) return true;
        column = indent;
        canBreak = false;
        continue;
      case Kind.ForceBreak:
        if (mode !== Mode.Hugging) return false;
        break;
      case Kind.Nest:
        if (doc.variant === Variant.None) indent += doc.size;
        break;
      case Kind.Group:
        if (mode === Mode.Broken) mode = Mode.Flat;
        docs[depth++] = canBreak ? END_AFTER_BREAK : END_BEFORE_BREAK;
        break;
      case Kind.GroupEnd:
        canBreak = doc === END_AFTER_BREAK;
        continue;
      case Kind.Hug:
        if (mode !== Mode.Rigid) mode = doc.variant === Variant.Optimistic ? Mode.Hugging : Mode.Rigid;
        break;
      case Kind.IfBreak:
        docs[depth++] = doc.parts[mode >= Mode.Broken ? 0 : 1];
        continue;
    }
    for (let index = doc.parts.length - 1; index >= 0; index--) {
      docs[depth] = doc.parts[index];
      indents[depth] = indent;
      modes[depth++] = mode;
    }
  }
  return false;
}

function firstBreakIn(doc: Doc): Doc | undefined {
  if (doc.kind === Kind.Break || doc.kind === Kind.FlexBreak) return doc;
  if (doc.kind !== Kind.Concat) return undefined;
  for (let index = 0; index < doc.parts.length; index++) {
    const found = firstBreakIn(doc.parts[index]);
    if (found) return found;
  }
  return undefined;
}

// Keeps a long series of statements or operators linear. A flex break is seldom half as far.
const FLEX_SEARCH_DEPTH = 64;

/** What follows an item that took several lines starts a line of its own. */
function forceNextFlexBreak(cursor: Cursor): void {
  for (let index = cursor.depth - 1; index >= 0 && cursor.depth - index <= FLEX_SEARCH_DEPTH; index--) {
    const found = firstBreakIn(cursor.docs[index]);
    if (found?.kind === Kind.FlexBreak) forcedFlexBreaks.add(found);
    if (found) return;
  }
}

export const erlfmtPolicy: FitPolicy = {
  marksGroupEnds: false,
  staysFlat: (group, _parentBroken, cursor) =>
    cursor.column + group.flatWidth + widthOfNextText(cursor) <= cursor.lineLength,
  breaksGroup(group, indent, _parentBroken, cursor) {
    if (fits(group.parts[0], cursor.column, indent, cursor)) return false;
    forceNextFlexBreak(cursor);
    return true;
  },
  breaksFlex: (flex, cursor) => forcedFlexBreaks.delete(flex) || !fits(undefined, cursor.column + flex.size, 0, cursor),
};
