import { Keeps, type Tag } from "../dialect.ts";
import { isSpace } from "../whitespace.ts";

export type CodeLanguage = "script" | "style";

/** A line of JavaScript or CSS that may hold template tags. */
export interface CodeLine {
  /** Where it lies in the source, without its line break. */
  readonly start: number;
  readonly end: number;
  /** What it starts inside of. Leading whitespace is part of a `literal`. */
  readonly within: "code" | "comment" | "literal";
  /** Its code, with each string reduced to `"`, each printing tag to `_`, and no comments. */
  readonly code: string;
  /** The template tags that open, continue or close blocks, in the order of their marks in `code`. */
  readonly tags: readonly Tag[];
}

/** Stands in `CodeLine.code` for a template tag that opens, continues or closes a block. */
export const BLOCK_MARK = "\0";

const LONGEST_LOOK_BACK = 9;
const BEFORE_REGEXP = /(?:^|[(,=:[!&|?{;+\-*%<>~^]|\b(?:return|typeof|case|in|of))\s*$/;

// The characters that can start or end a string, a comment, a hole or a line.
const IS_SIGNIFICANT = new Uint8Array(128);
for (const char of "\n\\`\"'$*/[]{}") IS_SIGNIFICANT[char.charCodeAt(0)] = 1;

function skipPlain(source: string, from: number, to: number): number {
  for (; from < to; from++) {
    const code = source.charCodeAt(from);
    if (code < IS_SIGNIFICANT.length && IS_SIGNIFICANT[code] === 1) break;
  }
  return from;
}

/** Reads just enough of the language to tell code from strings and comments. */
class CodeReader {
  readonly lines: CodeLine[] = [];
  private readonly source: string;
  private readonly language: CodeLanguage;
  /** The text that ends the string, regular expression or comment that the cursor is in. */
  private closer = "";
  /** For each `${` that is open, how many braces were open inside it. */
  private readonly holes: number[] = [];
  private literalUntil = 0;
  private hasOddBackticks = false;
  private code = "";
  private recent = "";
  private tags: Tag[] = [];
  private lineStart: number;
  private within: CodeLine["within"] = "code";

  constructor(source: string, start: number, end: number, tags: readonly Tag[], language: CodeLanguage) {
    this.source = source;
    this.language = language;
    this.lineStart = start;
    let at = start;
    for (const tag of tags) {
      this.readText(at, tag.start);
      this.readTag(tag);
      at = tag.end;
    }
    this.readText(at, end);
    this.endLine(end);
  }

  private endLine(at: number): void {
    this.lines.push({ start: this.lineStart, end: at, within: this.within, code: this.code.trim(), tags: this.tags });
    if (this.closer === "\n" || this.closer === "/" || this.closer === "]") this.closer = "";
    // Counting backticks is a second opinion, since a slash cannot always be told from a regular expression.
    const isLiteral =
      (this.closer !== "" && this.closer !== "*/") ||
      this.hasOddBackticks ||
      this.source[at - 1] === "\\" ||
      at < this.literalUntil;
    this.within = isLiteral ? "literal" : this.closer === "*/" ? "comment" : "code";
    this.lineStart = at + 1;
    this.code = "";
    this.tags = [];
  }

  private readTag(tag: Tag): void {
    for (const block of tag.opens)
      if (block.keeps === Keeps.Everything) this.literalUntil = Math.max(this.literalUntil, block.close?.start ?? 0);
    if (tag.isStructural) this.tags.push(tag);
    if (tag.isStructural) this.code += BLOCK_MARK;
    else if (this.closer === "") this.add("_");
    this.literalUntil = Math.max(this.literalUntil, tag.end);
    for (let at = tag.start; at < tag.end; at++) if (this.source[at] === "\n") this.endLine(at);
  }

  private add(text: string): void {
    this.code += text;
    this.recent += text;
  }

  private expectsValue(): boolean {
    this.recent = this.recent.replaceAll(/ [ \t\r]+/g, " ").slice(-LONGEST_LOOK_BACK);
    return BEFORE_REGEXP.test(this.recent);
  }

  private readText(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const plainEnd = skipPlain(this.source, at, to);
      if (plainEnd > at && this.closer === "") this.add(this.source.slice(at, plainEnd));
      at = plainEnd;
      if (at === to) return;
      const char = this.source[at];
      if (char === "\n") {
        this.endLine(at);
      } else if (char === "\\") {
        if (at + 1 < to && this.source[at + 1] !== "\n") at++;
      } else {
        if (char === "`" && this.language === "script" && this.closer !== "\n" && this.closer !== "*/")
          this.hasOddBackticks = !this.hasOddBackticks;
        const next = at + 1 < to ? this.source[at + 1] : "";
        at += this.closer === "" ? this.readCode(char, next, at) : this.readQuoted(char, next);
      }
    }
  }

  /** Returns how many more characters it took. */
  private readQuoted(char: string, next: string): number {
    const { closer } = this;
    if (closer === "`" && char === "$" && next === "{") {
      this.holes.push(0);
      this.closer = "";
      this.recent = "{";
      return 1;
    }
    if (closer === "/" && char === "[") this.closer = "]";
    else if (closer === char || closer === char + next) this.closer = closer === "]" ? "/" : "";
    return closer === "*/" && this.closer === "" ? 1 : 0;
  }

  private readCode(char: string, next: string, at: number): number {
    const isScript = this.language === "script";
    const startsLineComment =
      next === "/" && (isScript || at === this.lineStart || isSpace(this.source.charCodeAt(at - 1)));
    if (char === "/" && (next === "*" || startsLineComment)) {
      this.closer = next === "*" ? "*/" : "\n";
      return 1;
    }
    const hole = this.holes.length - 1;
    if (hole >= 0 && char === "{") this.holes[hole]++;
    if (hole >= 0 && char === "}" && this.holes[hole]-- === 0) {
      this.holes.pop();
      this.closer = "`";
    } else if (char === '"' || char === "'" || (isScript && (char === "`" || (char === "/" && this.expectsValue())))) {
      this.closer = char;
      this.add('"');
    } else {
      this.add(char);
    }
    return 0;
  }
}

export function readCodeLines(
  source: string,
  start: number,
  end: number,
  tags: readonly Tag[],
  language: CodeLanguage,
): CodeLine[] {
  return new CodeReader(source, start, end, tags, language).lines;
}
