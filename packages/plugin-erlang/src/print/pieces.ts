import { concat, type Doc, empty, forceBreak, groupBreak, hardLine, nest, nestWhenBroken, text } from "@dotfmt/plugin";
import type { Syntax } from "../syntax/tree.ts";

export const INDENT = 4;

export const SPACE = text(" ");
export const COMMA = text(",");
export const SEMICOLON = text(";");
export const ARROW = text("->");
export const OPEN_PAREN = text("(");
export const CLOSE_PAREN = text(")");
export const END = text("end");

/** A space, or a line break in a broken group. */
export const LINE = groupBreak(" ");
/** Nothing, or a line break in a broken group. */
export const SOFT_LINE = groupBreak("");
export const BLANK_LINE = concat([hardLine, hardLine]);
/** Breaks every group that it is in. */
export const FORCE = forceBreak(empty);

/** The nodes with `mark` after each but the last. The mark is a text of its own, so each node leaves room for it. */
export function separate(docs: readonly Doc[], mark: Doc, line: Doc): Doc {
  const parts = [docs[0]];
  for (let index = 1; index < docs.length; index++) parts.push(mark, line, docs[index]);
  return concat(parts);
}

export const forceIf = (condition: boolean): Doc => (condition ? FORCE : empty);

export const indentLine = (content: Doc): Doc => nest(concat([LINE, content]), INDENT);

export const indentHardLine = (content: Doc): Doc => nest(concat([hardLine, content]), INDENT);

export const indentWhenBroken = (parts: readonly Doc[]): Doc => nestWhenBroken(concat(parts), INDENT);

// The author's line breaks, of which the layout keeps some.

export const isBrokenBetween = (before: Syntax, after: Syntax): boolean => before.endLine < after.line;

export function isBrokenBetweenAny(items: readonly Syntax[]): boolean {
  for (let index = 1; index < items.length; index++) {
    if (isBrokenBetween(items[index - 1], items[index])) return true;
  }
  return false;
}

export const isBlankBetween = (before: Syntax, after: Syntax): boolean =>
  before.endLine + 1 < Math.min(after.commentsBefore?.[0].line ?? Infinity, after.line);
