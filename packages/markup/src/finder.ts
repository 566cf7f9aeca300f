/** Searches forward in one text. It remembers each needle's next place, so that many vain searches stay linear. */
export class Finder {
  private readonly text: string;
  private readonly found = new Map<string, number>();

  constructor(text: string) {
    this.text = text;
  }

  /** The first `needle` at or after `from`, or Infinity. For one needle, `from` must never go back. */
  next(needle: string, from: number): number {
    let index = this.found.get(needle) ?? -1;
    if (index < from) {
      index = this.text.indexOf(needle, from);
      this.found.set(needle, index === -1 ? (index = Infinity) : index);
    }
    return index;
  }
}
