// A hole is a place where a program will put any text. It travels as a word, which tells every plugin on its way
// that it is one: a script in an HTML template gets its text from a plugin that knows nothing of holes.
const PLACEHOLDER = /qz+\d+x+/g;

/** The start for a text's placeholders: letters that the text does not have in a row, in any case. */
export function unusedPrefix(text: string): string {
  const lowerCase = text.toLowerCase();
  let prefix = "qz";
  while (lowerCase.includes(prefix)) prefix += "z";
  return prefix;
}

/** The word for a hole, padded to `width`. */
export const placeholder = (prefix: string, number: number, width: number): string =>
  `${`${prefix}${number}`.padEnd(width - 1, "x")}x`;

export const holdsHole = (text: string): boolean => text.search(PLACEHOLDER) !== -1;

/** Where each placeholder of a text starts and ends. */
export const findHoles = (text: string): [start: number, end: number][] =>
  Array.from(text.matchAll(PLACEHOLDER), ({ 0: word, index }) => [index, index + word.length]);
