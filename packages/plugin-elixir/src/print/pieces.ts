import {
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
  text,
} from "@dotfmt/plugin";

export const SPACE_OR_BREAK: Doc = groupBreak();
export const SOFT_BREAK: Doc = groupBreak("");
export const FILL_BREAK: Doc = flexBreak();
export const COMMA: Doc = text(",");
export const COMMA_AND_BREAK: Doc = concat([COMMA, SPACE_OR_BREAK]);
export const OPEN_PAREN: Doc = text("(");
export const CLOSE_PAREN: Doc = text(")");

export const parenthesize = (doc: Doc): Doc => concat([OPEN_PAREN, nest(doc, "cursor"), CLOSE_PAREN]);

/** `content` between brackets, on lines of its own where it does not fit. */
export function bracket(opener: Doc, content: Doc, closer: Doc): Doc {
  if (content === empty) return concat([opener, closer]);
  return group(concat([nestWhenBroken(concat([opener, SOFT_BREAK, content]), 2), SOFT_BREAK, closer]));
}

export const joined = (docs: readonly Doc[], separator: Doc): Doc =>
  docs.length === 1 ? docs[0] : join(docs, separator);

export const oneALine = (docs: readonly Doc[]): Doc => forceBreak(joined(docs, hardLine));

/**
 * With `hugs`, a value such as a list starts on the line of what precedes it, and breaks inside.
 * `hugged` marks the value, and `hugging` the whole that may stay flat because of it.
 */
export const hugged = (doc: Doc, hugs: boolean): Doc => group(doc, hugs ? "optimistic" : "normal");
export const hugging = (doc: Doc, hugs: boolean): Doc => group(doc, hugs ? "pessimistic" : "normal");
