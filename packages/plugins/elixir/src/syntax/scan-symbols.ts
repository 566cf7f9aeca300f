// Operators, braces, and whatever else starts with a symbol.
import { Char, isAt } from "@dotfmt/text";
import { isDigit, isKeyColon, Letter, LETTERS, skipBlanks, startsWord } from "./characters.ts";
import type { Lexer } from "./lexer.ts";
import { NO_OPERATOR, type Operator, operatorAt } from "./operators.ts";
import { openQuote, openSigil } from "./scan-quoted.ts";
import { scanAnyWord, scanCharacter, scanNumber, scanWordAtom } from "./scan-words.ts";
import { Token } from "./token.ts";

/** Atoms of symbols that are not operators. A longer one comes before its prefix. */
const SPECIAL_ATOMS = ["..//", "<<>>", "%{}", "{}", "->", "%"];

/** The commonest cases, kept apart so that a rare one does not make the engine compile them again. */
export function scanSymbols(lexer: Lexer, start: number): Token {
  const { codes, quote } = lexer;
  const code = codes[start];
  const second = codes[start + 1];
  const startsName = LETTERS[second] >= Letter.Upper;
  if (code === Char.Dot && startsName) return Token.Dot;
  if (code === Char.Colon && startsName) return scanWordAtom(lexer, start + 1);
  if (code === Char.Percent && second !== Char.Colon && codes[start + 3] !== Char.Colon) return Token.Percent;
  if (code === Char.OpenBrace && second !== Char.CloseBrace && quote === undefined) return Token.OpenBrace;
  if (code === Char.CloseBrace && quote === undefined) return Token.CloseBrace;
  if (isDigit(code)) return scanNumber(lexer, start);
  if (code === Char.Minus && second === Char.Greater && codes[start + 2] !== Char.Colon && lexer.token !== Token.Dot)
    return lexer.take("->", Token.Arrow);
  // An operator between spaces can be no part of anything else.
  const operator = operatorAt(codes, start);
  const end = start + operator.text.length;
  const isApart = codes[end] <= Char.Space && end > start && lexer.token !== Token.Dot;
  return isApart ? takeOperator(lexer, operator) : scanRareSymbols(lexer, start, operator);
}

function scanRareSymbols(lexer: Lexer, start: number, operator: Operator): Token {
  const { source, codes, quote } = lexer;
  const code = codes[start];
  if (start >= source.length) return lexer.take("", Token.EndOfFile);
  switch (code) {
    case Char.OpenBrace:
      if (takeKey(lexer, "{}")) return Token.Key;
      if (quote !== undefined) quote.braces++;
      return Token.OpenBrace;
    case Char.CloseBrace:
      lexer.isInText = quote !== undefined && --quote.braces === 0;
      return lexer.isInText ? Token.CloseInterpolation : Token.CloseBrace;
    case Char.Percent:
      return takeKey(lexer, "%{}") || takeKey(lexer, "%") ? Token.Key : Token.Percent;
    case Char.SingleQuote:
      return openQuote(lexer, start, true);
    case Char.Question:
      return scanCharacter(lexer, start);
    case Char.Colon:
      return scanColon(lexer, start, operator);
    case Char.Tilde:
      return startsWord(source, codes, start + 1) ? openSigil(lexer, start) : scanOperator(lexer, start, operator);
    default:
      return startsWord(source, codes, start) ? scanAnyWord(lexer) : scanOperator(lexer, start, operator);
  }
}

function takeKey(lexer: Lexer, name: string): boolean {
  const { codes, offset } = lexer;
  if (!isKeyColon(codes, offset + name.length) || !isAt(codes, offset, name)) return false;
  lexer.take(name, Token.Key);
  lexer.end++;
  return true;
}

/** As in `&+/2`, an operator before a slash is the name of a function. */
export function takeOperator(lexer: Lexer, operator: Operator): Token {
  const { codes } = lexer;
  const { text } = operator;
  const next = skipBlanks(codes, lexer.offset + text.length);
  let isName = codes[next] === Char.Slash && text !== "//" && !isKeyColon(codes, next + 1);
  if (isName && text === "&") isName = codes[skipBlanks(codes, next + 1)] !== Char.Slash;
  lexer.operator = operator;
  return lexer.take(text, isName ? Token.Identifier : Token.Operator);
}

/** An operator, or something else that starts like one. */
function scanOperator(lexer: Lexer, start: number, operator: Operator): Token {
  const { codes } = lexer;
  const { text } = operator;
  const code = codes[start];
  if (lexer.token === Token.Dot && text !== "" && code !== Char.Dot)
    return lexer.take(text === "//" ? "/" : text, Token.Identifier);

  const second = codes[start + 1];
  if (code === Char.Dot) {
    if (takeKey(lexer, "..//") || (text === "" && takeKey(lexer, "."))) return Token.Key;
    if (isAt(codes, start, "..//") && codes[skipBlanks(codes, start + 4)] === Char.Slash)
      return lexer.take("..//", Token.Identifier);
    if (text === "") return Token.Dot;
  } else if (second === Char.Greater && code === Char.Minus) {
    return takeKey(lexer, "->") ? Token.Key : lexer.take("->", Token.Arrow);
  } else if (second === Char.Greater && code === Char.Equals) {
    return lexer.take("=>", Token.FatArrow);
  } else if (second === code && text === "<") {
    return takeKey(lexer, "<<>>") ? Token.Key : lexer.take("<<", Token.OpenBits);
  } else if (second === code && text === ">") {
    return lexer.take(">>", Token.CloseBits);
  } else if (code === Char.Ampersand && isDigit(second)) {
    return Token.CaptureSign;
  }
  if (operator === NO_OPERATOR) throw lexer.unexpectedCharacter(start);
  return text !== "//" && text !== "::" && takeKey(lexer, text) ? Token.Key : takeOperator(lexer, operator);
}

function scanColon(lexer: Lexer, start: number, operator: Operator): Token {
  const { source, codes } = lexer;
  const from = start + 1;
  const code = codes[from];
  if (startsWord(source, codes, from)) return scanWordAtom(lexer, from);
  if (code === Char.DoubleQuote || code === Char.SingleQuote) return openQuote(lexer, from, true);
  if (code === Char.Colon && codes[from + 1] !== Char.Colon) return scanOperator(lexer, start, operator);

  const { text } = operatorAt(codes, from);
  const name = SPECIAL_ATOMS.find((atom) => isAt(codes, from, atom)) ?? (text === "" && code === Char.Dot ? "." : text);
  if (name === "" || name === "//") throw lexer.unexpectedCharacter(start);
  lexer.text = name;
  lexer.end = from + name.length;
  return Token.Atom;
}
