import { columnCount, type Layout } from "@dotfmt/plugin";
import { Char, type Codes } from "@dotfmt/text";
import { dedent } from "../whitespace.ts";

/** Turns columns into indentation, and back. */
export class Indenter {
  readonly width: number;
  private readonly useTabs: boolean;
  private readonly made: string[] = [];
  private readonly newLines: string[] = [];
  private static last: Indenter | undefined;

  /** Files in a row mostly share their layout, and so the strings made for it. */
  static of(layout: Layout): Indenter {
    const { last } = Indenter;
    return last?.width === layout.indentWidth && last.useTabs === layout.useTabs
      ? last
      : (Indenter.last = new Indenter(layout));
  }

  private constructor({ indentWidth, useTabs }: Layout) {
    this.width = indentWidth;
    this.useTabs = useTabs;
  }

  to(columns: number): string {
    const { width } = this;
    return (this.made[columns] ??= this.useTabs
      ? "\t".repeat(Math.floor(columns / width)) + " ".repeat(columns % width)
      : " ".repeat(columns));
  }

  /** One line break, and the indentation after it. */
  newLine(columns: number): string {
    return (this.newLines[columns] ??= `\n${this.to(columns)}`);
  }

  /** Whether just so many line breaks, and then the spaces for `columns`, stand from `start` to `end`. */
  hasNewLines(codes: Codes, start: number, end: number, lineFeeds: number, columns: number): boolean {
    if (end - start !== lineFeeds + columns || this.useTabs) return false;
    for (let at = start; at < end; at++)
      if (codes[at] !== (at < start + lineFeeds ? Char.LineFeed : Char.Space)) return false;
    return true;
  }

  /** The width of a piece of a line. */
  columnsOf(text: string): number {
    return columnCount(text.includes("\t") ? text.replaceAll("\t", " ".repeat(this.width)) : text);
  }

  /** The column that `offset` stands in. */
  columnAt(text: string, offset: number): number {
    return offset === 0 ? 0 : this.columnsOf(text.slice(text.lastIndexOf("\n", offset - 1) + 1, offset));
  }

  /** Puts each line that is not empty at `columns`. */
  indent(lines: readonly string[], columns: number): string {
    return lines.map((line) => (line === "" ? "" : this.to(columns) + line)).join("\n");
  }

  /** Moves all lines but the first by `distance` columns, together, and no further left than `margin`. */
  shift(text: string, distance: number, margin: number): string {
    const [first, ...rest] = text.split("\n");
    const { shared, lines } = dedent(rest);
    return `${first}\n${this.indent(lines, Math.max(margin, this.columnsOf(shared) + distance))}`;
  }
}
