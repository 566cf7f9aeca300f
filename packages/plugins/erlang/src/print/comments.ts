import { type Comment, Kind, type Syntax } from "../syntax/tree.ts";
import { hasBlankLine } from "./line-breaks.ts";
import { draft } from "./sheet.ts";

export function printLines(lines: readonly string[]): void {
  for (let index = 0; index < lines.length; index++) {
    if (index > 0) draft.hardLine();
    draft.write(lines[index]);
  }
}

export function printComments(comments: readonly Comment[]): void {
  for (let index = 0; index < comments.length; index++) {
    if (index > 0) draft.gap(true);
    printLines(comments[index].lines);
  }
}

export const hasComments = (node: Syntax): boolean =>
  node.commentsBefore !== undefined || node.commentsAfter !== undefined;

/** Goes before a node, as `printCommentsAfter` goes after it. */
export function printCommentsBefore(node: Syntax): void {
  if (!hasComments(node)) return;
  // A clause has lines of its own anyway, and its comments leave the layout of its body alone.
  if (node.kind !== Kind.Clause) draft.force();
  const comments = node.commentsBefore;
  if (!comments) return;
  printComments(comments);
  draft.gap(hasBlankLine(comments[comments.length - 1], node));
}

export function printCommentsAfter(node: Syntax): void {
  const comments = node.commentsAfter;
  if (!comments) return;
  draft.gap(hasBlankLine(node, comments[0]));
  printComments(comments);
}
