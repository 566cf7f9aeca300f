import { Char, type Codes, NOT_ASCII } from "@dotfmt/text";

/** What the Django dialect notes on a tag, as bits. */
export const enum Note {
  /** A variable in a translation, which is part of its key, spaces and all. */
  Placeholder = 1,
  /** The first or last tag of a block that a child template overrides. */
  Overriding = 2,
  /** It stands outside all blocks of a child template. */
  Muted = 4,
  /** Its code is ASCII, with one space at each end and between words, and none beside a filter. */
  WellSpaced = 8,
  HasQuote = 16,
  /** One of its words, or of those in its strings, is `as`. */
  SaysAs = 32,
  /** It spans lines, so it is a tag with django-components and text without. Only its indentation may change. */
  Tall = 64,
}

interface Noted {
  readonly data?: unknown;
}

export const notesOf = (tag: Noted | undefined): number => (typeof tag?.data === "number" ? tag.data : 0);

export const has = (tag: Noted | undefined, note: Note): boolean => (notesOf(tag) & note) !== 0;

export function addNote(tag: { data: unknown }, note: Note): void {
  tag.data = notesOf(tag) | note;
}

/** One look at a tag's code, which spares most tags every closer one. */
export function notesOnCode(codes: Codes, start: number, end: number): number {
  const isPadded = end - start > 2 && codes[start] === Char.Space && codes[end - 1] === Char.Space;
  let notes = isPadded ? Note.WellSpaced : 0;
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code > Char.SingleQuote && code !== NOT_ASCII) continue;
    if (code === Char.DoubleQuote || code === Char.SingleQuote) notes |= Note.HasQuote;
    if (code > Char.Space && code !== NOT_ASCII) continue;
    const next = codes[at + 1];
    if (code !== Char.Space || next === Char.Space || next === Char.Bar || codes[at - 1] === Char.Bar)
      notes &= ~Note.WellSpaced;
    if (next === Char.LowerA && codes[at + 2] === Char.LowerS && codes[at + 3] <= Char.Space) notes |= Note.SaysAs;
  }
  return notes;
}
