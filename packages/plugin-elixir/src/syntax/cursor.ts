import { positionAt, SourceError } from "@dotfmt/plugin";
import { type Comment, type Expr, MOST_NESTING } from "./ast.ts";
import { Lexer } from "./lexer.ts";
import { Token } from "./token.ts";

const PAIRS = new Map<Token, readonly [string, string]>([
  [Token.CloseParen, ["(", ")"]],
  [Token.CloseBracket, ["[", "]"]],
  [Token.CloseBrace, ["{", "}"]],
  [Token.CloseBits, ["<<", ">>"]],
  [Token.CloseInterpolation, ["#{", "}"]],
]);

/** The parser's place in the tokens. It passes over whitespace, and collects the comments. */
export class Cursor {
  readonly lexer: Lexer;
  readonly comments: Comment[] = [];
  readonly sigils: Expr[] = [];
  token: Token = Token.EndOfFile;
  /** Where the token starts. */
  offset = 0;
  line = 1;
  /** The line breaks between the token and the last token or comment. */
  newlines = 0;
  previousEnd = 0;
  /** Where the latest `do` block ended. */
  blockEnd = -1;
  /** Where the statement that is being parsed starts. */
  statementStart = 0;

  private depth = 0;
  private readonly openers: number[] = [];
  private readonly closers: Token[] = [];

  constructor(source: string) {
    this.lexer = new Lexer(source);
    this.advance();
  }

  advance(): void {
    const { lexer } = this;
    const followsDot = this.token === Token.Dot;
    let newlines = 0;
    let comment: Comment | undefined;
    this.previousEnd = lexer.end;
    lexer.skipSpace();
    for (;;) {
      const { line } = lexer;
      const token = lexer.next();
      if (token === Token.Newline) {
        newlines++;
        if (comment !== undefined) comment.newlinesAfter = newlines;
      } else if (token === Token.Comment) {
        const text = lexer.source.slice(lexer.start, lexer.source[lexer.end - 1] === "\r" ? lexer.end - 1 : lexer.end);
        const newlinesBefore = followsDot ? 0 : this.previousEnd === 0 && newlines === 0 ? 1 : newlines;
        comment = { text, offset: lexer.start, line, newlinesBefore, newlinesAfter: 0 };
        this.comments.push(comment);
        newlines = 0;
      } else if (token !== Token.Space) {
        this.token = token;
        this.offset = lexer.start;
        this.line = line;
        this.newlines = newlines;
        return;
      }
    }
  }

  at(token: Token): boolean {
    return this.token === token;
  }

  /** Whether the token is this one, on the line of the token before. */
  continuesWith(token: Token): boolean {
    return this.token === token && this.newlines === 0;
  }

  atOperator(text: string): boolean {
    return this.token === Token.Operator && this.lexer.operator.text === text;
  }

  get touchesPrevious(): boolean {
    return this.offset === this.previousEnd;
  }

  /** Counts a level of recursion, until `ascend`. An operator costs 1. */
  descend(cost: number): void {
    this.depth += cost;
    if (this.depth > MOST_NESTING * NESTING_COST)
      throw new SourceError(`this code nests more than ${MOST_NESTING} deep`, this.offset);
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
    if (this.token !== this.closers[this.closers.length - 1]) throw this.unexpected();
    const { line } = this;
    this.ascend(NESTING_COST);
    this.openers.pop();
    this.closers.pop();
    this.advance();
    return line;
  }

  unexpected(): SourceError {
    const { source, start, end } = this.lexer;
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

/** A level of brackets takes about as much stack as this many operators. */
export const NESTING_COST = 6;
