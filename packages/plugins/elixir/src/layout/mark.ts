// Elixir's algebra as a flat list. A tree of documents says the same, and HEEx gets one, but a list takes fewer
// objects and is read without a stack.

/** Each sign is named after the builder of `@dotfmt/plugin` that it stands for, or says which that is. */
export const enum Sign {
  /** Nothing but the mark's text. */
  None,
  /** The mark's text is a group on one line, which is drafted only if it has to break. */
  Shortcut,

  /** These four start a group, which ends at the mark's `link`. */
  Group,
  Pessimistic,
  Optimistic,
  /** A group that is laid out as if lines had no limit. */
  Unlimited,
  GroupEnd,

  /** These four start a nest, which ends at the mark's `link`. */
  Nest,
  NestWhenBroken,
  NestToCursor,
  NestToCursorWhenBroken,
  NestEnd,

  /** `groupBreak(" ")` */
  SpaceOrBreak,
  /** `groupBreak("")` */
  SoftBreak,
  /** A soft break that makes one blank line at most, with whatever line breaks follow. */
  SoftGap,
  FlexBreak,

  // No group that holds one of these is flat.
  HardLine,
  /** Two hard lines. */
  BlankLine,
  /** A hard line without indentation. */
  LineAtMargin,
  /** The mark's text has line feeds, which stand for hard lines, and ends in one. No measurement may reach it. */
  Lines,
  ForceBreak,
}

/** Some text, and the sign that follows it. The text is `text` and then the source from `start` to `end`. */
export interface Mark {
  sign: Sign;
  /** The step of a nest, or a note for `expand`. At the end of a group or nest, what the layout goes back to. */
  size: number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly width: number;
  next: Mark | undefined;
  /** The end of a group or nest; or the start of what a shortcut stands for, once that is drafted. */
  link: Mark | undefined;
  /** Drafts what a shortcut stands for. */
  expand: ((shortcut: Mark) => void) | undefined;
}

/** Stands for an infinite line length. A real `Infinity` would make the engine hold every width as a float. */
export const NO_LIMIT = 0x1ffffffe;
