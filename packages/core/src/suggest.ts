import { distance } from "fastest-levenshtein";

const normalize = (name: string): string => name.toLowerCase().replaceAll(/[-_]/g, "");

/** The end of a message: `. Did you mean "x"?` for the candidate that `typed` is a likely slip for, else "". */
export function didYouMean(typed: string, candidates: readonly string[]): string {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(typed.length / 3));
  for (const candidate of candidates) {
    const edits = distance(normalize(typed), normalize(candidate));
    if (edits <= limit && edits < candidate.length) {
      best = candidate;
      limit = edits - 1;
    }
  }
  return best === undefined ? "" : `. Did you mean "${best}"?`;
}
