/** A text with some of its stretches replaced, in order. What stays as typed, as most does, costs nothing. */
export class Rewrite {
  private readonly source: string;
  private readonly parts: string[] = [];
  /** The parts stand for the source up to here. */
  private copied = 0;

  constructor(source: string) {
    this.source = source;
  }

  replace(start: number, end: number, text: string): void {
    if (text.length === end - start && this.source.startsWith(text, start)) return;
    this.parts.push(this.source.slice(this.copied, start), text);
    this.copied = end;
  }

  /** What the new text has on its line before the source's `offset`, which is past every replacement. */
  lineBefore(offset: number): string {
    let line = "";
    let part = this.source.slice(this.copied, offset);
    for (let index = this.parts.length - 1; ; part = this.parts[index--]) {
      const lineStart = part.lastIndexOf("\n") + 1;
      line = part.slice(lineStart) + line;
      if (lineStart > 0 || index < 0) return line;
    }
  }

  toString(): string {
    return this.parts.length === 0 ? this.source : this.parts.join("") + this.source.slice(this.copied);
  }
}
