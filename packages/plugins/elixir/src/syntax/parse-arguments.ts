import { SourceError } from "@dotfmt/plugin";
import { type Expr, hasDoBlock, isCall, Kind, makeExpr, NO_ITEMS, rootOf } from "./ast.ts";
import { type Cursor, NESTING_COST } from "./cursor.ts";
import { Precedence } from "./operators.ts";
import { Keys, parseExpression, parseInfix, Place } from "./parse-expression.ts";
import { Token } from "./token.ts";

const isKey = (expr: Expr): boolean => expr.kind === Kind.Key || expr.kind === Kind.QuotedKey;

/** Whether `expr` ends in a call like `f a, b`, which would swallow the commas of a list around it. */
function takesCommas(expr: Expr): boolean {
  const { items } = expr;
  if (expr.parenthesized || items.length === 0) return false;
  const last = items[items.length - 1];
  if (expr.kind === Kind.Unary || expr.kind === Kind.Binary) return takesCommas(last);
  return isCall(expr) && expr.closeLine === 0 && !hasDoBlock(expr) && (items.length > 1 || takesCommas(last));
}

function assertUnambiguous(expr: Expr): Expr {
  if (expr.closeLine === 0 && expr.kind >= Kind.LocalCall && takesCommas(expr))
    throw new SourceError("this nested call needs parentheses, to show whose arguments follow the comma", expr.offset);
  return expr;
}

export function parseKeywords(cursor: Cursor, firstKey: Expr, place: Place, isBare: boolean): Expr {
  const { waiting } = cursor;
  for (let key = firstKey; ;) {
    const value = parseExpression(cursor, Precedence.None, isBare ? Place.Argument : place, Keys.Refused);
    cursor.keep(makeExpr(Kind.Pair, key.offset, key.line, "", [key, isBare ? value : assertUnambiguous(value)]));
    if (cursor.token !== Token.Comma || cursor.newlines > 0) break;
    cursor.advance();
    const { offset, token } = cursor;
    if (token >= Token.CloseParen && !isBare) break;
    key = parseExpression(cursor, Precedence.None, place, Keys.Lone);
    if (!isKey(key)) throw new SourceError("unexpected expression after a keyword list; keywords come last", offset);
  }
  return makeExpr(Kind.Keywords, firstKey.offset, firstKey.line, "", cursor.takeFrom(waiting));
}

/** Keeps the arguments of a call without parentheses, or the patterns of a clause, given the first. */
export function keepBareArguments(cursor: Cursor, first: Expr): void {
  cursor.keep(first);
  while (cursor.token === Token.Comma && cursor.newlines === 0) {
    cursor.advance();
    cursor.keep(assertUnambiguous(parseExpression(cursor, Precedence.None, Place.Argument, Keys.Bare)));
  }
}

/** Keeps the items between a pair of brackets. The cursor is past the opener, and stays before the closer. */
export function keepItems(cursor: Cursor, isCall: boolean): void {
  for (let isFirst = true; cursor.token < Token.CloseParen; isFirst = false) {
    const item = parseExpression(cursor, Precedence.None, Place.Free, Keys.InBrackets);
    cursor.keep(isCall && isFirst ? item : assertUnambiguous(item));
    if (cursor.token !== Token.Comma || cursor.newlines > 0 || item.kind === Kind.Keywords) break;
    cursor.advance();
    if (cursor.token >= Token.CloseParen && isCall) throw cursor.unexpected();
  }
}

/** In a list or map, pairs are items like any other. */
function spreadKeywords(items: readonly Expr[]): readonly Expr[] {
  if (items.length === 0 || items[items.length - 1].kind !== Kind.Keywords) return items;
  const last = items[items.length - 1];
  return items.length === 1 ? last.items : items.slice(0, -1).concat(last.items);
}

/** A list, tuple, bitstring, `head[key]` or `head.{A, B}`. The cursor is at its opening bracket. */
export function parseContainer(cursor: Cursor, kind: Kind, closer: Token, head?: Expr): Expr {
  const { offset, line, waiting } = cursor;
  cursor.open(closer);
  const hasNewline = cursor.newlines > 0;
  keepItems(cursor, false);
  const items = cursor.takeFrom(waiting);
  if (kind === Kind.Access && items.length !== 1 && cursor.at(closer))
    throw new SourceError("expected one key between these brackets", offset);
  if ((kind === Kind.Tuple || kind === Kind.Bitstring) && items.length > 0 && items[0].kind === Kind.Keywords) {
    throw new SourceError("a keyword list needs brackets here", items[0].offset);
  }
  const container = makeExpr(kind, offset, line, "", kind === Kind.List ? spreadKeywords(items) : items, head);
  container.hasNewline = hasNewline;
  container.closeLine = cursor.close();
  return container;
}

function parseAssociation(cursor: Cursor, key: Expr): Expr {
  if (cursor.token !== Token.FatArrow) return key;
  cursor.advance();
  const value = parseExpression(cursor, Precedence.None, Place.Free, Keys.Refused);
  return makeExpr(Kind.Association, key.offset, key.line, "", [key, value]);
}

function parseEntries(cursor: Cursor, first: Expr): readonly Expr[] {
  const { waiting } = cursor;
  for (
    let entry = first;
    ;
    entry = parseAssociation(cursor, parseExpression(cursor, Precedence.None, Place.Free, Keys.InBrackets))
  ) {
    cursor.keep(entry);
    if (entry.kind === Kind.Keywords || cursor.token !== Token.Comma || cursor.newlines > 0) break;
    cursor.advance();
    if (cursor.token >= Token.CloseParen) break;
  }
  return spreadKeywords(cursor.takeFrom(waiting));
}

function parseMapItems(cursor: Cursor): readonly Expr[] {
  if (cursor.token >= Token.CloseParen) return NO_ITEMS;
  const first = parseExpression(cursor, Precedence.Capture, Place.Free, Keys.Lone);
  if (isKey(first)) return parseKeywords(cursor, first, Place.Free, false).items;
  if (cursor.token !== Token.Operator || cursor.operator.precedence !== Precedence.Union)
    return parseEntries(cursor, parseAssociation(cursor, parseInfix(cursor, first, Precedence.None, Place.Free)));

  const { offset, line } = cursor;
  cursor.advance();
  const entries = parseEntries(
    cursor,
    parseAssociation(cursor, parseExpression(cursor, Precedence.None, Place.Free, Keys.InBrackets)),
  );
  return [makeExpr(Kind.Update, offset, line, "", entries, first)];
}

/** Whether the name of a struct starts with something that takes parentheses before a dot, as none can after `%`. */
function startsInParentheses(name: Expr): boolean {
  const root = rootOf(name);
  if (root === name) return false;
  return (
    root.kind === Kind.Fn ||
    root.kind === Kind.BareOperator ||
    (root.kind === Kind.Unary && root.items[0].kind !== Kind.Variable)
  );
}

export function parseMap(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  cursor.advance();
  if (cursor.at(Token.OpenParen) || (cursor.at(Token.OpenBrace) && cursor.offset > cursor.previousEnd))
    throw new SourceError('expected "%{" or the name of a struct', offset);
  cursor.descend(NESTING_COST);
  const name = cursor.at(Token.OpenBrace)
    ? undefined
    : parseExpression(cursor, Precedence.Unary, Place.StructName, Keys.Refused);
  cursor.ascend(NESTING_COST);
  if (name && startsInParentheses(name)) throw new SourceError('expected "%{" or the name of a struct', offset);
  if (!cursor.at(Token.OpenBrace)) throw cursor.unexpected();
  cursor.open(Token.CloseBrace);
  const hasNewline = cursor.newlines > 0;
  const map = makeExpr(Kind.Map, offset, line, "", parseMapItems(cursor), name);
  map.hasNewline = hasNewline;
  map.closeLine = cursor.close();
  return map;
}
