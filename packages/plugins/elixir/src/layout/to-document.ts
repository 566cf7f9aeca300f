import {
  collapseLines,
  concat,
  type Doc,
  empty,
  flexBreak,
  forceBreak,
  group,
  groupBreak,
  hardLine,
  join,
  nest,
  nestWhenBroken,
  shortcut,
  text,
  unlimited,
} from "@dotfmt/plugin";
import { type Mark, Sign } from "@dotfmt/plugin/layout";
import type { Draft } from "./draft.ts";

const SOFT_BREAK = groupBreak("");

const POINTS = new Map<Sign, Doc>([
  [Sign.SpaceOrBreak, groupBreak()],
  [Sign.SoftBreak, SOFT_BREAK],
  [Sign.SoftGap, concat([collapseLines(2), SOFT_BREAK])],
  [Sign.FlexBreak, flexBreak()],
  [Sign.HardLine, hardLine],
  [Sign.BlankLine, concat([hardLine, hardLine])],
  [Sign.LineAtMargin, nest(hardLine, "margin")],
  [Sign.ForceBreak, forceBreak(empty)],
]);

function enclose({ sign, size }: Mark, content: Doc): Doc {
  switch (sign) {
    case Sign.Group:
      return group(content);
    case Sign.Pessimistic:
      return group(content, "pessimistic");
    case Sign.Optimistic:
      return group(content, "optimistic");
    case Sign.Nest:
      return nest(content, size);
    case Sign.NestWhenBroken:
      return nestWhenBroken(content, size);
    case Sign.NestToCursor:
      return nest(content, "cursor");
    case Sign.NestToCursorWhenBroken:
      return nestWhenBroken(content, "cursor");
    default:
      return unlimited(content);
  }
}

const convertShortcut = (draft: Draft, mark: Mark): Doc =>
  shortcut(draft.textOf(mark), () => convert(draft, draft.expansionOf(mark), mark.next), mark.width);

/** The marks after `before`, up to `stop` and without it. */
function convert(draft: Draft, before: Mark, stop: Mark | undefined): Doc {
  const parts: Doc[] = [];
  for (let mark = before.next; mark !== stop && mark !== undefined; mark = mark.next) {
    const { sign, width, link } = mark;
    if (sign === Sign.Shortcut) parts.push(convertShortcut(draft, mark));
    else if (sign === Sign.Lines) parts.push(join(mark.text.split("\n"), hardLine));
    else if (width > 0) parts.push(text(draft.textOf(mark), width));
    const point = POINTS.get(sign);
    if (point !== undefined) {
      parts.push(point);
    } else if (sign > Sign.Shortcut && link !== undefined) {
      parts.push(enclose(mark, convert(draft, mark, link.next)));
      mark = link;
    }
  }
  return parts.length > 1 ? concat(parts) : (parts[0] ?? empty);
}

/** A finished draft as a document, for a template to hold. */
export const toDocument = (draft: Draft): Doc => convert(draft, draft.first, undefined);
