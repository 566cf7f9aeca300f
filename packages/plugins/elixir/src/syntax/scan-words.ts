// Names, keys, atoms and numbers.
import { SourceError } from "@dotfmt/plugin";
import { Char, type Codes, isAt, NOT_ASCII } from "@dotfmt/text";
import {
  endOfNumber,
  endOfPlainWord,
  endOfWord,
  isDigit,
  isKeyColon,
  isUpper,
  isWhitespace,
  Letter,
  LETTERS,
  skipBlanks,
} from "./characters.ts";
import { NOT_IN, operatorNamed } from "./operators.ts";
import { type Scanner, takeOperator } from "./scanner.ts";
import { Token } from "./token.ts";

interface Keyword {
  readonly text: string;
  readonly token: Token;
}

/** No two keywords agree in these. */
const slotOf = (first: number, last: number): number => ((first & 31) << 5) | (last & 31);

const KEYWORDS: Keyword[] = [];
/** By slot: the length of its keyword or 0, and the index of that keyword. */
const KEYWORD_LENGTHS = new Uint8Array(1024);
const KEYWORD_INDEXES = new Uint8Array(1024);
for (const [token, words] of [
  [Token.Do, "do"],
  [Token.End, "end"],
  [Token.Fn, "fn"],
  [Token.Atom, "true false nil"],
  [Token.Section, "else rescue catch after"],
  [Token.Operator, "when and or not in"],
] as const) {
  for (const text of words.split(" ")) {
    const slot = slotOf(text.charCodeAt(0), text.charCodeAt(text.length - 1));
    KEYWORD_LENGTHS[slot] = text.length;
    KEYWORD_INDEXES[slot] = KEYWORDS.push({ text, token }) - 1;
  }
}

function keywordBetween(codes: Codes, start: number, end: number): Keyword | undefined {
  const slot = slotOf(codes[start], codes[end - 1]);
  const keyword = KEYWORDS[KEYWORD_INDEXES[slot]];
  return KEYWORD_LENGTHS[slot] === end - start && isAt(codes, start, keyword.text) ? keyword : undefined;
}

/** Elixir reads names in their composed form, with the Greek letter for the micro sign. */
const normalizeName = (name: string): string => name.normalize("NFC").replaceAll("\u00b5", "\u03bc");

/** A word that starts with an ASCII letter or an underscore. Undefined for the odd ones, which `scanAnyWord` takes. */
export function scanWord(scanner: Scanner, start: number): Token | undefined {
  const { codes } = scanner;
  const letters = LETTERS;
  const first = codes[start];
  let end = start + 1;
  let next = codes[end];
  while (letters[next] !== Letter.None) next = codes[++end];
  const hasMark = next === Char.Question || next === Char.Bang;
  if (hasMark) next = codes[++end];
  const isKey = next === Char.Colon;
  const isAlias = first <= Char.UpperZ;
  if (next === Char.At || next === NOT_ASCII || (isAlias && (hasMark || isKey))) return undefined;
  if (isKey && !isWhitespace(codes[end + 1])) return undefined;

  scanner.end = scanner.plainEnd = isKey ? end + 1 : end;
  const mayBeKeyword = KEYWORD_LENGTHS[slotOf(first, codes[end - 1])] === end - start;
  const keyword = mayBeKeyword && !isKey && scanner.token !== Token.Dot ? keywordBetween(codes, start, end) : undefined;
  if (keyword !== undefined) return takeKeyword(scanner, keyword);
  scanner.text = scanner.source.slice(start, end);
  return isKey ? Token.Key : isAlias ? Token.Alias : Token.Identifier;
}

function takeKeyword(scanner: Scanner, { text, token }: Keyword): Token {
  scanner.text = text;
  if (token !== Token.Operator) return token;
  return text === "not" && takeNotIn(scanner) ? token : takeOperator(scanner, operatorNamed(text));
}

function takeNotIn(scanner: Scanner): boolean {
  const { source, codes } = scanner;
  const next = skipBlanks(codes, scanner.end);
  if (!isAt(codes, next, "in") || endOfWord(source, codes, next) !== next + 2 || isKeyColon(codes, next + 2))
    return false;
  scanner.end = next + 2;
  scanner.operator = NOT_IN;
  return true;
}

/** A word in any script, with whatever may be wrong with it. */
export function scanAnyWord(scanner: Scanner): Token {
  const { source, codes, offset } = scanner;
  const end = (scanner.end = endOfWord(source, codes, offset));
  const word = (scanner.text = normalizeName(source.slice(offset, end)));
  if (codes[end] === Char.Colon && codes[end + 1] !== Char.Colon) {
    if (!isKeyColon(codes, end)) throw new SourceError(`the key "${word}:" must be followed by a space`, end + 1);
    scanner.end++;
    return Token.Key;
  }
  if (end === endOfPlainWord(codes, offset)) {
    const keyword = scanner.token === Token.Dot ? undefined : keywordBetween(codes, offset, end);
    if (keyword !== undefined) return takeKeyword(scanner, keyword);
    return isUpper(codes[offset]) ? Token.Alias : Token.Identifier;
  }
  if (word.includes("@")) throw scanner.unexpectedCharacter(source.indexOf("@", offset));
  if (/^[\p{Lu}\p{Lt}]/u.test(word))
    throw new SourceError(`the alias ${word} may hold only ASCII letters, digits and "_"`, offset);
  return Token.Identifier;
}

/** An atom whose name is a word, which starts at `start`. */
export function scanWordAtom(scanner: Scanner, start: number): Token {
  const { source, codes } = scanner;
  const asciiEnd = endOfPlainWord(codes, start);
  const end = (scanner.end = endOfWord(source, codes, asciiEnd));
  const name = source.slice(start, end);
  const isAscii = asciiEnd >= (codes[end - 1] === NOT_ASCII ? end : end - 1);
  scanner.text = isAscii ? name : normalizeName(name);
  // `:nil` is also `nil`, and `:Elixir` is also `:"Elixir"`.
  if (isAscii && LETTERS[codes[start]] === Letter.Lower && keywordBetween(codes, start, end) === undefined)
    scanner.plainEnd = end;
  return Token.Atom;
}

/** A longer integer is also written with underscores. */
const MOST_PLAIN_DIGITS = 5;

export function scanNumber(scanner: Scanner, start: number): Token {
  const { source, codes } = scanner;
  let end = start;
  while (isDigit(codes[end])) end++;
  if (end - start <= MOST_PLAIN_DIGITS && LETTERS[codes[end]] === Letter.None && codes[end] !== Char.Dot) {
    scanner.plainEnd = end;
  } else {
    end = endOfNumber(source, codes, start);
    if (isDigit(codes[end])) throw scanner.unexpectedCharacter(end);
  }
  scanner.end = end;
  scanner.text = source.slice(start, end);
  return Token.Number;
}

/** `?a` or `?\n`. */
export function scanCharacter(scanner: Scanner, start: number): Token {
  const { source, codes } = scanner;
  const at = codes[start + 1] === Char.Backslash ? start + 2 : start + 1;
  const point = source.codePointAt(at);
  if (point === undefined) throw new SourceError('expected a character after "?"', start);
  if (point === Char.LineFeed) scanner.endLine++;
  scanner.end = at + (point > 0xffff ? 2 : 1);
  scanner.text = source.slice(start, scanner.end);
  return Token.Number;
}
