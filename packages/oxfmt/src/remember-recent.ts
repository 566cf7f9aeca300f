import { OXFMT_CONCURRENCY } from "./style-options.ts";

// The guard wants each file's input and output again, while other files are in flight.
const MOST_TEXTS = 3 * OXFMT_CONCURRENCY;
const MOST_CHARACTERS = 1_000_000;

/** Wraps a function of a text so that `format` and `structure` share its result. */
export function rememberRecent<Result>(compute: (text: string) => Result): (text: string) => Result {
  const recent = new Map<string, Result>();
  let characters = 0;
  return (text) => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    for (const oldest of recent.keys()) {
      if (recent.size < MOST_TEXTS && characters < MOST_CHARACTERS) break;
      recent.delete(oldest);
      characters -= oldest.length;
    }
    const result = compute(text);
    recent.set(text, result);
    characters += text.length;
    return result;
  };
}
