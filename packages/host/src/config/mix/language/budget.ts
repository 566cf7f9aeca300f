import { partsOf, type Value } from "./values.ts";

// The configs of real projects spend a few thousand.
const MOST_UNITS = 10_000_000;
const MOST_DEPTH = 500;
const CHARACTERS_IN_A_UNIT = 16;
const MOST_SECONDS = 10;

/** Why an expression has no value. The evaluator adds the place. */
export class Unfit extends Error {}

const tooMuch = (): Unfit => new Unfit("this takes more time or memory than a config may");

/** Bounds the work and the memory of one config. A unit is a step, an item of a collection or a few characters. */
export class Budget {
  private left = MOST_UNITS;
  private depth = 0;
  private readonly sizes = new WeakMap<object, number>();

  spend(units: number): void {
    this.left -= units;
    if (!(this.left >= 0)) throw tooMuch();
  }

  /** To be called before a text of that length is built. */
  spendOnText(length: number): void {
    this.spend(length / CHARACTERS_IN_A_UNIT);
  }

  /** Pays for a walk over the whole value, in which a part that is shared counts each time that it occurs. */
  spendOn<Given extends Value>(value: Given): Given {
    this.spend(this.sizeOf(value));
    return value;
  }

  descend<Result>(step: () => Result): Result {
    this.spend(1);
    if (this.depth >= MOST_DEPTH) throw tooMuch();
    this.depth++;
    try {
      return step();
    } catch (error) {
      // Comparing values that are nested thousands deep runs out of stack.
      throw error instanceof RangeError ? tooMuch() : error;
    } finally {
      this.depth--;
    }
  }

  /** For work that cannot be counted, such as that of a regular expression or a search of the disk. */
  watch<Result>(work: () => Result): Result {
    const { runInNewContext } = process.getBuiltinModule("node:vm");
    try {
      return runInNewContext("work()", { work }, { timeout: MOST_SECONDS * 1000 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
      this.left = 0;
      throw tooMuch();
    }
  }

  private sizeOf(value: Value): number {
    if (typeof value === "string") return 1 + value.length / CHARACTERS_IN_A_UNIT;
    if (typeof value !== "object" || value === null) return 1;
    let size = this.sizes.get(value);
    if (size === undefined) {
      const parts = partsOf(value) ?? Object.values(value).filter((field) => typeof field === "string");
      size = parts.reduce<number>((sum, part) => sum + this.sizeOf(part), 1);
      this.sizes.set(value, size);
    }
    return size;
  }
}
