/** Replaces pieces of a text by their index, all or none. */
export type Edit = ReadonlyMap<number, string>;

/** How many characters may be parsed in the search among one set of edits. */
const MOST_WORK = 20_000_000;

/**
 * Returns `pieces` with as many of the `edits` made as leave a text that `holds`. Most do, so they are tried
 * together, and then by halves. A search that would take too long makes none.
 */
export function applyThoseThatHold(
  pieces: readonly string[],
  edits: readonly Edit[],
  holds: (text: string) => boolean,
): readonly string[] {
  let kept = pieces;
  let work = 0;
  const attempt = (some: readonly Edit[]): void => {
    if (some.length === 0 || work > MOST_WORK) return;
    const edited = [...kept];
    for (const edit of some) for (const [index, piece] of edit) edited[index] = piece;
    const text = edited.join("");
    if (holds(text)) kept = edited;
    else if (some.length > 1) {
      work += 2 * text.length;
      attempt(some.slice(0, some.length >> 1));
      attempt(some.slice(some.length >> 1));
    }
  };
  attempt(edits);
  return work > MOST_WORK ? pieces : kept;
}

/** One edit for each piece that differs in `wanted`. */
export const editsToward = (pieces: readonly string[], wanted: readonly string[]): Edit[] =>
  pieces.flatMap((piece, index) => (piece === wanted[index] ? [] : [new Map([[index, wanted[index]]])]));
