import { Char, type Codes } from "@dotfmt/text";
import { type Mark, NO_LIMIT } from "./mark.ts";

const FILLED_LINE = /\n(?!\n)/g;

/** The output. As in a draft, a run of characters that the source has too is kept as a range, and sliced once. */
export class Page {
  column = 0;

  private readonly source: string;
  private readonly codes: Codes;
  private text = "";
  private start = 0;
  private end = 0;
  // Line breaks wait for the next text, so that blank lines get no indentation and can be collapsed.
  private owedLines = 0;
  private mostLines = NO_LIMIT;

  constructor(source: string, codes: Codes) {
    this.source = source;
    this.codes = codes;
  }

  /** Writes the text of a mark that has some. */
  write({ text, start, end, width }: Mark): void {
    if (this.owedLines > 0) this.startLine(this.column);
    this.mostLines = NO_LIMIT;
    this.column += width;
    if (start !== this.end || width !== end - start) this.add(text, start < end ? start : this.end);
    if (start < end) this.end = end;
  }

  writeSpace(): void {
    if (this.owedLines > 0) this.startLine(this.column);
    this.mostLines = NO_LIMIT;
    this.column++;
    if (this.codes[this.end] === Char.Space) this.end++;
    else this.add(" ", this.end);
  }

  /** Writes lines that each end in a line feed, after the one line break that is owed. */
  writeLines(lines: string, indent: number): void {
    this.add(`\n${lines}`.replace(FILLED_LINE, "\n".padEnd(indent + 1)), this.end);
    this.owedLines = 0;
  }

  breakLines(count: number, indent: number): void {
    this.owedLines += count;
    this.column = indent;
  }

  /** Of the line breaks that directly follow, writes two at most. */
  collapseLines(): void {
    this.mostLines = Math.min(this.mostLines, this.owedLines + 2);
  }

  finish(): string {
    this.startLine(0);
    this.add("", 0);
    return this.text;
  }

  private startLine(indent: number): void {
    const { codes, end } = this;
    const lines = Math.min(this.owedLines, this.mostLines);
    const lineStart = end + lines;
    const textStart = lineStart + indent;
    let at = end;
    while (at < textStart && codes[at] === (at < lineStart ? Char.LineFeed : Char.Space)) at++;
    this.owedLines = 0;
    if (at === textStart) this.end = at;
    else this.add("\n".repeat(lines) + " ".repeat(indent), end);
  }

  /** Writes `text`, and starts a new range at `offset`. */
  private add(text: string, offset: number): void {
    this.text += this.source.slice(this.start, this.end) + text;
    this.start = this.end = offset;
  }
}
