import { type Mark, NO_LIMIT, OWN_TEXT, type Sheet } from "./mark.ts";

const LINE_FEED = 10;
const SPACE = 32;
const FILLED_LINE = /\n(?!\n)/g;

/** The output. As in a draft, a run of characters that the source has too is kept as a range, and sliced once. */
export class Page {
  column = 0;

  private readonly source: string;
  private readonly codes: Uint8Array;
  /** The columns of indentation that make a tab, or 0 for spaces alone. */
  private readonly tabWidth: number;
  private text = "";
  private start = 0;
  private end = 0;
  // Line breaks wait for the next text, so that blank lines get no indentation and can be collapsed.
  private owedLines = 0;
  private mostLines = NO_LIMIT;

  constructor({ source, codes }: Sheet, tabWidth: number) {
    this.source = source;
    this.codes = codes;
    this.tabWidth = tabWidth;
  }

  write({ text, start, end, width }: Mark): void {
    if (start === end && text.length === 0) return;
    if (this.owedLines > 0) this.startLine(this.column);
    this.mostLines = NO_LIMIT;
    this.column += width;
    if (start !== this.end || text.length > 0) this.add(text, start < end ? start : this.end);
    if (start < end) this.end = end;
  }

  /** Writes a break that has a flat text, and is not taken. */
  writeFlatBreak({ size, link }: Mark): void {
    if (size === OWN_TEXT) return this.write(link as Mark);
    if (this.owedLines > 0) this.startLine(this.column);
    this.mostLines = NO_LIMIT;
    this.column++;
    if (this.codes[this.end] === SPACE) this.end++;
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

  /** Of the line breaks that directly follow, writes at most `most`. */
  collapseLines(most: number): void {
    this.mostLines = Math.min(this.mostLines, this.owedLines + most);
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
    while (at < textStart && codes[at] === (at < lineStart ? LINE_FEED : SPACE)) at++;
    this.owedLines = 0;
    if (at === textStart) this.end = at;
    else this.add("\n".repeat(lines) + this.indentation(indent), end);
  }

  private indentation(columns: number): string {
    if (this.tabWidth === 0) return " ".repeat(columns);
    return "\t".repeat(Math.floor(columns / this.tabWidth)) + " ".repeat(columns % this.tabWidth);
  }

  /** Writes `text`, and starts a new range at `offset`. */
  private add(text: string, offset: number): void {
    this.text += this.start < this.end ? this.source.slice(this.start, this.end) + text : text;
    this.start = this.end = offset;
  }
}
