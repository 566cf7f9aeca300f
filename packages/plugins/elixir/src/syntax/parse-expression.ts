import { SourceError } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import { changed, type Expr, isBinary, isInteger, isNegation, Kind, makeExpr, NO_ITEMS, plainTextOf } from "./ast.ts";
import { isWhitespace } from "./characters.ts";
import { type Cursor, NESTING_COST } from "./cursor.ts";
import { integerValue } from "./numbers.ts";
import { NOT_IN, type Operator, OPERATORS, Precedence } from "./operators.ts";
import { keepBareArguments, keepItems, parseContainer, parseKeywords, parseMap } from "./parse-arguments.ts";
import { parsePlainString, parseQuoted } from "./parse-quoted.ts";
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

/** What a key means where an expression is expected. */
export const enum Keys {
  Refused,
  /** It stands for itself. */
  Lone,
  /** It starts a keyword list outside any brackets. */
  Bare,
  /** It starts a keyword list that a bracket ends. */
  InBrackets,
}

/** The kind of node for each token up to `Token.Key`. */
const LEAF_KINDS = [Kind.Variable, Kind.Alias, Kind.Atom, Kind.Number, Kind.Key];

/** An expression whose operators bind at least as tightly as `least`. */
export function parseExpression(cursor: Cursor, least: Precedence, place: Place, keys: Keys): Expr {
  const { token, offset, line, text, plainEnd } = cursor;
  let operand: Expr;
  if (token > Token.Key) {
    operand = token === Token.PlainString ? parsePlainString(cursor) : parseCompound(cursor, place);
  } else {
    cursor.advance();
    operand =
      token === Token.Identifier && startsCall(cursor, place)
        ? parseCall(cursor, Kind.LocalCall, offset, line, text, undefined, plainEnd, place)
        : makeExpr(LEAF_KINDS[token], offset, line, text, NO_ITEMS, undefined, plainEnd);
  }
  if (token === Token.Key || (token === Token.OpenQuote && operand.kind === Kind.QuotedKey)) {
    if (keys >= Keys.Bare) return parseKeywords(cursor, operand, place, keys === Keys.Bare);
    if (keys === Keys.Lone) return operand;
    throw new SourceError("a keyword list needs brackets here", operand.offset);
  }

  for (;;) {
    const next = cursor.token;
    if (next === Token.Operator) return parseInfix(cursor, operand, least, place);
    if (next !== Token.Dot && (next !== Token.OpenBracket || cursor.newlines > 0)) return operand;
    if (least === Precedence.Attribute || cursor.blockEnd === cursor.previousEnd) return operand;
    operand =
      next === Token.Dot
        ? parseMember(cursor, operand, place)
        : parseContainer(cursor, Kind.Access, Token.CloseBracket, operand);
  }
}

export function parseInfix(cursor: Cursor, first: Expr, least: Precedence, place: Place): Expr {
  let left = first;
  while (cursor.token === Token.Operator) {
    const { operator } = cursor;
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
      precedence === Precedence.When ? Keys.Lone : Keys.Refused,
    );
    if (right.kind === Kind.Key || right.kind === Kind.QuotedKey) right = parseGuardKeywords(cursor, right, place);
    cursor.ascend(1);
    left = combine(operator, left, right, offset, line, hasNewline);
  }
  return left;
}

/** The `a: b` of `when a: b`. */
function parseGuardKeywords(cursor: Cursor, firstKey: Expr, place: Place): Expr {
  cursor.descend(2);
  const keywords = parseKeywords(cursor, firstKey, place, true);
  cursor.ascend(2);
  return keywords;
}

function combine(operator: Operator, left: Expr, right: Expr, offset: number, line: number, hasNewline: boolean): Expr {
  if (operator === NOT_IN)
    return makeExpr(Kind.Unary, offset, line, "not", [makeExpr(Kind.Binary, offset, line, "in", [left, right])]);
  // Elixir still reads `not a in b` as `not(a in b)`.
  if (operator.precedence === Precedence.In && isNegation(left) && left.offset <= left.items[0].offset) {
    return changed(left, { items: [makeExpr(Kind.Binary, offset, line, "in", [left.items[0], right])] });
  }
  const isStep = operator.precedence === Precedence.Step;
  if (isStep && !isBinary(left, "..")) throw new SourceError('"//" must follow a range, as in 1..9//2', offset);
  const binary = makeExpr(Kind.Binary, offset, isStep ? left.line : line, operator.text, [left, right]);
  binary.hasNewline = hasNewline;
  return binary;
}

/** Whether the token can begin an operand, on the line of the token before. */
function startsOperand(cursor: Cursor): boolean {
  if (cursor.newlines > 0) return false;
  return (
    cursor.token < Token.Operator || (cursor.token === Token.Operator && cursor.operator.prefix !== Precedence.None)
  );
}

function parsePrefix(cursor: Cursor, place: Place): Expr {
  const { offset, line } = cursor;
  const { text, prefix } = cursor.operator;
  if (prefix === Precedence.None && text !== ".." && text !== "//") throw cursor.unexpected();
  cursor.advance();
  if (
    text === ".." ||
    (text === "..." && (!startsOperand(cursor) || (place === Place.StructName && cursor.at(Token.OpenBrace))))
  ) {
    cursor.hasBareRange ||= text === "..";
    return makeExpr(Kind.BareOperator, offset, line, text);
  }

  cursor.descend(NESTING_COST);
  let operand = parseExpression(cursor, text === "//" ? Precedence.Unary : prefix, place, Keys.Refused);
  // After a do block, the operand runs on through every operator that follows.
  if (cursor.blockEnd === cursor.previousEnd) operand = parseInfix(cursor, operand, Precedence.None, place);
  cursor.ascend(NESTING_COST);
  if (operand.kind === Kind.Variable && OPERATORS.has(operand.text))
    throw new SourceError(`unexpected "${operand.text}"`, operand.offset);
  // The two slashes of `&//2`.
  if (text === "//")
    return makeExpr(Kind.Binary, offset, line, "/", [makeExpr(Kind.Variable, offset, line, "/"), operand]);
  return makeExpr(Kind.Unary, offset, line, text, [operand]);
}

function parseCaptureArgument(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  cursor.advance();
  const number = makeExpr(Kind.Number, cursor.offset, line, cursor.text);
  cursor.advance();
  if (!isInteger(number)) throw new SourceError('expected a whole number after "&"', number.offset);
  return makeExpr(Kind.CaptureArgument, offset, line, integerValue(number.text));
}

/** An operand of more than one token. */
function parseCompound(cursor: Cursor, place: Place): Expr {
  switch (cursor.token) {
    case Token.Operator:
      return parsePrefix(cursor, place);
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

/** What follows `head` and a dot. */
function parseMember(cursor: Cursor, head: Expr, place: Place): Expr {
  const { offset: dotOffset, line: dotLine } = cursor;
  cursor.advance();
  const { token, offset, line, text, plainEnd } = cursor;
  if (token > Token.Alias) return parseRareMember(cursor, head, dotOffset, dotLine, place);
  cursor.advance();
  if (token === Token.Identifier) return parseRemoteCall(cursor, offset, line, text, head, plainEnd, place);
  if (head.kind !== Kind.Alias) return makeExpr(Kind.Alias, offset, dotLine, text, NO_ITEMS, head, plainEnd);
  const end = head.plainEnd + 1 === offset ? plainEnd : 0;
  return makeExpr(Kind.Alias, head.offset, head.line, head.text + "." + text, NO_ITEMS, head.head, end);
}

/** `head.{A, B}`, `head.(a)` or `head."name"`, with the cursor past the dot. */
function parseRareMember(cursor: Cursor, head: Expr, dotOffset: number, dotLine: number, place: Place): Expr {
  const { token, offset, line } = cursor;
  if (token === Token.OpenBrace) return parseContainer(cursor, Kind.MultiAlias, Token.CloseBrace, head);
  if (token === Token.OpenParen)
    return parseParenthesizedCall(cursor, Kind.AnonymousCall, dotOffset, dotLine, "", head, 0, place);
  if (token !== Token.OpenQuote) throw cursor.unexpected();

  const quoted = parseQuoted(cursor);
  const name = quoted.kind <= Kind.Charlist && quoted.delimiter.length === 1 ? plainTextOf(quoted) : undefined;
  if (name === undefined) throw new SourceError('expected a name after ".", without interpolation', offset);
  const call = parseRemoteCall(cursor, offset, line, name, head, 0, place);
  (call.kind === Kind.ChainedCall ? (call.head as Expr) : call).delimiter = quoted.delimiter;
  return call;
}

function parseRemoteCall(
  cursor: Cursor,
  offset: number,
  line: number,
  name: string,
  head: Expr,
  plainEnd: number,
  place: Place,
): Expr {
  return startsCall(cursor, place)
    ? parseCall(cursor, Kind.RemoteCall, offset, line, name, head, plainEnd, place)
    : makeExpr(Kind.RemoteCall, offset, line, name, NO_ITEMS, head, plainEnd);
}

/** Whether arguments or a block follow a name: `f -1` is a call, and `f - 1` and `f-1` are not. */
function startsCall(cursor: Cursor, place: Place): boolean {
  const { token } = cursor;
  if (token > Token.Operator) return token === Token.Do && place === Place.Free;
  const touches = cursor.offset === cursor.previousEnd;
  if (token === Token.OpenParen && touches) return true;
  if (cursor.newlines > 0 || place === Place.StructName) return false;
  if (token !== Token.Operator) return token !== Token.OpenBracket || !touches;
  const { prefix, precedence } = cursor.operator;
  const next = cursor.codes[cursor.end];
  if (prefix === Precedence.None) return false;
  return precedence === Precedence.None || (!touches && !isWhitespace(next) && next !== Char.Backslash);
}

/** The call that a name begins, where `startsCall`. */
function parseCall(
  cursor: Cursor,
  kind: Kind,
  offset: number,
  line: number,
  name: string,
  head: Expr | undefined,
  plainEnd: number,
  place: Place,
): Expr {
  const { token, waiting } = cursor;
  if (token === Token.OpenParen && cursor.offset === cursor.previousEnd)
    return parseParenthesizedCall(cursor, kind, offset, line, name, head, plainEnd, place);
  if (token !== Token.Do) {
    cursor.descend(NESTING_COST);
    keepBareArguments(cursor, parseExpression(cursor, Precedence.None, Place.Argument, Keys.Bare));
    cursor.ascend(NESTING_COST);
  }
  if (cursor.token === Token.Do && place === Place.Free) cursor.keep(parseDoBlock(cursor));
  return makeExpr(kind, offset, line, name, cursor.takeFrom(waiting), head, plainEnd);
}

function parseParenthesizedCall(
  cursor: Cursor,
  kind: Kind,
  offset: number,
  line: number,
  name: string,
  head: Expr | undefined,
  plainEnd: number,
  place: Place,
): Expr {
  const { waiting } = cursor;
  cursor.open(Token.CloseParen);
  const hasNewline = cursor.newlines > 0;
  keepItems(cursor, true);
  const closeLine = cursor.close();
  const { token, newlines } = cursor;
  const hasBlock = token === Token.Do && place === Place.Free;
  if (hasBlock) cursor.keep(parseDoBlock(cursor));
  const call = makeExpr(kind, offset, line, name, cursor.takeFrom(waiting), head, plainEnd);
  call.hasNewline = hasNewline;
  call.closeLine = closeLine;
  if (token !== Token.OpenParen || newlines > 0 || kind === Kind.ChainedCall) return call;
  return parseParenthesizedCall(cursor, Kind.ChainedCall, offset, line, "", call, 0, place);
}
