import { SourceError } from "@dotfmt/plugin";
import { changed, type Expr, isBinary, isNegation, Kind, makeExpr, NO_ITEMS, type Program } from "./ast.ts";
import { Cursor } from "./cursor.ts";
import { Precedence } from "./operators.ts";
import { keepBareArguments } from "./parse-arguments.ts";
import { Keys, parseExpression, Place } from "./parse-expression.ts";
import { Token } from "./token.ts";

/** The result shares nothing with an earlier one, so what a printer did to that cannot reach the check. */
export function parse(source: string): Program {
  const cursor = new Cursor(source);
  const body = parseBody(cursor, false);
  if (!cursor.at(Token.EndOfFile)) throw cursor.unexpected();
  const { codes, comments, sigils, hasBareRange } = cursor;
  return { source, codes, body, comments, sigils, hasBareRange };
}

const isSplice = (expr: Expr): boolean =>
  expr.kind === Kind.LocalCall && expr.items.length === 1 && expr.text === "unquote_splicing";

function wrapInBlock(expr: Expr): Expr {
  return makeExpr(Kind.Block, expr.offset, 0, "", [expr]);
}

function blockOf(statements: readonly Expr[], offset: number): Expr {
  if (statements.length !== 1) return makeExpr(Kind.Block, offset, 0, "", statements);
  // A lone splice may stand for many statements, so it stays in a block.
  return isSplice(statements[0]) ? wrapInBlock(statements[0]) : statements[0];
}

interface ClauseHead {
  readonly patterns: Expr;
  readonly offset: number;
  readonly line: number;
  readonly hasNewline: boolean;
}

/** In `a, b when c ->`, the guard was read as part of `b`, but belongs to all the patterns. */
function patternsOf(items: readonly Expr[], offset: number): Expr {
  const last = items.length === 0 ? undefined : items[items.length - 1];
  if (last === undefined || !isBinary(last, "when")) {
    return last?.kind === Kind.Patterns ? last : makeExpr(Kind.Patterns, offset, 0, "", items);
  }
  const guarded = last.items[0];
  if (guarded.kind === Kind.Patterns) return last;
  return changed(last, {
    items: [makeExpr(Kind.Patterns, offset, last.line, "", items.with(-1, guarded)), last.items[1]],
  });
}

function parseArrow(cursor: Cursor, items: readonly Expr[], start: number): ClauseHead {
  if (!cursor.at(Token.Arrow))
    throw cursor.token >= Token.CloseParen && items.length > 1 ? missingArrow(start) : cursor.unexpected();
  const { offset, line, newlines } = cursor;
  cursor.advance();
  return { patterns: patternsOf(items, start), offset, line, hasNewline: newlines > 0 || cursor.newlines > 0 };
}

const missingArrow = (offset: number): SourceError => new SourceError('expected "->" after these patterns', offset);

function clauseOf({ patterns, offset, line, hasNewline }: ClauseHead, statements: readonly Expr[]): Expr {
  const body = statements.length === 0 ? makeExpr(Kind.Atom, offset, line, "nil") : blockOf(statements, offset);
  const clause = makeExpr(Kind.Clause, offset, line, "", [patterns, body]);
  clause.hasNewline = hasNewline;
  return clause;
}

const needsArrow = ({ kind, items, text }: Expr): boolean =>
  kind === Kind.Keywords ||
  kind === Kind.Patterns ||
  (kind === Kind.Binary && items[0].kind === Kind.Patterns && text === "when");

/**
 * Keeps statements up to a closing token or, with `takesClauses`, up to the arrow or first pattern of a clause.
 * Gives that pattern. The place where a clause starts is left in `statementStart`.
 */
function keepStatements(cursor: Cursor, takesClauses: boolean): Expr | undefined {
  if (cursor.token === Token.Semicolon) cursor.advance();
  while (cursor.token < Token.CloseParen) {
    const start = (cursor.statementStart = cursor.offset);
    if (cursor.token === Token.Arrow) break;
    const statement = parseExpression(cursor, Precedence.None, Place.Free, Keys.Bare);
    const next = cursor.token as Token;
    const isPattern = needsArrow(statement);
    if (takesClauses && (isPattern || next === Token.Arrow || (next === Token.Comma && cursor.newlines === 0))) {
      cursor.statementStart = start;
      return statement;
    }
    if (isPattern) throw new SourceError("a keyword list needs brackets here", start);
    cursor.keep(statement);
    if (next === Token.Semicolon) cursor.advance();
    else if (next < Token.CloseParen && cursor.newlines === 0) throw cursor.unexpected();
    statement.blankAfter = cursor.newlines > 1;
  }
  return undefined;
}

/**
 * Statements, or clauses, up to a closing token. Directly inside parentheses, `(a, b)` gives `Patterns`.
 */
export function parseBody(cursor: Cursor, takesClauses: boolean, inParentheses: boolean = false): Expr {
  const { offset, waiting } = cursor;
  let head: ClauseHead | undefined;
  for (;;) {
    const firstStatement = cursor.waiting;
    const firstPattern = keepStatements(cursor, takesClauses);
    const statements = cursor.takeFrom(firstStatement);
    if (firstPattern === undefined && cursor.token !== Token.Arrow) {
      if (head === undefined) return blockOf(statements, offset);
      cursor.keep(clauseOf(head, statements));
      return makeExpr(Kind.Clauses, offset, 0, "", cursor.takeFrom(waiting));
    }

    if (!takesClauses) throw cursor.unexpected();
    const start = cursor.statementStart;
    if (firstPattern !== undefined) keepBareArguments(cursor, firstPattern);
    const items = cursor.takeFrom(firstStatement);
    if (inParentheses && !head && statements.length === 0 && cursor.token === Token.CloseParen)
      return makeExpr(Kind.Patterns, start, 0, "", items);
    if (head) cursor.keep(clauseOf(head, statements));
    const next = parseArrow(cursor, items, start);
    if (!head && statements.length > 0)
      throw new SourceError('unexpected "->": the first statement here is not a clause', next.offset);
    head = next;
  }
}

export function parseParentheses(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  const startsStatement = offset === cursor.statementStart;
  cursor.open(Token.CloseParen);
  const isEmpty = cursor.at(Token.CloseParen);
  let body = parseBody(cursor, true, true);
  const closeLine = cursor.close();

  const isHead =
    startsStatement &&
    (cursor.at(Token.Arrow) || (cursor.at(Token.Operator) && cursor.operator.precedence === Precedence.When));
  if (body.kind === Kind.Patterns || (isEmpty && isHead)) {
    if (!isHead)
      throw new SourceError('unexpected parentheses around arguments; a call has no space before its "("', offset);
    return makeExpr(Kind.Patterns, offset, cursor.at(Token.Arrow) ? 0 : cursor.line, "", body.items);
  }
  if (
    (body.kind === Kind.Block && (body.items.length > 1 || body.items.some(isSplice))) ||
    (body.kind === Kind.Clauses && body.closeLine === 0)
  ) {
    body = makeExpr(body.kind, offset, body.line === 0 ? line : body.line, "", body.items);
    body.closeLine = closeLine;
  } else if (isNegation(body)) {
    body = wrapInBlock(body);
  }
  body.parenthesized = true;
  return body;
}

export function parseFn(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  cursor.open(Token.End);
  const hasNewline = cursor.newlines > 0 && !cursor.at(Token.Arrow);
  const body = parseBody(cursor, true);
  const closeLine = cursor.close();
  if (body.kind !== Kind.Clauses || body.closeLine !== 0)
    throw new SourceError('this "fn" needs a clause with "->"', offset);
  const fn = makeExpr(Kind.Fn, offset, line, "", body.items);
  fn.hasNewline = hasNewline;
  fn.closeLine = closeLine;
  return fn;
}

export function parseDoBlock(cursor: Cursor): Expr {
  const { offset: blockOffset, line: blockLine, waiting } = cursor;
  do {
    const { offset, line, text } = cursor;
    if (offset === blockOffset) cursor.open(Token.End);
    else cursor.advance();
    cursor.keep(makeExpr(Kind.Section, offset, line, text, NO_ITEMS, parseBody(cursor, true)));
  } while (cursor.token === Token.Section);
  const block = makeExpr(Kind.DoBlock, blockOffset, blockLine, "", cursor.takeFrom(waiting));
  block.closeLine = cursor.close();
  cursor.blockEnd = cursor.previousEnd;
  return block;
}
