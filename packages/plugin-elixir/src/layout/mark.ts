// Elixir's algebra as a flat list. A tree of documents says the same, and HEEx gets one, but a list takes a third of
// the objects and is read without a stack.

/** Each sign is named after the builder of `@dotfmt/plugin` that it stands for, or says which that is. */
export const enum Sign {
  /** Nothing but the mark's text. */
  None,
  /** The mark's text is a group on one line, which is drafted only if it has to break. */
  Shortcut,

  /** These three start a group, which ends at the mark's `link`. */
  Group,
  Pessimistic,
  Optimistic,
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

  Unlimited,
  UnlimitedEnd,

  // No group that holds one of these is flat.
  HardLine,
  /** A hard line without indentation. */
  LineAtMargin,
  ForceBreak,
}

/** Some text, and the sign that follows it. The text is `text` and then the source from `start` to `end`. */
export class Mark {
  declare sign: Sign;
  /** The step of a nest. At the end of a group or nest, the layout notes here what to go back to. */
  declare size: number;
  declare readonly text: string;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly width: number;
  declare next: Mark | undefined;
  /** The end of a group or nest; or the start of what a shortcut stands for, once that is drafted. */
  declare link: Mark | undefined;
  /** Drafts what a shortcut stands for. */
  declare expand: (() => void) | undefined;

  constructor(sign: Sign, size: number, text: string, start: number, end: number, width: number) {
    this.sign = sign;
    this.size = size;
    this.text = text;
    this.start = start;
    this.end = end;
    this.width = width;
    this.next = undefined;
    this.link = undefined;
    this.expand = undefined;
  }
}

/** Stands for an infinite line length. A real `Infinity` would make the engine hold every width as a float. */
export const NO_LIMIT = 0x1ffffffe;
