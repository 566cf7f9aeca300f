export const enum Code {
  Tab = 9,
  Newline = 10,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Period = 46,
  Slash = 47,
  Zero = 48,
  Semicolon = 59,
  Greater = 62,
  UpperE = 69,
  Backslash = 92,
  Caret = 94,
  Underscore = 95,
  LowerE = 101,
  LowerX = 120,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
  Tilde = 126,
}

/** From `Digit` on, a character continues a name. */
export const enum Class {
  Other,
  Blank,
  Digit,
  At,
  Lower,
  Upper,
}

function classify(code: number): Class {
  if (code <= Code.Space || (code >= 0x80 && code <= 0xa0)) return Class.Blank;
  const character = String.fromCharCode(code);
  if (character === "@") return Class.At;
  if (/[0-9]/.test(character)) return Class.Digit;
  if (/[a-zß-öø-ÿ]/.test(character)) return Class.Lower;
  return /[A-Z_À-ÖØ-Þ]/.test(character) ? Class.Upper : Class.Other;
}

// Outside literals and comments, Erlang is Latin-1.
export const CLASSES = Uint8Array.from({ length: 256 }, (_, code) => classify(code));

/** `code` may be the NaN that lies past the end of a text. */
export const classOf = (code: number): Class => (code < 256 ? CLASSES[code] : Class.Other);

export function trimBlanksEnd(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) <= Code.Space) end--;
  return text.slice(0, end);
}
