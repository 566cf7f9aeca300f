// The `elixir` fit rule of `@dotfmt/plugin`, for marks. A generated test holds the two together.
import type { Draft } from "./draft.ts";
import { type Mark, NO_LIMIT, Sign } from "./mark.ts";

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

/** Whether all of a group goes on one line of `room` columns. */
export function hasRoom(group: Mark, room: number): boolean {
  const end = group.link;
  let left = room;
  for (let mark = group; mark !== end;) {
    mark = mark.next as Mark;
    const { sign } = mark;
    left -= sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak ? mark.width + 1 : mark.width;
    if (left < 0 || sign >= Sign.HardLine) return false;
  }
  return true;
}

/**
 * Measures from a group's start or a flex break up to the next break that is taken, or else to the end of the group.
 * With `readsOn`, it is the end of the group around that one. A line counts as too long only once it has a break that
 * could shorten it. A hard line starts the count again.
 */
export function fits(
  draft: Draft,
  from: Mark,
  indent: number,
  start: number,
  lineLength: number,
  readsOn: boolean,
): boolean {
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
        mark = draft.expansionOf(mark);
        continue;
      }
    }
    column += width;
    if (column > limit && sawBreak) return false;

    if (sign <= Sign.Shortcut) continue;
    if (sign < Sign.GroupEnd) {
      let note: number = mode;
      const isLimited = limit !== NO_LIMIT;
      if (sign === Sign.Unlimited) {
        mode = Mode.Flat;
        limit = NO_LIMIT;
        if (isLimited) limitReturnsAt = link;
      } else if (sign === Sign.Pessimistic) mode = Mode.StrictlyFlat;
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
        if (mark === limitReturnsAt) limit = lineLength;
        mode = size & Note.Mode;
        if ((size & Note.RestoresBreak) !== 0) sawBreak = size >= Note.SawBreak;
        if (column > limit && sawBreak) return false;
      }
    } else if (sign < Sign.NestEnd) {
      (link as Mark).size = margin;
      if (sign === Sign.Nest) margin += size;
      else if (sign === Sign.NestToCursor) margin = column;
    } else if (sign === Sign.NestEnd) {
      margin = size;
    } else if (sign <= Sign.FlexBreak) {
      if (mode >= Mode.Broken) return true;
      column = sign === Sign.SoftGap ? margin : sign === Sign.SoftBreak ? column : column + 1;
      sawBreak = true;
      if (column > limit) return false;
    } else if (sign === Sign.ForceBreak) {
      if (mode !== Mode.Hopeful) return false;
    } else {
      if (mode >= Mode.Broken) return true;
      column = sign === Sign.LineAtMargin ? 0 : margin;
      sawBreak = false;
    }
  }
  return !sawBreak || column <= limit;
}
