import { SourceError } from "@dotfmt/plugin";
import { Expr, isBinary, isInteger, isNegation, Kind, NO_ITEMS, plainTextOf } from "./ast.ts";
import { Char, isWhitespace } from "./characters.ts";
import { type Cursor, NESTING_COST } from "./cursor.ts";
import { integerValue } from "./numbers.ts";
import { NOT_IN, type Operator, OPERATORS, Precedence } from "./operators.ts";
import {
  parseBareArguments,
  parseContainer,
  parseItem,
  parseItems,
  parseKeywords,
  parseMap,
} from "./parse-arguments.ts";
import { parseQuoted } from "./parse-quoted.ts";
import { parseDoBlock, parseFn, parseParentheses } from "./parse-statements.ts";
import { Token } from "./token.ts";

/** Where an expression stands, which decides what a call in it may take. */
export const enum Place {
  Free,
  /** In the arguments of a call without parentheses: a `do` belongs to that call. */
  Argument,
  /** After `%`: the braces that follow are no argument. */
  StructName,
}

/** An expression whose operators bind at least as tightly as `least`. With `takesKey`, a lone key may stand for it. */
export function parseExpression(cursor: Cursor, least: Precedence, place: Place, takesKey: boolean = false): Expr {
  const operand = cursor.at(Token.Operator) ? parsePrefix(cursor, place) : parsePrimary(cursor, place);
  if (operand.kind === Kind.Key || operand.kind === Kind.QuotedKey) {
    if (takesKey) return operand;
    throw new SourceError("a keyword list needs brackets here", operand.offset);
  }
  if (cursor.token === Token.Comma || cursor.token >= Token.CloseParen) return operand;
  return parseInfix(
    cursor,
    least === Precedence.Attribute ? operand : parsePostfix(cursor, operand, place),
    least,
    place,
  );
}

export function parseInfix(cursor: Cursor, first: Expr, least: Precedence, place: Place): Expr {
  let left = first;
  while (cursor.at(Token.Operator)) {
    const { operator } = cursor.lexer;
    const { precedence } = operator;
    // At the start of a line, + and - are signs.
    if (precedence === Precedence.None || precedence < least || (cursor.newlines > 0 && precedence === Precedence.Sum))
      break;
    const { offset, line, newlines } = cursor;
    cursor.descend(1);
    cursor.advance();
    const hasNewline = newlines > 0 || cursor.newlines > 0;
    let right = parseExpression(
      cursor,
      operator.bindsRight ? precedence : precedence + 1,
      place,
      precedence === Precedence.When,
    );
    if (right.kind === Kind.Key || right.kind === Kind.QuotedKey) right = parseKeywords(cursor, right, place, true);
    cursor.ascend(1);
    left = combine(operator, left, right, offset, line, hasNewline);
  }
  return left;
}

function combine(operator: Operator, left: Expr, right: Expr, offset: number, line: number, hasNewline: boolean): Expr {
  if (operator === NOT_IN)
    return new Expr(Kind.Unary, offset, line, "not", [new Expr(Kind.Binary, offset, line, "in", [left, right])]);
  // Elixir still reads `not a in b` as `not(a in b)`.
  if (operator.precedence === Precedence.In && isNegation(left) && left.offset <= left.items[0].offset) {
    return left.with({ items: [new Expr(Kind.Binary, offset, line, "in", [left.items[0], right])] });
  }
  const isStep = operator.precedence === Precedence.Step;
  if (isStep && !isBinary(left, "..")) throw new SourceError('"//" must follow a range, as in 1..9//2', offset);
  const binary = new Expr(Kind.Binary, offset, isStep ? left.line : line, operator.text, [left, right]);
  binary.hasNewline = hasNewline;
  return binary;
}

/** Whether the token can begin an operand, on the line of the token before. */
function startsOperand(cursor: Cursor): boolean {
  if (cursor.newlines > 0) return false;
  return (
    cursor.token < Token.Operator ||
    (cursor.token === Token.Operator && cursor.lexer.operator.prefix !== Precedence.None)
  );
}

function parsePrefix(cursor: Cursor, place: Place): Expr {
  const { offset, line } = cursor;
  const { text, prefix } = cursor.lexer.operator;
  if (prefix === Precedence.None && text !== ".." && text !== "//") throw cursor.unexpected();
  cursor.advance();
  if (
    text === ".." ||
    (text === "..." && (!startsOperand(cursor) || (place === Place.StructName && cursor.at(Token.OpenBrace))))
  ) {
    return new Expr(Kind.BareOperator, offset, line, text);
  }

  cursor.descend(NESTING_COST);
  let operand = parseExpression(cursor, text === "//" ? Precedence.Unary : prefix, place);
  // After a do block, the operand runs on through every operator that follows.
  if (cursor.blockEnd === cursor.previousEnd) operand = parseInfix(cursor, operand, Precedence.None, place);
  cursor.ascend(NESTING_COST);
  if (operand.kind === Kind.Variable && OPERATORS.has(operand.text))
    throw new SourceError(`unexpected "${operand.text}"`, operand.offset);
  // The two slashes of `&//2`.
  if (text === "//")
    return new Expr(Kind.Binary, offset, line, "/", [new Expr(Kind.Variable, offset, line, "/"), operand]);
  return new Expr(Kind.Unary, offset, line, text, [operand]);
}

function parseLeaf(cursor: Cursor, kind: Kind): Expr {
  const leaf = new Expr(kind, cursor.offset, cursor.line, cursor.lexer.text);
  cursor.advance();
  return leaf;
}

function parseCaptureArgument(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  cursor.advance();
  const number = parseLeaf(cursor, Kind.Number);
  if (!isInteger(number)) throw new SourceError('expected a whole number after "&"', number.offset);
  return new Expr(Kind.CaptureArgument, offset, line, integerValue(number.text));
}

function parsePrimary(cursor: Cursor, place: Place): Expr {
  switch (cursor.token) {
    case Token.Identifier: {
      const { offset, line } = cursor;
      const name = cursor.lexer.text;
      cursor.advance();
      return (
        parseCall(cursor, Kind.LocalCall, offset, line, name, undefined, place) ??
        new Expr(Kind.Variable, offset, line, name)
      );
    }
    case Token.Alias:
      return parseLeaf(cursor, Kind.Alias);
    case Token.Atom:
      return parseLeaf(cursor, Kind.Atom);
    case Token.Number:
      return parseLeaf(cursor, Kind.Number);
    case Token.Key:
      return parseLeaf(cursor, Kind.Key);
    case Token.CaptureSign:
      return parseCaptureArgument(cursor);
    case Token.OpenQuote:
      return parseQuoted(cursor);
    case Token.OpenParen:
      return parseParentheses(cursor);
    case Token.OpenBracket:
      return parseContainer(cursor, Kind.List, Token.CloseBracket);
    case Token.OpenBrace:
      return parseContainer(cursor, Kind.Tuple, Token.CloseBrace);
    case Token.OpenBits:
      return parseContainer(cursor, Kind.Bitstring, Token.CloseBits);
    case Token.Percent:
      return parseMap(cursor);
    case Token.Fn:
      return parseFn(cursor);
    default:
      throw cursor.unexpected();
  }
}

function parsePostfix(cursor: Cursor, first: Expr, place: Place): Expr {
  let head = first;
  while (cursor.blockEnd !== cursor.previousEnd) {
    if (cursor.at(Token.Dot)) head = parseMember(cursor, head, place);
    else if (cursor.continuesWith(Token.OpenBracket))
      head = parseContainer(cursor, Kind.Access, Token.CloseBracket, head);
    else break;
  }
  return head;
}

/** What follows `head` and a dot. */
function parseMember(cursor: Cursor, head: Expr, place: Place): Expr {
  const { offset: dotOffset, line: dotLine } = cursor;
  cursor.advance();
  if (cursor.at(Token.OpenBrace)) return parseContainer(cursor, Kind.MultiAlias, Token.CloseBrace, head);
  if (cursor.at(Token.OpenParen))
    return parseParenthesizedCall(cursor, Kind.AnonymousCall, dotOffset, dotLine, "", head, place);

  const { offset, line } = cursor;
  let name = cursor.lexer.text;
  if (cursor.at(Token.Alias)) {
    cursor.advance();
    if (head.kind === Kind.Alias)
      return new Expr(Kind.Alias, head.offset, head.line, `${head.text}.${name}`, NO_ITEMS, head.head);
    return new Expr(Kind.Alias, offset, dotLine, name, NO_ITEMS, head);
  }
  let delimiter = "";
  if (cursor.at(Token.OpenQuote)) {
    const quoted = parseQuoted(cursor);
    const text = quoted.kind <= Kind.Charlist && quoted.delimiter.length === 1 ? plainTextOf(quoted) : undefined;
    if (text === undefined) throw new SourceError('expected a name after ".", without interpolation', offset);
    name = text;
    delimiter = quoted.delimiter;
  } else {
    if (!cursor.at(Token.Identifier)) throw cursor.unexpected();
    cursor.advance();
  }
  const call =
    parseCall(cursor, Kind.RemoteCall, offset, line, name, head, place) ??
    new Expr(Kind.RemoteCall, offset, line, name, NO_ITEMS, head);
  (call.kind === Kind.ChainedCall ? (call.head as Expr) : call).delimiter = delimiter;
  return call;
}

/** Whether the token after a name begins its first argument: `f -1` is a call, and `f - 1` and `f-1` are not. */
function startsBareArgument(cursor: Cursor, place: Place): boolean {
  if (!startsOperand(cursor) || place === Place.StructName) return false;
  if (cursor.token === Token.OpenBracket) return !cursor.touchesPrevious;
  if (cursor.token !== Token.Operator || cursor.lexer.operator.precedence === Precedence.None) return true;
  const next = cursor.lexer.source.charCodeAt(cursor.lexer.end);
  return !cursor.touchesPrevious && !isWhitespace(next) && next !== Char.Backslash;
}

/** The call that a name begins, or undefined where neither arguments nor a block follow it. */
function parseCall(
  cursor: Cursor,
  kind: Kind,
  offset: number,
  line: number,
  name: string,
  head: Expr | undefined,
  place: Place,
): Expr | undefined {
  if (cursor.token === Token.OpenParen && cursor.touchesPrevious)
    return parseParenthesizedCall(cursor, kind, offset, line, name, head, place);
  let items: Expr[] | undefined;
  if (startsBareArgument(cursor, place)) {
    cursor.descend(NESTING_COST);
    items = parseBareArguments(cursor, parseItem(cursor, Place.Argument));
    cursor.ascend(NESTING_COST);
  }
  if (place === Place.Free && cursor.at(Token.Do)) (items ??= []).push(parseDoBlock(cursor));
  return items && new Expr(kind, offset, line, name, items, head);
}

function parseParenthesizedCall(
  cursor: Cursor,
  kind: Kind,
  offset: number,
  line: number,
  name: string,
  head: Expr | undefined,
  place: Place,
): Expr {
  cursor.open(Token.CloseParen);
  const hasNewline = cursor.newlines > 0;
  const items = parseItems(cursor, true);
  const closeLine = cursor.close();
  const hasBlock = place === Place.Free && cursor.at(Token.Do);
  if (hasBlock) items.push(parseDoBlock(cursor));
  const call = new Expr(kind, offset, line, name, items, head);
  call.hasNewline = hasNewline;
  call.closeLine = closeLine;
  if (hasBlock || kind === Kind.ChainedCall || !cursor.continuesWith(Token.OpenParen)) return call;
  return parseParenthesizedCall(cursor, Kind.ChainedCall, offset, line, "", call, place);
}
