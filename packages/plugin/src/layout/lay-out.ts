import { choiceOf, flatWidthOf, type Mark, NO_LIMIT, type Sheet, Sign } from "./mark.ts";
import { Page } from "./page.ts";

/**
 * How a family of formatters answers "does it fit". A rule may keep notes in the `size` of each end whose start it
 * passes. The end of a group that is being written has size 1 if the group around it is broken, and else 0.
 */
export interface FitRule {
  /** Whether a group that has room on the line is sure to stay flat, with all that it holds. */
  staysFlat(group: Mark, parentBroken: boolean, limit: number): boolean;
  /** Whether a group that starts at `column` takes its breaks. */
  breaksGroup(sheet: Sheet, group: Mark, indent: number, column: number, limit: number, parentBroken: boolean): boolean;
  /** Whether a flex break in a broken group is taken. `column` is the one after its flat text. */
  breaksFlex(sheet: Sheet, flex: Mark, indent: number, column: number, limit: number): boolean;
}

/** Whether all of a group goes on one line of `room` columns. */
function hasRoom(group: Mark, room: number): boolean {
  const end = group.link;
  let left = room;
  for (let mark = group; mark !== end;) {
    mark = mark.next as Mark;
    const { sign } = mark;
    left -= sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak ? mark.width + flatWidthOf(mark) : mark.width;
    if (left < 0 || sign >= Sign.HardLine) return false;
  }
  return true;
}

/** Writes a group that has room, and gives its end. Saves measuring each of the groups inside it. */
function writeFlat(page: Page, group: Mark): Mark {
  const end = group.link as Mark;
  for (let mark = group; mark !== end;) {
    mark = mark.next as Mark;
    const { sign } = mark;
    page.write(mark);
    if (sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak) page.writeFlatBreak(mark);
    else if (sign === Sign.SoftGap) page.collapseLines(2);
    else if (sign === Sign.CollapseLines) page.collapseLines(mark.size);
  }
  return end;
}

function writeMarks(sheet: Sheet, first: Mark, rule: FitRule, page: Page, lineLength: number): void {
  let limit = lineLength;
  let indent = 0;
  let broken = false;
  for (let mark: Mark | undefined = first; mark !== undefined; mark = mark.next) {
    const { sign, size } = mark;
    const end = mark.link as Mark;
    if (sign === Sign.Shortcut && page.column + mark.width + sheet.shortcutMargin > limit) {
      mark = sheet.expansionOf(mark);
      continue;
    }
    if (sign !== Sign.Lines) page.write(mark);
    const { column } = page;

    if (sign <= Sign.Shortcut) continue;
    if (sign < Sign.GroupEnd) {
      if (rule.staysFlat(mark, broken, limit) && hasRoom(mark, limit - column)) {
        mark = writeFlat(page, mark);
      } else {
        end.size = broken ? 1 : 0;
        broken = rule.breaksGroup(sheet, mark, indent, column, limit, broken);
      }
    } else if (sign === Sign.GroupEnd) {
      broken = size === 1;
    } else if (sign < Sign.NestEnd) {
      end.size = indent;
      if (sign === Sign.NestToMargin) indent = 0;
      else if (broken || sign === Sign.Nest || sign === Sign.NestToCursor)
        indent = sign < Sign.NestToCursor ? indent + size : column;
    } else if (sign === Sign.NestEnd) {
      indent = size;
    } else if (sign < Sign.SpaceOrBreak) {
      if (sign === Sign.CollapseLines) page.collapseLines(size);
      else if (sign === Sign.UnlimitedEnd) limit = size;
      else if (sign === Sign.Unlimited) {
        end.size = limit;
        limit = NO_LIMIT;
      }
    } else if (sign <= Sign.FlexBreak) {
      if (sign === Sign.SoftGap) page.collapseLines(2);
      if (
        broken &&
        (sign !== Sign.FlexBreak || rule.breaksFlex(sheet, mark, indent, column + flatWidthOf(mark), limit))
      )
        page.breakLines(1, indent);
      else if (sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak) page.writeFlatBreak(mark);
    } else if (sign < Sign.Lines) {
      page.breakLines(sign === Sign.BlankLine ? 2 : 1, sign === Sign.LineAtMargin ? 0 : indent);
    } else if (sign === Sign.Lines) {
      page.writeLines(mark.text, indent);
    } else if (sign === Sign.IfBreak) {
      mark = choiceOf(sheet, mark, broken);
    }
  }
}

/** Settles every choice from `first` on, and returns the text. With a `tabWidth`, it is indented by tabs. */
export function layOut(sheet: Sheet, first: Mark, rule: FitRule, lineLength: number, tabWidth: number = 0): string {
  const page = new Page(sheet, tabWidth);
  writeMarks(sheet, first, rule, page, Math.min(lineLength, NO_LIMIT) | 0);
  return page.finish();
}
