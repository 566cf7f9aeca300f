import type { Tag } from "../dialect.ts";

/** What stands in masked code for the things that are no plain code. */
export const enum Mark {
  /** The first character of a template tag that opens, continues or closes a block, and each of its others. */
  Block = "\0",
  Filler = "\u0001",
  /** The first letter of a keyword such as Ruby's `if`, `else` and `end`. */
  Opens = "\u0002",
  Continues = "\u0003",
  Closes = "\u0004",
  /** Each character of a string, and of a template tag that prints. */
  Literal = '"',
  Value = "_",
}

/** A line of code in which all that could be mistaken for a bracket or an operator is masked, column for column. */
export interface MaskedLine {
  /** It has no whitespace at its ends. Comments are spaces. */
  readonly code: string;
  /** The template tags that its block marks stand for. */
  readonly tags: readonly Tag[];
  /** Whether it starts inside a string or a comment. */
  readonly isGlued: boolean;
}

export const withoutTags = ({ code, tags }: MaskedLine): string =>
  tags.length === 0 ? code : code.replaceAll(Mark.Block, "").replaceAll(Mark.Filler, "").trim();
