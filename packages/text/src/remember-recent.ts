// The guard wants each file's input and output again, while a dozen other files may be in flight.
const USUAL_TEXTS = 48;
const MOST_CHARACTERS = 1_000_000;

/**
 * Wraps a function of a text so that its latest results are not computed again. Every caller gets the same object,
 * so a result that a printer holds and could alter must never reach `structure`.
 */
export function rememberRecent<Result>(
  compute: (text: string) => Result,
  mostTexts: number = USUAL_TEXTS,
): (text: string) => Result {
  const recent = new Map<string, Result>();
  let characters = 0;
  return (text) => {
    const known = recent.get(text);
    if (known !== undefined) return known;
    for (const oldest of recent.keys()) {
      if (recent.size < mostTexts && (characters < MOST_CHARACTERS || recent.size === 1)) break;
      recent.delete(oldest);
      characters -= oldest.length;
    }
    const result = compute(text);
    recent.set(text, result);
    characters += text.length;
    return result;
  };
}
