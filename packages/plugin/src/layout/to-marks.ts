import type { Doc } from "./doc.ts";
import { isEnd, type Mark, newMark, OWN_TEXT, type Sheet, Sign } from "./mark.ts";

/** A document has no source: each of its marks holds its own text. */
export const DOCUMENT_SHEET: Sheet = {
  source: "",
  codes: new Uint8Array(1),
  // Room for the text that a group may have to fit along with itself, such as a comma or a keyword.
  shortcutMargin: 5,
  expansionOf(shortcut: Mark): Mark {
    if (shortcut.link === undefined) shortcut.expand?.(shortcut);
    return shortcut.link as Mark;
  },
};

function endOf(start: Sign): Sign {
  if (start < Sign.GroupEnd) return Sign.GroupEnd;
  if (start < Sign.NestEnd) return Sign.NestEnd;
  return start === Sign.Unlimited ? Sign.UnlimitedEnd : Sign.HugEnd;
}

const mayEndGroup = (sign: Sign): boolean => isEnd(sign) || sign === Sign.Shortcut || sign === Sign.IfBreak;

/** Adds a sign after `last`. It shares the mark of a text that has none yet. */
function withSign(last: Mark, sign: Sign, size: number): Mark {
  if (last.sign !== Sign.None || last.text.length === 0) return (last.next = newMark(sign, size));
  last.sign = sign;
  last.size = size;
  return last;
}

/** Lets `mark` stand for a document, which leads on to what follows `final`. */
function defer(mark: Mark, final: Mark, build: () => Doc): void {
  mark.expand = () => (mark.link = toMarks(build(), final.next));
}

/** Adds a document that is not walked into, and gives the new last mark. */
function withLeaf(last: Mark, { sign, text, size, parts, expand }: Doc): Mark {
  if (sign === Sign.None) return (last.next = newMark(sign, 0, text, size));
  if (expand !== undefined) {
    const shortcut = (last.next = newMark(sign, 0, text, size));
    defer(shortcut, shortcut, expand);
    return shortcut;
  }
  const mark = withSign(last, sign, size);
  if (sign === Sign.IfBreak) {
    const otherwise = (mark.next = newMark(sign));
    defer(mark, otherwise, () => parts[0]);
    defer(otherwise, otherwise, () => parts[1]);
    return otherwise;
  }
  if ((sign === Sign.SpaceOrBreak || sign === Sign.FlexBreak) && text !== " ") {
    mark.size = OWN_TEXT;
    mark.link = newMark(Sign.None, 0, text, size);
  }
  return mark;
}

/** The first mark of a document, whose last leads to `after`. */
export function toMarks(root: Doc, after?: Mark): Mark {
  const first = newMark(Sign.None);
  let last = first;
  // Where a document is missing, the innermost of the open marks ends.
  const waiting: (Doc | undefined)[] = [root];
  const open: Mark[] = [];
  while (waiting.length > 0) {
    const doc = waiting.pop();
    if (doc === undefined) {
      const start = open.pop() as Mark;
      last = start.link = withSign(last, endOf(start.sign), 0);
    } else if (doc.sign === Sign.None && doc.size === 0 && doc.text.length === 0) {
      // Under the `erlfmt` rule, a group leaves no room for a text after an empty one, or in a later concatenation.
      if (mayEndGroup(last.sign)) last = last.next = newMark(Sign.None);
      for (let index = doc.parts.length - 1; index >= 0; index--) waiting.push(doc.parts[index]);
    } else if (doc.parts.length !== 1) {
      last = withLeaf(last, doc);
    } else {
      open.push((last = withSign(last, doc.sign, doc.size)));
      waiting.push(undefined, doc.parts[0]);
    }
  }
  last.next = after;
  return first;
}
