import { Class, classOf, Code, trimBlanksEnd } from "./characters.ts";
import { characterEnd, nameEnd, numberEnd, quotedEnd, sigilEnd, tripleQuotedEnd, tripleQuotesAt } from "./literals.ts";
import { KEYWORDS, PUNCTUATION, Token } from "./token-kinds.ts";

/** One comment after code, or a run of lines that hold only a comment. */
export interface Comment {
  readonly lines: string[];
  readonly offset: number;
  readonly line: number;
  end: number;
  endLine: number;
}

/** Reads a text one token at a time. Between the tokens and the comments there is only whitespace. */
export class Scanner {
  readonly source: string;
  token: Token = Token.EndOfText;
  text = "";
  offset = 0;
  end = 0;
  line = 0;
  endLine = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  previousLine = -1;
  /** The comments passed so far. */
  comments: Comment[] = [];

  constructor(source: string) {
    this.source = source;
  }

  /** Goes to the first token from `offset` on, which is on `line`, and forgets the comments that lie beyond. */
  seek(offset: number, line: number): void {
    while (this.comments.length > 0 && this.comments[this.comments.length - 1].offset >= offset) this.comments.pop();
    this.end = offset;
    this.endLine = line;
    this.advance();
  }

  advance(): void {
    const { source } = this;
    let at = this.end;
    let line = this.endLine;
    this.previousEnd = at;
    this.previousLine = line;
    for (; at < source.length; at++) {
      const code = source.charCodeAt(at);
      if (code === Code.Space) continue;
      if (code === Code.Newline) line++;
      else if (code === Code.Percent) at = this.readComment(at, line) - 1;
      else if (classOf(code) !== Class.Blank) break;
    }
    this.offset = at;
    this.line = this.endLine = line;
    if (at < source.length) this.readToken(at);
    else this.take(Token.EndOfText, at);
  }

  private readComment(start: number, line: number): number {
    const newline = this.source.indexOf("\n", start);
    const end = newline === -1 ? this.source.length : newline;
    const text = trimBlanksEnd(this.source.slice(start, end));
    const last = this.comments.at(-1);
    const followsCode = last?.line === this.previousLine && this.previousEnd > 0;
    if (last && last.offset >= this.previousEnd && last.endLine === line - 1 && !followsCode) {
      last.lines.push(text);
      last.end = end;
      last.endLine = line;
    } else {
      this.comments.push({ lines: [text], offset: start, line, end, endLine: line });
    }
    return end;
  }

  private take(token: Token, end: number): void {
    this.token = token;
    this.end = end;
    this.text = this.source.slice(this.offset, end);
  }

  private takeLiteral(token: Token, end: number): void {
    this.take(token, end);
    for (let at = this.text.indexOf("\n"); at !== -1; at = this.text.indexOf("\n", at + 1)) this.endLine++;
  }

  private readToken(start: number): void {
    const { source } = this;
    const code = source.charCodeAt(start);
    switch (classOf(code)) {
      case Class.Lower:
        return this.readWord(start, code);
      case Class.Upper:
        return this.take(Token.Variable, nameEnd(source, start + 1));
      case Class.Digit:
        this.take(Token.Integer, numberEnd(source, start));
        if (this.text.includes(".")) this.token = Token.Float;
        return;
    }
    switch (code) {
      case Code.Quote: {
        const quotes = tripleQuotesAt(source, start);
        if (quotes) return this.takeLiteral(Token.Sigil, tripleQuotedEnd(source, start, quotes));
        return this.takeLiteral(Token.String, quotedEnd(source, start, '"', true));
      }
      case Code.Apostrophe:
        return this.takeLiteral(Token.Atom, quotedEnd(source, start, "'", true));
      case Code.Dollar:
        return this.takeLiteral(Token.Character, characterEnd(source, start));
      case Code.Tilde: {
        const end = sigilEnd(source, start);
        return end === undefined ? this.take(Token.Unknown, start + 1) : this.takeLiteral(Token.Sigil, end);
      }
      case Code.Period: {
        const next = start + 1 < source.length ? source.charCodeAt(start + 1) : Code.Space;
        if (next === Code.Percent || classOf(next) === Class.Blank) return this.take(Token.Stop, start + 1);
      }
    }
    this.readPunctuation(start, code);
  }

  private readWord(start: number, initial: number): void {
    this.take(Token.Atom, nameEnd(this.source, start + 1));
    if (initial >= KEYWORDS.length) return;
    for (const keyword of KEYWORDS[initial]) {
      if (keyword.text.length !== this.text.length || keyword.text !== this.text) continue;
      this.token = keyword.token;
      this.text = keyword.text;
      return;
    }
  }

  private readPunctuation(start: number, initial: number): void {
    if (initial < PUNCTUATION.length) {
      for (const { text, token } of PUNCTUATION[initial]) {
        if (text.length > 1 && !this.source.startsWith(text, start)) continue;
        this.token = token;
        this.text = text;
        this.end = start + text.length;
        return;
      }
    }
    this.take(Token.Unknown, start + 1);
  }
}
