import { type Body, type Element, type Gap, isEmpty, type Part, PartKind } from "@dotfmt/markup/components";
import { concat, type Doc, empty, flexBreak, groupBreak, hardLine, text } from "@dotfmt/plugin";
import { isBroken } from "../edges.ts";
import { type InlineTest, isKept } from "../elements.ts";

/** How an item is laid out among its siblings. */
export const enum Shape {
  Text,
  Expression,
  /** An element whose content stays as typed. */
  Kept,
  Note,
  /** An element that is void or closes itself. */
  Lone,
  Inline,
  // These take lines of their own.
  BlockElement,
  Block,
  /** HTML comments and the text beside them, which stay as typed. */
  Comments,
  /** The same, with a tag of EEx in a comment. */
  CommentsWithCode,
}

/** The parts of a body from `first` to `last`. Only comments join their neighbours in one. */
export interface Item {
  readonly shape: Shape;
  readonly first: number;
  readonly last: number;
}

const isProse = (part: Part | undefined): boolean => part?.kind === PartKind.Text || part?.kind === PartKind.Comment;

/** Whether text or an expression follows the part at `index` with no whitespace. */
export function isTouched({ parts, gaps }: Body, index: number): boolean {
  const next = parts.at(index + 1);
  return isEmpty(gaps[index + 1]) && (isProse(next) || next?.kind === PartKind.Expression);
}

function shapeOfElement(element: Element, touched: boolean, isInline: InlineTest): Shape {
  if (element.raw) return Shape.BlockElement;
  if (!element.body) return Shape.Lone;
  if (touched || isKept(element)) return Shape.Kept;
  return isInline(element.name) && !isBroken(element.body) ? Shape.Inline : Shape.BlockElement;
}

const SHAPES = {
  [PartKind.Text]: Shape.Text,
  [PartKind.Comment]: Shape.Comments,
  [PartKind.Note]: Shape.Note,
  [PartKind.Expression]: Shape.Expression,
  [PartKind.Block]: Shape.Block,
} as const;

export function itemsOf(body: Body, isInline: InlineTest): Item[] {
  const { parts } = body;
  const items: Item[] = [];
  for (let first = 0; first < parts.length;) {
    const part = parts[first];
    let shape =
      part.kind === PartKind.Element ? shapeOfElement(part, isTouched(body, first), isInline) : SHAPES[part.kind];
    let last = first;
    while (isProse(part) && isProse(parts[last + 1])) last++;
    if (last > first || shape === Shape.Comments) {
      const hasCode = parts
        .slice(first, last + 1)
        .some((member) => member.kind === PartKind.Comment && member.tags.length > 0);
      shape = hasCode ? Shape.CommentsWithCode : Shape.Comments;
    }
    items.push({ shape, first, last });
    first = last + 1;
  }
  return items;
}

export const takesOwnLines = (shape: Shape): boolean => shape >= Shape.BlockElement;

const SPACE = text(" ");
const SPACE_OR_LINE = groupBreak(" ");
const SPACE_IF_IT_FITS = flexBreak(" ");
const BLANK_LINE = concat([hardLine, hardLine]);

const isComments = (shape: Shape): boolean => shape >= Shape.Comments;
const isElement = (shape: Shape): boolean =>
  shape === Shape.Kept || (shape >= Shape.Lone && shape <= Shape.BlockElement);
const holdsItsLine = (shape: Shape): boolean => shape === Shape.Expression || shape === Shape.Kept;

function withoutWhitespace(left: Shape, right: Shape): Doc {
  if (isComments(left) || isComments(right)) return hardLine;
  if (left === Shape.Text || right === Shape.Text || (isElement(left) && isElement(right))) return empty;
  return takesOwnLines(left) || takesOwnLines(right) || (left === Shape.Inline && right === Shape.Note)
    ? hardLine
    : empty;
}

function besideText(left: Shape, right: Shape): Doc {
  if (takesOwnLines(left) || takesOwnLines(right)) return hardLine;
  if (holdsItsLine(left) || holdsItsLine(right)) return SPACE;
  return left === Shape.Inline ? SPACE_OR_LINE : SPACE_IF_IT_FITS;
}

/** What stands between two items, given the whitespace that the author left there. */
export function separatorOf(left: Shape, gap: Gap, right: Shape): Doc {
  if (isEmpty(gap)) return withoutWhitespace(left, right);
  if (left === Shape.Text || right === Shape.Text) return besideText(left, right);
  if (gap.lineFeeds > 1 && left !== Shape.CommentsWithCode && right !== Shape.CommentsWithCode) return BLANK_LINE;
  if (gap.lineFeeds > 0 || isComments(left) || isComments(right)) return hardLine;
  const space = takesOwnLines(right) ? hardLine : holdsItsLine(right) ? SPACE : SPACE_IF_IT_FITS;
  // LiveView keeps the space after a block as well as the line break, so that two blocks get a blank line.
  return takesOwnLines(left) ? concat([hardLine, space]) : space;
}
