import { Char } from "@dotfmt/text";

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
  if (code <= Char.Space || (code >= 0x80 && code <= 0xa0)) return Class.Blank;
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
  while (end > 0 && text.charCodeAt(end - 1) <= Char.Space) end--;
  return text.slice(0, end);
}
