const WORD = /[\p{L}\p{M}\p{N}_]+/uy;

export const isBlank = (character: string): boolean => character !== "" && " \t\r\n\f".includes(character);

/** Where the word at `start` ends, or `start` if none is there. */
export function endOfWord(source: string, start: number): number {
  WORD.lastIndex = start;
  return WORD.test(source) ? WORD.lastIndex : start;
}

export function endOfLine(source: string, start: number): number {
  const end = source.indexOf("\n", start);
  return end === -1 ? source.length : end;
}
