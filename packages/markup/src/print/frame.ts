import type { Branch } from "../parse/nesting.ts";

export const enum Within {
  Root,
  Attributes,
  Element,
  Branch,
}

export const enum Wish {
  None,
  /** A line break is welcome unless it would split a line of text. */
  Mild,
  Firm,
}

/** Something that is open while a layout is planned: a start tag, an element's content, or a branch. */
export interface Frame {
  readonly within: Within;
  readonly parent: Frame | undefined;
  readonly branch: Branch | undefined;
  readonly opened: number;
  /** The token at which it ends, and whether that token is its own closing one. */
  readonly end: number;
  readonly hasCloser: boolean;
  /** The indentation of its first and last line, and of the lines between. */
  readonly outer: number;
  readonly inner: number;
  /** Whether its content gets lines of its own. */
  readonly isBroken: boolean;
  /** Whether it spans lines in any case. */
  readonly isTall: boolean;
  /** The wish for a line break after it. */
  readonly after: Wish;
  /** The brackets that lines of its own text have left open. */
  brackets: number;
}
