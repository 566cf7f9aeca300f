import { positionAt, SourceError } from "@dotfmt/plugin";
import { type Expr, MOST_NESTING, NO_ITEMS } from "./ast.ts";
import { Lexer } from "./lexer.ts";
import { Token } from "./token.ts";

const PAIRS = new Map<Token, readonly [string, string]>([
  [Token.CloseParen, ["(", ")"]],
  [Token.CloseBracket, ["[", "]"]],
  [Token.CloseBrace, ["{", "}"]],
  [Token.CloseBits, ["<<", ">>"]],
  [Token.CloseInterpolation, ["#{", "}"]],
]);

/** A level of brackets takes about as much stack as this many operators. */
export const NESTING_COST = 6;

/** The parser's place in the tokens, and in the brackets and lists that are open. */
export class Cursor extends Lexer {
  readonly sigils: Expr[] = NO_ITEMS.slice();
  hasBareRange = false;
  /** Where the latest `do` block ended. */
  blockEnd = -1;
  /** Where the statement that is being parsed starts. */
  statementStart = 0;
  /** How many items wait for their lists to end. */
  waiting = 0;

  private readonly items: Expr[] = NO_ITEMS.slice();
  private depth = 0;
  private readonly openers: number[] = [];
  private readonly closers: Token[] = [];

  constructor(source: string) {
    super(source);
    this.advance();
  }

  /** As `token === wanted`, where the compiler would take the token for unchanged since an earlier test. */
  at(wanted: Token): boolean {
    return this.token === wanted;
  }

  /** Adds an item to the innermost list. */
  keep(item: Expr): void {
    this.items[this.waiting++] = item;
  }

  /** Ends the list that began when `waiting` was `first`. An array that grew by itself would keep room to spare. */
  takeFrom(first: number): readonly Expr[] {
    const { items, waiting } = this;
    this.waiting = first;
    if (waiting === first + 1) return [items[first]];
    if (waiting === first + 2) return [items[first], items[first + 1]];
    return waiting === first ? NO_ITEMS : items.slice(first, waiting);
  }

  /** Counts a level of recursion, until `ascend`. An operator costs 1. */
  descend(cost: number): void {
    if ((this.depth += cost) > MOST_NESTING * NESTING_COST) throw this.tooDeep();
  }

  ascend(cost: number): void {
    this.depth -= cost;
  }

  /** Passes an opening token, and remembers it for messages. */
  open(closer: Token): void {
    this.descend(NESTING_COST);
    this.openers.push(this.offset);
    this.closers.push(closer);
    this.advance();
  }

  /** Passes the token that closes the latest opener, and returns its line. */
  close(): number {
    const { closers, line } = this;
    if (this.token !== closers[closers.length - 1]) throw this.unexpected();
    this.depth -= NESTING_COST;
    this.openers.pop();
    closers.pop();
    this.advance();
    return line;
  }

  private tooDeep(): SourceError {
    return new SourceError(`this code nests more than ${MOST_NESTING} deep`, this.offset);
  }

  unexpected(): SourceError {
    const { source, offset: start } = this;
    const end = this.token === Token.PlainString ? start + 1 : this.end;
    const found =
      this.token === Token.EndOfFile
        ? "end of the code"
        : JSON.stringify(source.slice(start, Math.min(end, start + 40)).trim());
    const openerStart = this.openers.at(-1);
    const expected = this.closers.at(-1);
    if (this.token < Token.CloseParen || this.token === expected) return new SourceError(`unexpected ${found}`, start);
    if (openerStart === undefined || expected === undefined) {
      if (this.token === Token.EndOfFile) return new SourceError("the expression is incomplete", this.previousEnd);
      return new SourceError(`unexpected ${found}: nothing is open here`, start);
    }

    const [opener, closer] = PAIRS.get(expected) ?? [source.slice(openerStart, openerStart + 2), "end"];
    if (this.token === Token.EndOfFile)
      return new SourceError(`this "${opener}" is never closed: expected "${closer}" before the end`, openerStart);
    const { line, column } = positionAt(source, openerStart);
    return new SourceError(
      `unexpected ${found}: the "${opener}" at line ${line}, column ${column} still needs its "${closer}"`,
      start,
    );
  }
}
