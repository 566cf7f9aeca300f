import { endOfLine } from "@dotfmt/text/spans";
import type { Dialect } from "./dialects.ts";
import { isWordCode, literalEnd, wordEnd } from "./literals.ts";

/** A comment, or a stretch of code and literals without a space in its code. */
export interface Token {
  /** The spaces before it. Those of a line's first token are the indentation. */
  gap: string;
  text: string;
  readonly offset: number;
  readonly isComment: boolean;
  /** How many brackets the line has opened before it, or -1 once it has closed more or opened a block. */
  readonly depth: number;
}

/** A literal of several lines is one token, so a line reaches to the first line break outside literals. */
export interface Line {
  readonly tokens: Token[];
  /** The spaces and the line break after the last token. */
  ending: string;
}

const isSpace = (character: string | undefined): boolean =>
  character === " " || character === "\t" || character === "\r";

class LineReader {
  private readonly source: string;
  private readonly dialect: Dialect;
  at = 0;
  private depth = 0;

  constructor(source: string, dialect: Dialect) {
    this.source = source;
    this.dialect = dialect;
  }

  readLine(): Line {
    const { source } = this;
    const tokens: Token[] = [];
    this.depth = 0;
    for (;;) {
      const start = this.at;
      while (isSpace(source[this.at])) this.at++;
      if (this.atLineEnd()) return { tokens, ending: source.slice(start, ++this.at) };
      const { at: offset, depth } = this;
      const isComment = literalEnd(source, offset, this.dialect) === undefined && this.atComment();
      if (isComment) this.at = endOfLine(source, offset);
      else this.skipCode();
      tokens.push({ gap: source.slice(start, offset), text: source.slice(offset, this.at), offset, isComment, depth });
    }
  }

  private atLineEnd(): boolean {
    return this.at >= this.source.length || this.source[this.at] === "\n";
  }

  private atComment(): boolean {
    return this.dialect.comments.some((mark) => this.source.startsWith(mark, this.at));
  }

  private skipCode(): void {
    const { source, dialect } = this;
    while (!this.atLineEnd() && !isSpace(source[this.at])) {
      const end = literalEnd(source, this.at, dialect);
      if (end !== undefined) this.at = end;
      else if (this.atComment()) return;
      else if (isWordCode(source.charCodeAt(this.at))) this.skipWord();
      else this.skipPunctuation();
    }
  }

  private skipWord(): void {
    const start = this.at;
    this.at = wordEnd(this.source, start);
    if (this.depth === 0 && this.dialect.blockWords.has(this.source.slice(start, this.at))) this.depth = -1;
  }

  private skipPunctuation(): void {
    const { source, at } = this;
    const pair = this.dialect.hasSigils ? source.slice(at, at + 2) : "";
    const isPair = pair === "<<" || pair === ">>";
    this.at += isPair ? 2 : 1;
    if (this.depth === -1) return;
    if (pair === "<<" || "([{".includes(source[at])) this.depth++;
    else if (isPair || ")]}".includes(source[at])) this.depth--;
  }
}

export function readLines(source: string, dialect: Dialect): Line[] {
  const reader = new LineReader(source, dialect);
  const lines: Line[] = [];
  while (reader.at < source.length) lines.push(reader.readLine());
  return lines;
}

/** Takes the spaces off the end of a line, those in a comment too. */
export function trimEnd(line: Line): void {
  const last = line.tokens.at(-1);
  if (last?.isComment) last.text = last.text.trimEnd() + (last.text.endsWith("\r") ? "\r" : "");
  line.ending = line.ending.replace(/^[ \t]+/, "");
}

export const writeLines = (lines: readonly Line[]): string =>
  lines.map(({ tokens, ending }) => tokens.map(({ gap, text }) => gap + text).join("") + ending).join("");
