import { SourceError } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import { Class, classOf } from "./characters.ts";

// Each function here takes the index where a literal starts, and returns the index after it.

function nameEnd(source: string, start: number): number {
  let at = start;
  while (at < source.length && classOf(source.charCodeAt(at)) >= Class.Digit) at++;
  return at;
}

function isDigit(source: string, at: number, base: number): boolean {
  const code = source.charCodeAt(at);
  if (classOf(code) === Class.Digit) return code - Char.Zero < base;
  const letter = (code | 0x20) - 0x61;
  return letter >= 0 && letter + 10 < base;
}

function digitsEnd(source: string, start: number, base: number): number {
  let at = start;
  while (isDigit(source, at, base)) {
    at += source.charCodeAt(at + 1) === Char.Underscore && isDigit(source, at + 2, base) ? 2 : 1;
  }
  return at;
}

function exponentEnd(source: string, start: number): number | undefined {
  const marker = source.charCodeAt(start);
  if (marker !== Char.LowerE && marker !== Char.UpperE) return undefined;
  const sign = source.charCodeAt(start + 1);
  const digits = start + (sign === Char.Plus || sign === Char.Minus ? 2 : 1);
  return isDigit(source, digits, 10) ? digitsEnd(source, digits, 10) : undefined;
}

/** `1_000`, `16#ff`, `1.5e3` or `2#0.1#e8`. */
export function numberEnd(source: string, start: number): number {
  let at = digitsEnd(source, start, 10);
  const stated = source.charCodeAt(at) === Char.Hash ? Number(source.slice(start, at).replaceAll("_", "")) : 0;
  const isBased = stated >= 2 && stated <= 36 && isDigit(source, at + 1, stated);
  const base = isBased ? stated : 10;
  if (isBased) at = digitsEnd(source, at + 1, base);
  if (source.charCodeAt(at) !== Char.Dot || !isDigit(source, at + 1, base)) return at;
  at = digitsEnd(source, at + 1, base);
  if (isBased && source.charCodeAt(at) !== Char.Hash) return at;
  return exponentEnd(source, isBased ? at + 1 : at) ?? at;
}

const codePointEnd = (source: string, at: number): number => at + ((source.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);

function escapeEnd(source: string, backslash: number): number {
  let at = backslash + 1;
  const code = source.charCodeAt(at);
  if (code === Char.Caret) return codePointEnd(source, at + 1);
  if (code === Char.LowerX && source.charCodeAt(at + 1) === Char.OpenBrace) {
    for (at += 2; isDigit(source, at, 16);) at++;
    return source.charCodeAt(at) === Char.CloseBrace ? at + 1 : at;
  }
  if (code === Char.LowerX && isDigit(source, at + 1, 16) && isDigit(source, at + 2, 16)) return at + 3;
  if (!isDigit(source, at, 8)) return codePointEnd(source, at);
  while (at <= backslash + 3 && isDigit(source, at, 8)) at++;
  return at;
}

export function characterEnd(source: string, start: number): number {
  const isEscape = source.charCodeAt(start + 1) === Char.Backslash;
  const end = isEscape ? escapeEnd(source, start + 1) : codePointEnd(source, start + 1);
  if (end > source.length) throw new SourceError("the text ends inside a character literal", start);
  return end;
}

export function quotedEnd(source: string, start: number, closer: string, hasEscapes: boolean): number {
  const closing = closer.charCodeAt(0);
  for (let at = start + 1; at < source.length;) {
    const code = source.charCodeAt(at);
    if (code === closing) return at + 1;
    at = hasEscapes && code === Char.Backslash ? escapeEnd(source, at) : at + 1;
  }
  throw new SourceError(`this ${source[start]} is never closed`, start);
}

/** Whether a backslash takes one of a string's line breaks for its own. */
export function hasEscapedNewline(string: string): boolean {
  for (let at = string.indexOf("\\"); at !== -1; at = string.indexOf("\\", at)) {
    at = escapeEnd(string, at);
    if (string.charCodeAt(at - 1) === Char.LineFeed) return true;
  }
  return false;
}

export function blanksEnd(source: string, start: number): number {
  let at = start;
  for (; at < source.length; at++) {
    const code = source.charCodeAt(at);
    if (code === Char.LineFeed || classOf(code) !== Class.Blank) break;
  }
  return at;
}

/** The quotes that open a triple-quoted string at `start`, if they do. With text after them, they are older code. */
export function tripleQuotesAt(source: string, start: number): string | undefined {
  // A long run of quotes is measured at its start, not again for each empty string in it.
  if (source.charCodeAt(start + 1) !== Char.DoubleQuote || source.endsWith('"""', start)) return undefined;
  let at = start;
  while (source.charCodeAt(at) === Char.DoubleQuote) at++;
  const opens = at - start >= 3 && source.charCodeAt(blanksEnd(source, at)) === Char.LineFeed;
  return opens ? source.slice(start, at) : undefined;
}

export function tripleQuotedEnd(source: string, start: number, quotes: string): number {
  for (let at = source.indexOf("\n", start); at !== -1; at = source.indexOf("\n", at)) {
    at = blanksEnd(source, at + 1);
    if (source.startsWith(quotes, at)) return at + quotes.length;
  }
  throw new SourceError("this triple-quoted string is never closed", start);
}

const SIGIL_OPENERS = "([{</|'\"`#";
const SIGIL_CLOSERS = ")]}>/|'\"`#";

/** Undefined where no delimiter follows the tilde and its name. */
export function sigilEnd(source: string, start: number): number | undefined {
  const opener = nameEnd(source, start + 1);
  const delimiter = opener < source.length ? SIGIL_OPENERS.indexOf(source[opener]) : -1;
  if (delimiter === -1) return undefined;
  const quotes = tripleQuotesAt(source, opener);
  if (quotes) return nameEnd(source, tripleQuotedEnd(source, opener, quotes));
  const name = source.slice(start + 1, opener);
  return nameEnd(source, quotedEnd(source, opener, SIGIL_CLOSERS[delimiter], ["", "b", "s"].includes(name)));
}

export interface TripleQuoted {
  readonly opener: string;
  /** The content, without the indentation that the closing quotes set. */
  readonly lines: readonly string[];
  readonly closer: string;
}

/** Takes a whole token. Undefined where it has a sigil, or a line that is indented too little. */
export function readTripleQuoted(token: string): TripleQuoted | undefined {
  if (!tripleQuotesAt(token, 0)) return undefined;
  const [first, ...lines] = token.split("\n");
  const last = lines.pop() ?? "";
  const indentation = last.slice(0, blanksEnd(last, 0));
  if (!lines.every((line) => line === "" || line.startsWith(indentation))) return undefined;
  return {
    opener: first.trimEnd(),
    lines: lines.map((line) => line.slice(indentation.length)),
    closer: last.slice(indentation.length),
  };
}
