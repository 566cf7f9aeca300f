import type { Draft } from "./draft.ts";
import { fits, hasRoom } from "./fits.ts";
import { type Mark, NO_LIMIT, Sign } from "./mark.ts";
import { Page } from "./page.ts";

/** Writes a group that has room, and gives its end. Saves measuring each of the groups inside it. */
function writeFlat(page: Page, group: Mark): Mark {
  const end = group.link as Mark;
  for (let mark = group; mark !== end;) {
    mark = mark.next as Mark;
    const { sign } = mark;
    if (mark.width > 0) page.write(mark);
    if (sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak) page.writeSpace();
    else if (sign === Sign.SoftGap) page.collapseLines();
  }
  return end;
}

function writeMarks(draft: Draft, first: Mark, page: Page, lineLength: number): void {
  let limit = lineLength;
  let indent = 0;
  let broken = false;
  let limitReturnsAt: Mark | undefined;
  for (let mark: Mark | undefined = first; mark !== undefined; mark = mark.next) {
    const { sign, width, size } = mark;
    const end = mark.link as Mark;
    if (sign === Sign.Shortcut && page.column + width > limit) {
      mark = draft.expansionOf(mark);
      continue;
    }
    if (width > 0) page.write(mark);
    const { column } = page;

    if (sign <= Sign.Shortcut) continue;
    if (sign < Sign.GroupEnd) {
      // The parent stayed flat on this group's promise to break, so this group answers for the rest of its line.
      const readsOn: boolean = sign === Sign.Optimistic && !broken;
      if (!readsOn && limit !== NO_LIMIT && hasRoom(mark, limit - column)) {
        mark = writeFlat(page, mark);
      } else {
        end.size = broken ? 1 : 0;
        if (limit !== NO_LIMIT && sign === Sign.Unlimited) {
          limit = NO_LIMIT;
          limitReturnsAt = end;
        }
        broken = limit !== NO_LIMIT && !fits(draft, mark, indent, column, limit, readsOn);
      }
    } else if (sign === Sign.GroupEnd) {
      broken = size === 1;
      if (mark === limitReturnsAt) limit = lineLength;
    } else if (sign < Sign.NestEnd) {
      end.size = indent;
      if (broken || sign === Sign.Nest || sign === Sign.NestToCursor)
        indent = sign < Sign.NestToCursor ? indent + size : column;
    } else if (sign === Sign.NestEnd) {
      indent = size;
    } else if (sign <= Sign.FlexBreak) {
      if (sign === Sign.SoftGap) page.collapseLines();
      const isTaken =
        broken &&
        (sign !== Sign.FlexBreak || (limit !== NO_LIMIT && !fits(draft, mark, indent, column + 1, limit, true)));
      if (isTaken) page.breakLines(1, indent);
      else if (sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak) page.writeSpace();
    } else if (sign === Sign.Lines) {
      page.writeLines(mark.text, indent);
    } else if (sign !== Sign.ForceBreak) {
      page.breakLines(sign === Sign.BlankLine ? 2 : 1, sign === Sign.LineAtMargin ? 0 : indent);
    }
  }
}

/** Settles every choice from `first` on, and returns the text. */
export function layOut(draft: Draft, first: Mark, lineLength: number): string {
  const page = new Page(draft.source, draft.codes);
  writeMarks(draft, first, page, Math.min(lineLength, NO_LIMIT) | 0);
  return page.finish();
}
