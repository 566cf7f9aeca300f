// Strings, charlists, sigils and quoted atoms.
import { SourceError } from "@dotfmt/plugin";
import { Char, type Codes, NOT_ASCII } from "@dotfmt/text";
import { isKeyColon, isLower, isWhitespace, skipBlanks, startsWord } from "./characters.ts";
import { closerOf, isHeredoc } from "./quotes.ts";
import type { OpenQuote, Scanner } from "./scanner.ts";
import { Token } from "./token.ts";

const SIGIL_NAME = /[a-z]|[A-Z][A-Z\d]*/y;
const SIGIL_DELIMITERS = "\"'/|([{<";
const MODIFIERS = /[a-zA-Z\d]*/y;

/** What starts with a double quote. */
export function scanString(scanner: Scanner, start: number): Token {
  const { codes } = scanner;
  let end = start + 1;
  let code = codes[end];
  while (code > Char.Hash ? code !== Char.Backslash && code !== NOT_ASCII : code === Char.Space || code === Char.Bang)
    code = codes[++end];
  const next = codes[end + 1];
  if (code !== Char.DoubleQuote || next === Char.DoubleQuote || next === Char.Colon || scanner.token === Token.Dot)
    return openQuote(scanner, start, true);
  scanner.end = scanner.plainEnd = end + 1;
  scanner.text = scanner.source.slice(start + 1, end);
  return Token.PlainString;
}

export function openSigil(scanner: Scanner, start: number): Token {
  const { source, codes } = scanner;
  SIGIL_NAME.lastIndex = start + 1;
  const at = SIGIL_NAME.test(source) ? SIGIL_NAME.lastIndex : start + 1;
  if (startsWord(source, codes, at)) {
    throw new SourceError("a sigil's name is one lower-case letter, or upper-case letters and digits", start);
  }
  if (at >= source.length || !SIGIL_DELIMITERS.includes(source[at])) {
    throw new SourceError(`expected one of ${[...SIGIL_DELIMITERS].join(" ")} after the sigil's name`, at);
  }
  return openQuote(scanner, at, isLower(codes[start + 1]));
}

const isTripled = (codes: Codes, at: number, code: number): boolean =>
  codes[at] === code && codes[at + 1] === code && codes[at + 2] === code;

/** The opening of a quote whose delimiter is at `at`. */
export function openQuote(scanner: Scanner, at: number, interpolates: boolean): Token {
  const { codes, offset } = scanner;
  const code = codes[at];
  const heredoc =
    isTripled(codes, at, code) &&
    (code === Char.DoubleQuote || code === Char.SingleQuote) &&
    codes[offset] !== Char.Colon;
  const delimiter = heredoc ? (code === Char.DoubleQuote ? '"""' : "'''") : String.fromCharCode(code);
  const textStart = at + delimiter.length;
  scanner.text = delimiter;
  scanner.end = heredoc ? endOfOpeningLine(scanner, textStart) : textStart;
  scanner.quote = {
    outer: scanner.quote,
    start: offset,
    textStart,
    closer: closerOf(delimiter),
    interpolates,
    braces: 0,
  };
  scanner.isInText = true;
  return Token.OpenQuote;
}

function endOfOpeningLine(scanner: Scanner, from: number): number {
  const { codes } = scanner;
  let at = from;
  while (codes[at] !== Char.LineFeed && isWhitespace(codes[at])) at++;
  if (codes[at] !== Char.LineFeed) throw new SourceError(`expected a line break after ${scanner.text}`, at);
  scanner.endLine++;
  return at + 1;
}

/** The next token in the text of the innermost quote. */
export function scanQuoted(scanner: Scanner): Token {
  const { codes, offset } = scanner;
  const quote = scanner.quote as OpenQuote;
  const { closer, interpolates } = quote;
  const closerCode = closer.charCodeAt(0);
  const heredoc = isHeredoc(closer);
  const stop = heredoc ? -1 : closerCode;
  const { length } = scanner.source;
  let lines = 0;
  let isPlain = !heredoc;
  let at = offset;
  let startsLine = codes[at - 1] === Char.LineFeed;
  for (; at < length; at++) {
    let code = codes[at];
    if (code === stop || (startsLine && heredoc && isTripled(codes, skipBlanks(codes, at), closerCode))) break;
    if (code === Char.Hash && codes[at + 1] === Char.OpenBrace && interpolates) break;
    if (code === Char.Backslash || code === NOT_ASCII) isPlain = false;
    if (code === Char.Backslash) code = codes[++at];
    startsLine = code === Char.LineFeed;
    if (startsLine) lines++;
  }
  if (at >= length) throw neverClosed(scanner.source, quote);
  scanner.endLine += lines;
  scanner.end = at;
  if (isPlain && lines === 0 && at > offset) scanner.plainEnd = at;
  if (at > offset) return Token.QuotedText;
  scanner.isInText = false;
  if (codes[at] !== Char.Hash) return closeQuote(scanner, quote, skipBlanks(codes, at) + closer.length);
  quote.braces = 1;
  scanner.end = at + 2;
  return Token.OpenInterpolation;
}

const neverClosed = (source: string, { start, textStart, closer }: OpenQuote): SourceError =>
  new SourceError(`this ${source.slice(start, textStart)} is never closed: expected ${closer} before the end`, start);

function closeQuote(scanner: Scanner, quote: OpenQuote, end: number): Token {
  const { source, codes } = scanner;
  scanner.end = end;
  if (codes[quote.start] === Char.Tilde) {
    MODIFIERS.lastIndex = end;
    MODIFIERS.test(source);
    scanner.end = MODIFIERS.lastIndex;
  } else if (quote.textStart === quote.start + 1 && isKeyColon(codes, end)) {
    scanner.end++;
  }
  scanner.text = source.slice(end, scanner.end);
  scanner.quote = quote.outer;
  return Token.CloseQuote;
}
