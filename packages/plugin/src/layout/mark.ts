// A layout as a flat list, which is read without a stack. `print` makes one of a document. Elixir drafts its own, which
// takes fewer objects.

/** Each sign is named after the builder that it stands for, or says which that is. Readers rely on their order. */
export const enum Sign {
  /** Nothing but the mark's text. */
  None,
  /** The mark's text is a group on one line, which is drafted only if it has to break. */
  Shortcut,

  /** These four start a group, which ends at the mark's `link`. */
  Group,
  Pessimistic,
  Optimistic,
  Inherit,
  GroupEnd,

  /** These five start a nest, which ends at the mark's `link`. */
  Nest,
  NestWhenBroken,
  NestToCursor,
  NestToCursorWhenBroken,
  NestToMargin,
  NestEnd,

  Hug,
  /** `hug(content, false)` */
  Rigid,
  /** Ends those two, and a `ForceBreak` that has content. */
  HugEnd,
  Unlimited,
  UnlimitedEnd,
  CollapseLines,

  /** `groupBreak()` */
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
  /** Stands for its broken content, and the mark after it for the flat one. Each is drafted only if it is chosen. */
  IfBreak,
}

/** Some text, and the sign that follows it. The text is `text` and then the source from `start` to `end`. */
export interface Mark {
  sign: Sign;
  /** The step of a nest, a count of lines, or a note for `expand`. At an end, what the layout goes back to. */
  size: number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly width: number;
  next: Mark | undefined;
  /** The end of what this sign starts; or the start of what a shortcut stands for, once that is drafted. */
  link: Mark | undefined;
  /** Drafts what a shortcut stands for. */
  expand: ((shortcut: Mark) => void) | undefined;
}

/** What a list of marks belongs to. */
export interface Sheet {
  readonly source: string;
  /** The source's characters as bytes. */
  readonly codes: Uint8Array;
  /** A shortcut is expanded unless it leaves so many columns free. */
  readonly shortcutMargin: number;
  /** The start of what a shortcut stands for, whose end leads to the mark after the shortcut. */
  expansionOf(shortcut: Mark): Mark;
}

export function newMark(sign: Sign, size: number = 0, text: string = "", width: number = 0): Mark {
  return { sign, size, text, start: 0, end: 0, width, next: undefined, link: undefined, expand: undefined };
}

/** Whether a sign ends a group, a nest or a hug. */
export const isEnd = (sign: Sign): boolean => sign === Sign.GroupEnd || sign === Sign.NestEnd || sign === Sign.HugEnd;

/** The `size` of a break whose flat text is no space, but that of the mark at its `link`. */
export const OWN_TEXT = -1;

/** The columns that a break takes where it is not taken. */
export function flatWidthOf({ sign, size, link }: Mark): number {
  return sign === Sign.SoftBreak || sign === Sign.SoftGap ? 0 : size === OWN_TEXT ? (link as Mark).width : 1;
}

/** The start of the content that an `IfBreak` chooses. */
export const choiceOf = (sheet: Sheet, ifBreak: Mark, isBroken: boolean): Mark =>
  sheet.expansionOf(isBroken ? ifBreak : (ifBreak.next as Mark));

/** Stands for an infinite line length. A real `Infinity` would make the engine hold every width as a float. */
export const NO_LIMIT = 0x1ffffffe;
