export const enum Char {
  Tab = 9,
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Percent = 37,
  Ampersand = 38,
  SingleQuote = 39,
  OpenParen = 40,
  CloseParen = 41,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Nine = 57,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  UpperA = 65,
  UpperZ = 90,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  LowerA = 97,
  LowerZ = 122,
  OpenBrace = 123,
  CloseBrace = 125,
  Tilde = 126,
  LastAscii = 127,
}

export const isDigit = (code: number): boolean => code >= Char.Zero && code <= Char.Nine;
export const isUpper = (code: number): boolean => code >= Char.UpperA && code <= Char.UpperZ;
export const isLower = (code: number): boolean => code >= Char.LowerA && code <= Char.LowerZ;
export const isBlank = (code: number): boolean => code === Char.Space || code === Char.Tab;
export const isWhitespace = (code: number): boolean => isBlank(code) || code === Char.LineFeed || code === Char.Return;

/** Zero past the end: the `NaN` of `charCodeAt` would make the engine throw away its compiled code. */
export const codeAt = (source: string, at: number): number => (at < source.length ? source.charCodeAt(at) : 0);

export function skipBlanks(source: string, from: number): number {
  let at = from;
  while (at < source.length && isBlank(source.charCodeAt(at))) at++;
  return at;
}

const UNICODE_START = /\p{XID_Start}/uy;
const UNICODE_REST = /[\p{XID_Continue}@]*/uy;

export function startsWord(source: string, at: number): boolean {
  const code = source.charCodeAt(at);
  if (code <= Char.LastAscii) return isLower(code) || isUpper(code) || code === Char.Underscore;
  UNICODE_START.lastIndex = at;
  return UNICODE_START.test(source);
}

const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(isLower(code) || isUpper(code) || isDigit(code) || code === Char.Underscore),
);

/** The end of the ASCII letters, digits and underscores from `from` on. */
export function endOfPlainWord(source: string, from: number): number {
  let at = from;
  while (at < source.length) {
    const code = source.charCodeAt(at);
    if (code > Char.LastAscii || WORD_CHARACTERS[code] === 0) break;
    at++;
  }
  return at;
}

/** The end of a name that has got as far as `from`. As in an atom, it may hold `@`. */
export function endOfWord(source: string, from: number): number {
  let at = endOfPlainWord(source, from);
  let code = codeAt(source, at);
  if (code > Char.LastAscii || code === Char.At) {
    UNICODE_REST.lastIndex = at;
    UNICODE_REST.test(source);
    at = UNICODE_REST.lastIndex;
    code = codeAt(source, at);
  }
  return code === Char.Question || code === Char.Bang ? at + 1 : at;
}

const NUMBER = /0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/y;

function endOfDigits(source: string, from: number): number {
  let at = from;
  while (isDigit(codeAt(source, at))) {
    at += codeAt(source, at + 1) === Char.Underscore && isDigit(codeAt(source, at + 2)) ? 2 : 1;
  }
  return at;
}

export function endOfNumber(source: string, from: number): number {
  NUMBER.lastIndex = from;
  if (codeAt(source, from) === Char.Zero && NUMBER.test(source)) return NUMBER.lastIndex;
  const whole = endOfDigits(source, from);
  if (codeAt(source, whole) !== Char.Dot || !isDigit(codeAt(source, whole + 1))) return whole;
  const fraction = endOfDigits(source, whole + 1);
  if (source[fraction] !== "e" && source[fraction] !== "E") return fraction;
  const exponent = fraction + (source[fraction + 1] === "+" || source[fraction + 1] === "-" ? 2 : 1);
  return isDigit(codeAt(source, exponent)) ? endOfDigits(source, exponent) : fraction;
}
