import type { FitRule } from "./lay-out.ts";
import { choiceOf, flatWidthOf, isEnd, type Mark, type Sheet, Sign } from "./mark.ts";

/** How breaks are read while they are measured. */
const enum Mode {
  Flat,
  /** Flat, and every hug is ignored. */
  Rigid,
  Broken,
  /** Inside a hug: the first place where the line could end is taken to end it. */
  Hugging,
}

/** The bits that the end of a group notes in its `size`. */
const enum Note {
  Mode = 3,
  CanBreak = 4,
}

/**
 * From a group, measures that group flat: a hard line starts the count again, so each of its lines has to fit. From a
 * flex break, measures up to the next line break.
 */
function fits(sheet: Sheet, from: Mark, indent: number, start: number, limit: number): boolean {
  const isFlex = from.sign === Sign.FlexBreak;
  const ownEnd = isFlex ? undefined : from.link;
  let mode: Mode = isFlex ? Mode.Broken : Mode.Flat;
  // A line that is too long is no reason to break, until it has a place to break at.
  let canBreak = isFlex;
  let column = start;
  let margin = indent;
  let depth = 0;

  for (let mark = from.next; mark !== undefined; mark = mark.next) {
    const { sign, size, width } = mark;
    const end = mark.link as Mark;
    if (sign === Sign.Shortcut && (mode === Mode.Hugging || (!canBreak && column + width > limit))) {
      mark = sheet.expansionOf(mark);
      continue;
    }
    column += width;
    if (canBreak && column > limit) return false;
    if (mark === ownEnd) return true;

    if (sign <= Sign.Shortcut) continue;
    if (sign < Sign.GroupEnd || sign === Sign.Hug || sign === Sign.Rigid || sign === Sign.ForceBreak) {
      if (sign === Sign.ForceBreak && mode !== Mode.Hugging) return false;
      end.size = canBreak ? mode | Note.CanBreak : mode;
      depth++;
      if (sign < Sign.GroupEnd) mode = mode === Mode.Broken ? Mode.Flat : mode;
      else if (mode !== Mode.Rigid) mode = sign === Sign.Rigid ? Mode.Rigid : Mode.Hugging;
    } else if (sign === Sign.GroupEnd && depth === 0) {
      mode = size === 1 ? Mode.Broken : Mode.Flat;
    } else if (sign === Sign.GroupEnd || (sign === Sign.HugEnd && depth > 0)) {
      depth--;
      mode = size & Note.Mode;
      // The breaks of a group are no help to the text after it.
      if (sign === Sign.GroupEnd) canBreak = size >= Note.CanBreak;
    } else if (sign < Sign.NestEnd) {
      end.size = margin;
      if (sign === Sign.Nest) margin += size;
    } else if (sign === Sign.NestEnd) {
      margin = size;
    } else if (sign === Sign.IfBreak) {
      mark = choiceOf(sheet, mark, mode >= Mode.Broken);
    } else if (sign >= Sign.SpaceOrBreak) {
      if (mode >= Mode.Broken) return true;
      canBreak = sign < Sign.HardLine;
      column = canBreak ? column + flatWidthOf(mark) : margin;
    }
  }
  return !canBreak || column <= limit;
}

/** A group leaves room for the one text that directly follows it, such as a comma. */
function widthAfter(end: Mark): number {
  let mark = end.next;
  while (mark !== undefined && mark.text.length === 0 && isEnd(mark.sign)) mark = mark.next;
  return mark === undefined || mark.sign === Sign.Shortcut ? 0 : mark.width;
}

/** What follows an item that took several lines starts a line of its own. Breaks inside later items do not count. */
function takeBreakAfter(end: Mark): void {
  for (let mark: Mark | undefined = end; mark !== undefined; mark = mark.next) {
    const { sign, link }: Mark = mark;
    if (sign === Sign.FlexBreak) mark.sign = Sign.SpaceOrBreak;
    if (sign >= Sign.SpaceOrBreak && sign <= Sign.FlexBreak) return;
    // An end that a search has passed links to itself, so that many broken groups in a row take linear time.
    if (link === mark) return;
    if (link !== undefined && sign !== Sign.Shortcut && sign !== Sign.IfBreak) mark = link;
    if (isEnd(mark.sign)) mark.link = mark;
  }
}

/** Follows erlfmt. Erlang's drafts have the same rule for their own form, and a generated test holds the two equal. */
export const erlfmtRule: FitRule = {
  staysFlat: () => false,
  breaksGroup(sheet, group, indent, column, limit) {
    const end = group.link as Mark;
    if (fits(sheet, group, indent, column, limit - widthAfter(end))) return false;
    takeBreakAfter(end);
    return true;
  },
  breaksFlex: (sheet, flex, indent, column, limit) => !fits(sheet, flex, indent, column, limit),
};
