import { Keeps, Role, type Tag } from "../dialect.ts";
import { isSpace } from "../whitespace.ts";
import { Mark } from "./masked-code.ts";

export type CodeLanguage = "script" | "style";

/** A line of JavaScript or CSS that may hold template tags. */
export interface CodeLine {
  /** Where it lies in the source, without its line break. */
  readonly start: number;
  readonly end: number;
  /** What it starts inside of. Leading whitespace is part of a `literal`. */
  readonly within: "code" | "comment" | "literal";
  /** Whether that literal is a template tag, and whether it is beyond doubt a string in backticks. */
  readonly inTag: boolean;
  readonly inBackticks: boolean;
  /** Its code, masked. */
  readonly code: string;
  /** The template tags that open, continue or close blocks, in the order of their marks in `code`. */
  readonly tags: readonly Tag[];
}

/** How many columns a tag takes where it is printed. */
type TagWidth = (tag: Tag) => number;

const typedWidth: TagWidth = ({ start, end }) => end - start;
const isComment = (closer: string): boolean => closer === "\n" || closer === "*/";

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
  private inTag = false;
  private inBackticks = false;

  constructor(
    source: string,
    start: number,
    end: number,
    tags: readonly Tag[],
    language: CodeLanguage,
    widthOf: TagWidth,
  ) {
    this.source = source;
    this.language = language;
    this.lineStart = start;
    let at = start;
    for (const tag of tags) {
      this.readText(at, tag.start);
      this.readTag(tag, widthOf(tag));
      at = tag.end;
    }
    this.readText(at, end);
    this.endLine(end);
  }

  private endLine(at: number): void {
    const { lineStart: start, within, inTag, inBackticks, tags } = this;
    this.lines.push({ start, end: at, within, inTag, inBackticks, code: this.code.trim(), tags });
    if (this.closer === "\n" || this.closer === "/" || this.closer === "]") this.closer = "";
    // Counting backticks is a second opinion, since a slash cannot always be told from a regular expression.
    const isLiteral =
      (this.closer !== "" && this.closer !== "*/") ||
      this.hasOddBackticks ||
      this.source[at - 1] === "\\" ||
      at < this.literalUntil;
    this.within = isLiteral ? "literal" : this.closer === "*/" ? "comment" : "code";
    this.inTag = false;
    this.inBackticks = this.closer === "`" ? this.hasOddBackticks || this.holes.length > 0 : this.holes.length > 0;
    this.lineStart = at + 1;
    this.code = "";
    this.tags = [];
  }

  private readTag(tag: Tag, width: number): void {
    for (const block of tag.opens)
      if (block.keeps === Keeps.Everything) this.literalUntil = Math.max(this.literalUntil, block.close?.start ?? 0);
    if (tag.isStructural) this.tags.push(tag);
    else if (this.closer === "") this.recent += Mark.Value;
    const filler = tag.role === Role.Comment || isComment(this.closer) ? " " : Mark.Value;
    const length = tag.code.includes("\n") ? 1 : width;
    this.code += tag.isStructural ? Mark.Block.padEnd(length, Mark.Filler) : filler.repeat(length);
    this.literalUntil = Math.max(this.literalUntil, tag.end);
    for (let at = tag.start; at < tag.end; at++) {
      if (this.source[at] !== "\n") continue;
      this.endLine(at);
      this.inTag = true;
    }
  }

  /** Adds a stretch to the line's code, masked if `closer` is that of a string or a comment. */
  private add(from: number, to: number, closer: string): void {
    if (closer === "") this.code += this.source.slice(from, to);
    else this.code += (isComment(closer) ? " " : Mark.Literal).repeat(to - from);
  }

  private expectsValue(): boolean {
    this.recent = this.recent.replaceAll(/ [ \t\r]+/g, " ").slice(-LONGEST_LOOK_BACK);
    return BEFORE_REGEXP.test(this.recent);
  }

  private readText(from: number, to: number): void {
    for (let at = from; at < to; at++) {
      const plainEnd = skipPlain(this.source, at, to);
      const { closer } = this;
      this.add(at, plainEnd, closer);
      if (closer === "") this.recent += this.source.slice(at, plainEnd);
      at = plainEnd;
      if (at === to) return;
      const char = this.source[at];
      if (char === "\n") {
        this.endLine(at);
        continue;
      }
      if (char === "\\") {
        if (at + 1 < to && this.source[at + 1] !== "\n") at++;
      } else {
        if (char === "`" && this.language === "script" && this.closer !== "\n" && this.closer !== "*/")
          this.hasOddBackticks = !this.hasOddBackticks;
        const next = at + 1 < to ? this.source[at + 1] : "";
        at += this.closer === "" ? this.readCode(char, next, at) : this.readQuoted(char, next);
      }
      this.add(plainEnd, at + 1, closer || this.closer);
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
      this.recent += Mark.Literal;
    } else {
      this.recent += char;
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
  widthOf: TagWidth = typedWidth,
): CodeLine[] {
  return new CodeReader(source, start, end, tags, language, widthOf).lines;
}
