/** What the Django dialect notes on a tag, as bits. */
export const enum Note {
  /** A variable in a translation, which is part of its key, spaces and all. */
  Placeholder = 1,
  /** The first or last tag of a block that a child template overrides. */
  Overriding = 2,
  /** It stands outside all blocks of a child template. */
  Muted = 4,
}
