import { type Doc, expanded, Kind, Variant } from "./doc.ts";
import { type Cursor, type FitPolicy, NO_LIMIT } from "./fit-policy.ts";

/** How the breaks of a document are read while it is measured. */
const enum Mode {
  Flat,
  /** Flat, under a pessimistic group: optimistic groups count for nothing. */
  StrictlyFlat,
  /** Inside a group that is known to break. */
  Broken,
  /** Inside an optimistic group: it is enough to reach any break. */
  Hopeful,
}

// A measurement's own stack. An undefined document marks the end of a group, with `sawBreak` from its start as its mode.
const docs: (Doc | undefined)[] = [];
const modes: number[] = [];
const indents: number[] = [];

function modeInside(group: Doc, mode: Mode): Mode {
  if (group.variant === Variant.Pessimistic) return Mode.StrictlyFlat;
  if (group.variant === Variant.Optimistic && mode !== Mode.StrictlyFlat) return Mode.Hopeful;
  return mode === Mode.Broken ? Mode.Flat : mode;
}

/**
 * Measures `content` flat and then, with `readsOn`, what the printer has left, up to the next break that is taken.
 * A line counts as too long only once it has a break that could shorten it. A hard line starts the count again.
 */
function fits(content: Doc | undefined, indent: number, start: number, readsOn: boolean, cursor: Cursor): boolean {
  let limit = cursor.lineLength;
  let limitReturnsAt = -1;
  let column = start;
  let sawBreak = content === undefined;
  let rest = readsOn ? cursor.depth : 0;
  let depth = 0;
  if (content !== undefined) {
    docs[0] = content;
    modes[0] = Mode.Flat;
    indents[depth++] = indent;
  }

  for (;;) {
    if (depth === limitReturnsAt) {
      limit = cursor.lineLength;
      limitReturnsAt = -1;
    }
    if (sawBreak && column > limit) return false;
    if (depth === 0) {
      if (rest === 0) return true;
      docs[0] = cursor.docs[--rest];
      modes[0] = cursor.broken[rest] ? Mode.Broken : Mode.Flat;
      indents[depth++] = cursor.indents[rest];
    }
    const doc = docs[--depth];
    let mode = modes[depth];
    let margin = indents[depth];
    if (doc === undefined) {
      sawBreak = mode === 1;
      continue;
    }

    switch (doc.kind) {
      case Kind.Text:
        column += doc.size;
        continue;
      case Kind.Break:
      case Kind.FlexBreak:
        if (mode >= Mode.Broken) return true;
        column += doc.size;
        sawBreak = true;
        continue;
      case Kind.HardLine:
        if (mode >= Mode.Broken) return true;
        column = margin;
        sawBreak = false;
        continue;
      case Kind.CollapseLines:
        column = margin;
        sawBreak = false;
        continue;
      case Kind.GroupEnd:
        return sawBreak;
      case Kind.ForceBreak:
        if (mode !== Mode.Hopeful) return false;
        break;
      case Kind.Nest:
        if (doc.variant === Variant.None) margin += doc.size;
        else if (doc.variant === Variant.NestToCursor) margin = column;
        else if (doc.variant === Variant.NestToMargin) margin = 0;
        break;
      case Kind.Shortcut: {
        // Its breaks could matter to what follows only in these two modes.
        const isOpaque = mode !== Mode.Hopeful && (mode !== Mode.StrictlyFlat || sawBreak);
        if (doc.expand === undefined || (isOpaque && (sawBreak || column + doc.size <= limit))) column += doc.size;
        else docs[depth++] = expanded(doc, doc.expand);
        continue;
      }
      case Kind.Group:
        mode = modeInside(doc, mode);
        if (mode !== Mode.StrictlyFlat && doc.variant !== Variant.Optimistic) {
          docs[depth] = undefined;
          modes[depth++] = sawBreak ? 1 : 0;
        }
        break;
      case Kind.Unlimited:
        if (limitReturnsAt === -1) limitReturnsAt = depth;
        limit = NO_LIMIT;
        mode = Mode.Flat;
        break;
      case Kind.IfBreak:
        docs[depth++] = doc.parts[mode === Mode.Broken ? 0 : 1];
        continue;
    }
    const { parts } = doc;
    for (let index = parts.length - 1; index >= 0; index--) {
      docs[depth] = parts[index];
      modes[depth] = mode;
      indents[depth++] = margin;
    }
  }
}

export const elixirPolicy: FitPolicy = {
  marksGroupEnds: true,
  staysFlat: ({ variant }, parentBroken) =>
    parentBroken ? variant !== Variant.Inherit : variant !== Variant.Optimistic,
  breaksGroup(group, indent, parentBroken, cursor) {
    if (group.variant === Variant.Inherit && parentBroken) return true;
    if (cursor.lineLength === NO_LIMIT) return false;
    // The parent stayed flat on this group's promise to break, so this group answers for the rest of the parent's line.
    const readsOn = group.variant === Variant.Optimistic && !parentBroken;
    return !fits(group.parts[0], indent, cursor.column, readsOn, cursor);
  },
  breaksFlex: (flex, cursor) =>
    cursor.lineLength !== NO_LIMIT && !fits(undefined, 0, cursor.column + flex.size, true, cursor),
};
