/** What a draft asks for at a place in its text. Those from `Group` on are closed by an `End`. */
export const enum Step {
  /** A space, or a line break in a broken group. */
  Line,
  /** Nothing, or a line break in a broken group. */
  SoftLine,
  /** A space, or in a broken group a line break where what follows does not fit. */
  FlexLine,
  HardLine,
  /** Breaks every group that it is in. */
  Force,
  /** The text before it is `Amount` columns wider than it has bytes. */
  Widen,
  /** The text before it stands for groups that are expected to stay on the line, with `Amount` columns to spare. */
  Spelled,
  End,
  Finish,

  /** Stays on the line, with `Amount` columns to spare, or has all its own breaks taken. */
  Group,
  /** A group that is as wide as its bytes, and that nothing forces. */
  PlainGroup,
  /** A group that is forced. */
  BrokenGroup,
  Nest,
  /** As `Nest`, but only in a broken group. */
  NestWhenBroken,
  /** Lets the groups around it count as fitting when the text up to its first break fits. */
  Hug,
  /** Hides the hugs inside it from the groups around it. */
  Rigid,
}

/** The numbers that make up one step. A step is known by the index of its first. */
export const enum Field {
  Step,
  /** The place in the draft's text. */
  At,
  Amount,
  /** The `End` of an opening step, and the other way round. */
  Partner,
  /** What held outside an opening step, for its `End` to go back to. */
  Outside,
  Count,
}

/** Stands in a draft's text for a piece that is not ASCII. */
export const PLACEHOLDER = 0;
