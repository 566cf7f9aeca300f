import type { FitRule } from "./lay-out.ts";
import { choiceOf, flatWidthOf, type Mark, NO_LIMIT, type Sheet, Sign } from "./mark.ts";

/** How breaks are read while they are measured. */
const enum Mode {
  Flat,
  /** Flat, under a pessimistic group: optimistic groups count for nothing. */
  StrictlyFlat,
  /** Inside a group that is known to break. */
  Broken,
  /** Inside an optimistic group: it is enough to reach any break. */
  Hopeful,
}

/** The bits that the end of a group notes in its `size`. */
const enum Note {
  Mode = 3,
  RestoresBreak = 4,
  SawBreak = 8,
}

/**
 * Measures from a group's start or a flex break up to the next break that is taken, or else to the end of the group.
 * With `readsOn`, it is the end of the group around that one. A line counts as too long only once it has a break that
 * could shorten it. A hard line starts the count again.
 */
function fits(sheet: Sheet, from: Mark, indent: number, start: number, lineLength: number, readsOn: boolean): boolean {
  const isFlex = from.sign === Sign.FlexBreak;
  const ownEnd = isFlex ? undefined : from.link;
  let mode = isFlex ? Mode.Broken : Mode.Flat;
  let sawBreak = isFlex;
  let limit = lineLength;
  let column = start;
  let margin = indent;
  let depth = 0;
  let limitReturnsAt: Mark | undefined;

  for (let mark = from.next; mark !== undefined; mark = mark.next) {
    const { sign, width, link, size } = mark;
    if (sign === Sign.Shortcut) {
      // Its breaks could matter to what follows only in these two modes.
      const isOpaque = mode !== Mode.Hopeful && (mode !== Mode.StrictlyFlat || sawBreak);
      if (!isOpaque || (!sawBreak && column + width > limit)) {
        mark = sheet.expansionOf(mark);
        continue;
      }
    }
    column += width;
    if (column > limit && sawBreak) return false;

    if (sign <= Sign.Shortcut) continue;
    if (sign < Sign.GroupEnd) {
      let note: number = mode;
      if (sign === Sign.Pessimistic) mode = Mode.StrictlyFlat;
      else if (sign === Sign.Optimistic && mode !== Mode.StrictlyFlat) mode = Mode.Hopeful;
      else if (mode === Mode.Broken) mode = Mode.Flat;
      if (mode !== Mode.StrictlyFlat && sign !== Sign.Optimistic)
        note |= sawBreak ? Note.RestoresBreak | Note.SawBreak : Note.RestoresBreak;
      (link as Mark).size = note;
      depth++;
    } else if (sign === Sign.GroupEnd) {
      if (mark === ownEnd) {
        if (!readsOn) return true;
      } else {
        if (depth-- === 0) return sawBreak;
        mode = size & Note.Mode;
        if ((size & Note.RestoresBreak) !== 0) sawBreak = size >= Note.SawBreak;
        if (column > limit && sawBreak) return false;
      }
    } else if (sign < Sign.NestEnd) {
      (link as Mark).size = margin;
      if (sign === Sign.Nest) margin += size;
      else if (sign === Sign.NestToCursor) margin = column;
      else if (sign === Sign.NestToMargin) margin = 0;
    } else if (sign === Sign.NestEnd) {
      margin = size;
    } else if (sign < Sign.SpaceOrBreak) {
      if (sign === Sign.CollapseLines) {
        column = margin;
        sawBreak = false;
      } else if (sign === Sign.Unlimited) {
        (link as Mark).size = mode;
        if (limit !== NO_LIMIT) limitReturnsAt = link;
        mode = Mode.Flat;
        limit = NO_LIMIT;
      } else if (sign === Sign.UnlimitedEnd) {
        mode = size;
        if (mark === limitReturnsAt) limit = lineLength;
      }
    } else if (sign <= Sign.FlexBreak) {
      if (mode >= Mode.Broken) return true;
      column = sign === Sign.SoftGap ? margin : column + flatWidthOf(mark);
      sawBreak = true;
      if (column > limit) return false;
    } else if (sign === Sign.ForceBreak) {
      if (mode !== Mode.Hopeful) return false;
    } else if (sign === Sign.IfBreak) {
      mark = choiceOf(sheet, mark, mode === Mode.Broken);
    } else {
      if (mode >= Mode.Broken) return true;
      column = sign === Sign.LineAtMargin ? 0 : margin;
      sawBreak = false;
    }
  }
  return !sawBreak || column <= limit;
}

/** The parent stayed flat on this group's promise to break, so this group answers for the rest of its line. */
const readsOn = (group: Mark, parentBroken: boolean): boolean => group.sign === Sign.Optimistic && !parentBroken;

/** Follows `mix format`. */
export const elixirRule: FitRule = {
  staysFlat: (group, parentBroken, limit) =>
    limit !== NO_LIMIT && (parentBroken ? group.sign !== Sign.Inherit : group.sign !== Sign.Optimistic),
  breaksGroup: (sheet, group, indent, column, limit, parentBroken) =>
    (parentBroken && group.sign === Sign.Inherit) ||
    (limit !== NO_LIMIT && !fits(sheet, group, indent, column, limit, readsOn(group, parentBroken))),
  breaksFlex: (sheet, flex, indent, column, limit) =>
    limit !== NO_LIMIT && !fits(sheet, flex, indent, column, limit, true),
};
