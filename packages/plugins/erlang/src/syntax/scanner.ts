import { Char } from "@dotfmt/text";
import { ENDINGS, NEXT, State, TOKENS } from "./automaton.ts";
import { Class, CLASSES, trimBlanksEnd } from "./characters.ts";
import {
  blanksEnd,
  characterEnd,
  numberEnd,
  quotedEnd,
  sigilEnd,
  tripleQuotedEnd,
  tripleQuotesAt,
} from "./literals.ts";
import { Token } from "./token-kinds.ts";
import { Tokens } from "./tokens.ts";
import type { Comment, Span } from "./tree.ts";

/**
 * All up to a full stop: the comments above, the code, and a comment on the stop's line. The span is that of the code,
 * whose last token is the stop or the end of the text. The edges of the comments follow it.
 */
export interface Form extends Span {
  readonly tokens: Tokens;
  readonly comments: readonly Comment[];
  readonly hasStop: boolean;
  /** The extent, comments included. */
  readonly offset: number;
  readonly end: number;
  readonly line: number;
  readonly endLine: number;
  /** Where the code starts. */
  readonly codeLine: number;
}

/** An escript's first line. */
export const shebangOf = (source: string): string | undefined =>
  source.startsWith("#!") ? source.split("\n", 1)[0] : undefined;

/** Cuts a text into forms, and those into tokens and comments, between which there is only whitespace. */
export class Scanner {
  private readonly source: string;
  private readonly tokens: Tokens;
  /** Where the last form ended. */
  private at: number;
  private line = 0;

  /** Takes the tokens with their text loaded, and where in that to start. */
  constructor(tokens: Tokens, start: number) {
    this.source = tokens.source;
    this.tokens = tokens;
    this.at = start;
  }

  /** Throws a `SourceError` for a literal that never ends. */
  nextForm(): Form | undefined {
    const { source, tokens } = this;
    const from = tokens.size;
    const comments: Comment[] = [];
    const hasStop = this.readUpToStop(comments);
    if (!hasStop) tokens.add(Token.EndOfText, 0, source.length, source.length, this.line, this.line);
    const to = tokens.size - 1;
    const hasCode = hasStop || to > from + 1;
    if (!hasCode && comments.length === 0) return undefined;

    let offset = tokens.offsets[from];
    let line = tokens.lines[from];
    let end = 0;
    let endLine = 0;
    if (hasCode) {
      const last = hasStop ? to : to - 2;
      const rest = blanksEnd(source, tokens.offsets[last]);
      const next = rest < source.length ? source.charCodeAt(rest) : Char.Space;
      if (hasStop && next === Char.Percent) this.at = this.readComment(rest, this.line, comments);
      end = next === Char.LineFeed ? rest : tokens.offsets[last];
      endLine = tokens.lines[last];
    }
    for (let index = 0; index < comments.length; index++) {
      const comment = comments[index];
      comment.from = tokens.size;
      comment.to = tokens.size + 1;
      tokens.add(Token.Comment, 0, comment.offset, comment.end, comment.line, comment.endLine);
      offset = Math.min(offset, comment.offset);
      line = Math.min(line, comment.line);
      end = Math.max(end, comment.end);
      endLine = Math.max(endLine, comment.endLine);
    }
    return { tokens, from, to, comments, hasStop, offset, end, line, endLine, codeLine: tokens.lines[from] };
  }

  /** False where the text ends first. */
  private readUpToStop(comments: Comment[]): boolean {
    const { tokens } = this;
    for (;;) {
      if (this.readOrdinary() === Token.Stop) return true;
      if (this.at >= this.source.length) return false;
      if (tokens.isFull()) {
        tokens.grow();
      } else if (tokens.codes[this.at] === Char.Percent) {
        this.at = this.readComment(this.at, this.line, comments);
      } else {
        this.at = this.readLiteral(this.at, this.line);
        this.line = tokens.lines[tokens.size - 1];
      }
    }
  }

  /** Reads up to a stop, or as far as the automaton and the room for tokens go. Returns the last token that it saw. */
  private readOrdinary(): Token {
    const { codes, kinds, offsets, lines } = this.tokens;
    const { length } = this.source;
    let { size } = this.tokens;
    let { at, line } = this;
    let token = Token.Atom;
    while (at < length && size < kinds.length && token !== Token.Stop) {
      const code = codes[at];
      if (CLASSES[code] === Class.Blank) {
        if (code === Char.LineFeed) line++;
        do at++;
        while (codes[at] === Char.Space);
        continue;
      }
      let end = at;
      let state: number = State.Start;
      for (let next = NEXT[(state << 8) | code]; next !== State.None; next = NEXT[(next << 8) | codes[++end]])
        state = next;
      token = TOKENS[state];
      if (token === Token.Unknown) break;
      if (token === Token.Period && (codes[end] === Char.Percent || CLASSES[codes[end]] === Class.Blank))
        token = Token.Stop;
      kinds[size] = token;
      kinds[size + 1] = ENDINGS[state];
      offsets[size] = at;
      offsets[size + 1] = at = end;
      lines[size] = lines[size + 1] = line;
      size += 2;
    }
    this.tokens.size = size;
    this.at = at;
    this.line = line;
    return token;
  }

  private readComment(offset: number, line: number, comments: Comment[]): number {
    const { source } = this;
    const newline = source.indexOf("\n", offset);
    const end = newline === -1 ? source.length : newline;
    const text = trimBlanksEnd(source.slice(offset, end));
    const last = comments.length > 0 ? comments[comments.length - 1] : undefined;
    if (last !== undefined && last.endLine === line - 1 && this.isBelowLastToken(last)) {
      last.lines.push(text);
      last.end = end;
      last.endLine = line;
    } else {
      comments.push({ lines: [text], offset, line, end, endLine: line, from: 0, to: 0 });
    }
    return end;
  }

  private isBelowLastToken(comment: Comment): boolean {
    const { lines, size } = this.tokens;
    return size === 0 || comment.line > lines[size - 1];
  }

  /** Whatever the automaton cannot read. Returns where it ends. */
  private readLiteral(start: number, line: number): number {
    const { source } = this;
    const { codes } = this.tokens;
    const code = codes[start];
    // Failing all else, the first character may be a mark, as in `=:` without its second `=`.
    const state = NEXT[(State.Start << 8) | code];
    let token: Token = TOKENS[state];
    let end = start + 1;
    if (token === Token.Integer) {
      end = numberEnd(source, start);
    } else if (code === Char.DoubleQuote) {
      const quotes = tripleQuotesAt(source, start);
      token = quotes ? Token.Sigil : Token.String;
      end = quotes ? tripleQuotedEnd(source, start, quotes) : quotedEnd(source, start, '"', true);
    } else if (code === Char.SingleQuote) {
      token = Token.Atom;
      end = quotedEnd(source, start, "'", true);
    } else if (code === Char.Dollar) {
      token = Token.Character;
      end = characterEnd(source, start);
    } else if (code === Char.Tilde) {
      end = sigilEnd(source, start) ?? end;
      if (end > start + 1) token = Token.Sigil;
    }
    let endLine = line;
    for (let at = start + 1; at < end; at++) {
      const inner = codes[at];
      if (inner === Char.LineFeed) endLine++;
      else if (inner === Char.Dot && token === Token.Integer) token = Token.Float;
    }
    this.tokens.add(token, ENDINGS[state], start, end, line, endLine);
    return end;
  }
}

/** A scanner of a whole file, which overwrites `tokens`. */
export function scan(source: string, tokens: Tokens = new Tokens(source.length)): Scanner {
  tokens.load(source);
  return new Scanner(tokens, shebangOf(source)?.length ?? 0);
}

export function readForms(source: string): Form[] {
  const scanner = scan(source);
  const forms: Form[] = [];
  for (let form = scanner.nextForm(); form; form = scanner.nextForm()) forms.push(form);
  return forms;
}
