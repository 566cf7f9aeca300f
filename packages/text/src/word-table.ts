import { type Codes, NOT_ASCII } from "./codes.ts";

const SLOTS = 1024;
const LONGEST_KEPT_WORD = 32;

interface Slot<Entry> {
  readonly spelling: readonly number[];
  readonly entry: Entry;
}

/** Looks a word up by its place in a text, so that one that was met lately is neither cut out nor described again. */
export class WordTable<Entry> {
  // oxlint-disable-next-line unicorn/no-new-array
  private readonly slots = new Array<Slot<Entry> | undefined>(SLOTS).fill(undefined);
  private readonly describe: (word: string) => Entry;

  constructor(describe: (word: string) => Entry) {
    this.describe = describe;
  }

  at(text: string, codes: Codes, start: number, end: number): Entry {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (hash * 37 + codes[at]) & (SLOTS - 1);
    const slot = this.slots[hash];
    if (slot !== undefined && slot.spelling.length === end - start) {
      let at = start;
      while (at < end && codes[at] === slot.spelling[at - start]) at++;
      if (at === end) return slot.entry;
    }
    return this.add(hash, text, codes, start, end);
  }

  private add(hash: number, text: string, codes: Codes, start: number, end: number): Entry {
    const spelling: number[] = [];
    for (let at = start; at < end && at < start + LONGEST_KEPT_WORD && codes[at] !== NOT_ASCII; at++)
      spelling.push(codes[at]);
    if (spelling.length < end - start) return this.describe(text.slice(start, end));
    // A slice would keep its whole text alive.
    const entry = this.describe(String.fromCharCode(...spelling));
    this.slots[hash] = { spelling, entry };
    return entry;
  }
}
