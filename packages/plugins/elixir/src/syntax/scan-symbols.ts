// Operators, braces, and whatever else starts with a symbol.
import { Char, isAt } from "@dotfmt/text";
import { isDigit, isKeyColon, Letter, LETTERS, skipBlanks, startsWord } from "./characters.ts";
import { NO_OPERATOR, type Operator, operatorAt } from "./operators.ts";
import { openQuote, openSigil } from "./scan-quoted.ts";
import { scanAnyWord, scanCharacter, scanNumber, scanWordAtom } from "./scan-words.ts";
import { type Scanner, takeOperator } from "./scanner.ts";
import { Token } from "./token.ts";

/** Atoms of symbols that are not operators. A longer one comes before its prefix. */
const SPECIAL_ATOMS = ["..//", "<<>>", "%{}", "{}", "->", "%"];

/** The commonest cases, kept apart so that a rare one does not make the engine compile them again. */
export function scanSymbols(scanner: Scanner, start: number): Token {
  const { codes, quote } = scanner;
  const code = codes[start];
  const second = codes[start + 1];
  const startsName = LETTERS[second] >= Letter.Upper;
  if (code === Char.Dot && startsName) return Token.Dot;
  if (code === Char.Colon && startsName) return scanWordAtom(scanner, start + 1);
  if (code === Char.Percent && second !== Char.Colon && codes[start + 3] !== Char.Colon) return Token.Percent;
  if (code === Char.OpenBrace && second !== Char.CloseBrace && quote === undefined) return Token.OpenBrace;
  if (code === Char.CloseBrace && quote === undefined) return Token.CloseBrace;
  if (isDigit(code)) return scanNumber(scanner, start);
  if (code === Char.Minus && second === Char.Greater && codes[start + 2] !== Char.Colon && scanner.token !== Token.Dot)
    return scanner.take("->", Token.Arrow);
  // An operator between spaces can be no part of anything else.
  const operator = operatorAt(codes, start);
  const end = start + operator.text.length;
  const isApart = codes[end] <= Char.Space && end > start && scanner.token !== Token.Dot;
  return isApart ? takeOperator(scanner, operator) : scanRareSymbols(scanner, start, operator);
}

function scanRareSymbols(scanner: Scanner, start: number, operator: Operator): Token {
  const { source, codes, quote } = scanner;
  const code = codes[start];
  if (start >= source.length) return scanner.take("", Token.EndOfFile);
  switch (code) {
    case Char.OpenBrace:
      if (takeKey(scanner, "{}")) return Token.Key;
      if (quote !== undefined) quote.braces++;
      return Token.OpenBrace;
    case Char.CloseBrace:
      scanner.isInText = quote !== undefined && --quote.braces === 0;
      return scanner.isInText ? Token.CloseInterpolation : Token.CloseBrace;
    case Char.Percent:
      return takeKey(scanner, "%{}") || takeKey(scanner, "%") ? Token.Key : Token.Percent;
    case Char.SingleQuote:
      return openQuote(scanner, start, true);
    case Char.Question:
      return scanCharacter(scanner, start);
    case Char.Colon:
      return scanColon(scanner, start, operator);
    case Char.Tilde:
      return startsWord(source, codes, start + 1) ? openSigil(scanner, start) : scanOperator(scanner, start, operator);
    default:
      return startsWord(source, codes, start) ? scanAnyWord(scanner) : scanOperator(scanner, start, operator);
  }
}

function takeKey(scanner: Scanner, name: string): boolean {
  const { codes, offset } = scanner;
  if (!isKeyColon(codes, offset + name.length) || !isAt(codes, offset, name)) return false;
  scanner.take(name, Token.Key);
  scanner.end++;
  return true;
}

/** An operator, or something else that starts like one. */
function scanOperator(scanner: Scanner, start: number, operator: Operator): Token {
  const { codes } = scanner;
  const { text } = operator;
  const code = codes[start];
  if (scanner.token === Token.Dot && text !== "" && code !== Char.Dot)
    return scanner.take(text === "//" ? "/" : text, Token.Identifier);

  const second = codes[start + 1];
  if (code === Char.Dot) {
    if (takeKey(scanner, "..//") || (text === "" && takeKey(scanner, "."))) return Token.Key;
    if (isAt(codes, start, "..//") && codes[skipBlanks(codes, start + 4)] === Char.Slash)
      return scanner.take("..//", Token.Identifier);
    if (text === "") return Token.Dot;
  } else if (second === Char.Greater && code === Char.Minus) {
    return takeKey(scanner, "->") ? Token.Key : scanner.take("->", Token.Arrow);
  } else if (second === Char.Greater && code === Char.Equals) {
    return scanner.take("=>", Token.FatArrow);
  } else if (second === code && text === "<") {
    return takeKey(scanner, "<<>>") ? Token.Key : scanner.take("<<", Token.OpenBits);
  } else if (second === code && text === ">") {
    return scanner.take(">>", Token.CloseBits);
  } else if (code === Char.Ampersand && isDigit(second)) {
    return Token.CaptureSign;
  }
  if (operator === NO_OPERATOR) throw scanner.unexpectedCharacter(start);
  return text !== "//" && text !== "::" && takeKey(scanner, text) ? Token.Key : takeOperator(scanner, operator);
}

function scanColon(scanner: Scanner, start: number, operator: Operator): Token {
  const { source, codes } = scanner;
  const from = start + 1;
  const code = codes[from];
  if (startsWord(source, codes, from)) return scanWordAtom(scanner, from);
  if (code === Char.DoubleQuote || code === Char.SingleQuote) return openQuote(scanner, from, true);
  if (code === Char.Colon && codes[from + 1] !== Char.Colon) return scanOperator(scanner, start, operator);

  const { text } = operatorAt(codes, from);
  const name = SPECIAL_ATOMS.find((atom) => isAt(codes, from, atom)) ?? (text === "" && code === Char.Dot ? "." : text);
  if (name === "" || name === "//") throw scanner.unexpectedCharacter(start);
  scanner.text = name;
  scanner.end = from + name.length;
  return Token.Atom;
}
