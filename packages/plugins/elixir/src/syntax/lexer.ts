import { SourceError } from "@dotfmt/plugin";
import { Char } from "@dotfmt/text";
import type { Comment } from "./ast.ts";
import { Letter, LETTERS } from "./characters.ts";
import { scanQuoted, scanString } from "./scan-quoted.ts";
import { scanSymbols } from "./scan-symbols.ts";
import { scanWord } from "./scan-words.ts";
import { Scanner } from "./scanner.ts";
import { Token } from "./token.ts";

/** The tokens that are one character whatever surrounds them. Zero for any other character. */
const PUNCTUATION = new Uint8Array(128);
PUNCTUATION[Char.Comma] = Token.Comma;
PUNCTUATION[Char.Semicolon] = Token.Semicolon;
PUNCTUATION[Char.OpenParen] = Token.OpenParen;
PUNCTUATION[Char.CloseParen] = Token.CloseParen;
PUNCTUATION[Char.OpenBracket] = Token.OpenBracket;
PUNCTUATION[Char.CloseBracket] = Token.CloseBracket;

/** The characters other than spaces and line feeds that may start something between two tokens. */
const STARTS_GAP = new Uint8Array(128);
for (const code of [Char.Hash, Char.Tab, Char.Return, Char.Backslash]) STARTS_GAP[code] = 1;

const loneReturn = (offset: number): SourceError =>
  new SourceError(
    "Elixir does not take a carriage return alone as a line ending; save the file with LF or CRLF",
    offset,
  );

/** Cuts a text into tokens, one at a time. Only whitespace and the collected comments lie between them. */
export class Lexer extends Scanner {
  readonly comments: Comment[] = [];

  advance(): void {
    const { codes, isInText } = this;
    let at = (this.previousEnd = this.end);
    let code = codes[at];
    let newlines = 0;
    if (!isInText) {
      for (; code === Char.Space || code === Char.LineFeed; code = codes[++at]) if (code === Char.LineFeed) newlines++;
    }
    this.endLine += newlines;
    this.newlines = newlines;
    if (STARTS_GAP[code] !== 0 && !isInText) {
      at = this.skipGap(at);
      code = codes[at];
    }
    this.line = this.endLine;
    this.offset = at;
    this.end = at + 1;
    this.plainEnd = 0;

    // Until its end, `token` is still the one before.
    let token: Token | undefined;
    if (isInText) token = scanQuoted(this);
    else if (LETTERS[code] >= Letter.Upper) token = scanWord(this, at);
    else if (PUNCTUATION[code] !== 0) token = PUNCTUATION[code];
    else if (code === Char.DoubleQuote) token = scanString(this, at);
    this.token = token ?? scanSymbols(this, at);
  }

  /** Goes to the token at `offset`, which has to be outside any quotes' text. Lines are not counted right after this. */
  restartAt(offset: number): void {
    this.token = Token.EndOfFile;
    this.end = offset;
    this.quote = undefined;
    this.isInText = false;
    this.advance();
  }

  /** Passes whitespace of every kind, escaped line breaks and comments. */
  private skipGap(from: number): number {
    const { codes } = this;
    let comment: Comment | undefined;
    for (let at = from; ; at++) {
      const code = codes[at];
      if (code === Char.LineFeed) {
        this.endLine++;
        this.newlines++;
        if (comment !== undefined) comment.newlinesAfter = this.newlines;
      } else if (code === Char.Hash) {
        comment = this.takeComment(at);
        at += comment.text.length - 1;
      } else if (code === Char.Backslash) {
        const next = codes[at + 1] === Char.Return ? at + 2 : at + 1;
        if (codes[next] !== Char.LineFeed) return at;
        this.endLine++;
        at = next;
      } else if (code === Char.Return) {
        if (codes[at + 1] !== Char.LineFeed) throw loneReturn(at);
      } else if (code !== Char.Space && code !== Char.Tab) {
        return at;
      }
    }
  }

  private takeComment(offset: number): Comment {
    const { source, newlines } = this;
    const lineEnd = source.indexOf("\n", offset);
    const end = lineEnd === -1 ? source.length : lineEnd;
    const text = source.slice(offset, lineEnd !== -1 && this.codes[end - 1] === Char.Return ? end - 1 : end);
    if (text.includes("\r")) throw loneReturn(offset + text.indexOf("\r"));
    const newlinesBefore = this.token === Token.Dot ? 0 : this.previousEnd === 0 && newlines === 0 ? 1 : newlines;
    const comment = { text, offset, line: this.endLine, newlinesBefore, newlinesAfter: 0 };
    this.comments.push(comment);
    this.newlines = 0;
    return comment;
  }
}
