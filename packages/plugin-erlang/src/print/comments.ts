import { concat, type Doc, hardLine, join } from "@dotfmt/plugin";
import type { Comment } from "../syntax/scanner.ts";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { BLANK_LINE, FORCE } from "./pieces.ts";

export function printComments(comments: readonly Comment[]): Doc {
  return join(
    comments.map((comment) => join(comment.lines, hardLine)),
    BLANK_LINE,
  );
}

export const printGap = (endLine: number, line: number): Doc => (endLine + 1 < line ? BLANK_LINE : hardLine);

/** Puts the node's comments above and below `doc`. */
export function withComments(node: Syntax, doc: Doc): Doc {
  const { commentsBefore: before, commentsAfter: after } = node;
  if (!before && !after) return doc;
  const parts = before ? [printComments(before), printGap(before[before.length - 1].endLine, node.line), doc] : [doc];
  // A clause has lines of its own anyway, and its comments leave the layout of its body alone.
  if (node.kind !== Kind.Clause) parts.unshift(FORCE);
  if (after) parts.push(printGap(node.endLine, after[0].line), printComments(after));
  return concat(parts);
}

export const hasComments = (node: Syntax): boolean =>
  node.commentsBefore !== undefined || node.commentsAfter !== undefined;
