import { Char, type Codes, NOT_ASCII } from "@dotfmt/text";

export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;
export const isUpper = (code: number): boolean => code >= Char.UpperA && code <= Char.UpperZ;
export const isLower = (code: number): boolean => code >= Char.LowerA && code <= Char.LowerZ;
export const isWhitespace = (code: number): boolean =>
  code <= Char.Space && (code === Char.Space || code === Char.LineFeed || code === Char.Tab || code === Char.Return);

export function skipBlanks(codes: Codes, from: number): number {
  let at = from;
  for (let code = codes[at]; code === Char.Space || code === Char.Tab;) code = codes[++at];
  return at;
}

/** Whether a colon at `at` makes a key of what precedes it. */
export const isKeyColon = (codes: Codes, at: number): boolean =>
  codes[at] === Char.Colon && isWhitespace(codes[at + 1]);

/** What an ASCII character is to a word. The underscore counts as a lower-case letter. */
export const enum Letter {
  None,
  Digit,
  Upper,
  Lower,
}

export const LETTERS: Uint8Array = new Uint8Array(128)
  .fill(Letter.Digit, Char.Zero, Char.Nine + 1)
  .fill(Letter.Upper, Char.UpperA, Char.UpperZ + 1)
  .fill(Letter.Lower, Char.LowerA, Char.LowerZ + 1)
  .fill(Letter.Lower, Char.Underscore, Char.Underscore + 1);

/** The end of the ASCII letters, digits and underscores from `from` on. */
export function endOfPlainWord(codes: Codes, from: number): number {
  const letters = LETTERS;
  let at = from;
  while (letters[codes[at]] !== Letter.None) at++;
  return at;
}

// Made on first use: the engine takes a millisecond to read a pattern with Unicode properties.
let unicodeStart: RegExp | undefined;
let unicodeRest: RegExp | undefined;

export function startsWord(source: string, codes: Codes, at: number): boolean {
  if (codes[at] !== NOT_ASCII) return LETTERS[codes[at]] >= Letter.Upper;
  unicodeStart ??= /\p{XID_Start}/uy;
  unicodeStart.lastIndex = at;
  return unicodeStart.test(source);
}

/** The end of the name at `from`, in any script. As in an atom, it may hold `@`. */
export function endOfWord(source: string, codes: Codes, from: number): number {
  let at = endOfPlainWord(codes, from);
  if (codes[at] === NOT_ASCII || codes[at] === Char.At) {
    unicodeRest ??= /[\p{XID_Continue}@]*/uy;
    unicodeRest.lastIndex = at;
    unicodeRest.test(source);
    at = unicodeRest.lastIndex;
  }
  return codes[at] === Char.Question || codes[at] === Char.Bang ? at + 1 : at;
}

const NUMBER = /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/y;

function endOfDigits(codes: Codes, from: number): number {
  let at = from;
  while (isDigit(codes[at])) at += codes[at + 1] === Char.Underscore && isDigit(codes[at + 2]) ? 2 : 1;
  return at;
}

export function endOfNumber(source: string, codes: Codes, from: number): number {
  NUMBER.lastIndex = from;
  if (codes[from] === Char.Zero && NUMBER.test(source)) return NUMBER.lastIndex;
  const whole = endOfDigits(codes, from);
  if (codes[whole] !== Char.Dot || !isDigit(codes[whole + 1])) return whole;
  const fraction = endOfDigits(codes, whole + 1);
  if (source[fraction] !== "e" && source[fraction] !== "E") return fraction;
  const exponent = fraction + (codes[fraction + 1] === Char.Plus || codes[fraction + 1] === Char.Minus ? 2 : 1);
  return isDigit(codes[exponent]) ? endOfDigits(codes, exponent) : fraction;
}
