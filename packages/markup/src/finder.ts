/** What `Finder` gives for a needle that is not there. It is past any text, and still a small integer to V8. */
export const NOWHERE = 2 ** 30 - 100;

/** Searches forward in one text. It remembers each needle's next place, so that many vain searches stay linear. */
export class Finder {
  private readonly text: string;
  // There are only ever a few needles, for which lists beat a map.
  private readonly needles: string[] = [];
  private readonly places: number[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** The first `needle` at or after `from`, or `NOWHERE`. For one needle, `from` must never go back. */
  next(needle: string, from: number): number {
    const { needles, places } = this;
    let slot = 0;
    while (slot < needles.length && needles[slot] !== needle) slot++;
    if (slot === needles.length) {
      needles.push(needle);
      places.push(-1);
    }
    if (places[slot] < from) {
      const index = this.text.indexOf(needle, from);
      places[slot] = index === -1 ? NOWHERE : index;
    }
    return places[slot];
  }
}
