import { applyEdits, type Edit } from "./edits.ts";

/**
 * Those of a document's edits that touch the lines from `start` to `end`, and as many around them as it takes to be
 * safe. Half of a change, such as one quote of a pair, is not: `isSafe` judges the text that some edits would leave.
 */
export async function editsForRange(
  text: string,
  edits: readonly Edit[],
  [start, end]: readonly [number, number],
  isSafe: (partlyFormatted: string) => Promise<boolean>,
): Promise<Edit[]> {
  const from = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
  // A selection of whole lines ends at the start of the next one.
  const lineEnd = text.indexOf("\n", end > start ? end - 1 : end);
  const to = lineEnd === -1 ? text.length : lineEnd;
  const first = edits.findIndex((edit) => edit.end >= from);
  const last = edits.findLastIndex((edit) => edit.start <= to);
  if (first === -1 || last < first) return [];

  for (let margin = 0; ; margin = margin * 2 || 1) {
    const chosen = edits.slice(Math.max(0, first - margin), last + 1 + margin);
    if (chosen.length === edits.length || (await isSafe(applyEdits(text, chosen)))) return chosen;
  }
}
