import { now } from "../system/clock.ts";

export const DEFAULT_TIMEOUT_SECONDS = 30;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const describeTimeout = (seconds: number): string => `timed out after ${seconds} s (see --timeout)`;

/** Gives up on promises of this thread once none has settled for a while. It cannot stop a loop; a worker can. */
export class TimeLimit {
  private readonly seconds: number;
  // A set would rebuild its table each time that it emptied.
  private readonly waiting: (() => void)[] = [];
  private timer: NodeJS.Timeout | undefined;
  private isArming = false;
  private settledAt = -Infinity;

  constructor(seconds: number) {
    this.seconds = seconds;
  }

  /** As `work`, or else an error that starts with what `culprit` returns. */
  apply<Result>(work: Promise<Result>, culprit: () => string): Promise<Result> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error(`${culprit()} ${describeTimeout(this.seconds)}`));
      this.waiting.push(giveUp);
      const settle = (): void => this.forget(giveUp);
      work.then(settle, settle);
      work.then(resolve, reject);
      // Most work is done before this thread ever waits, and so needs no timer.
      if (this.timer || this.isArming) return;
      this.isArming = true;
      process.nextTick(() => this.arm(this.seconds * 1000));
    });
  }

  private arm(ms: number): void {
    this.isArming = false;
    if (this.waiting.length > 0) this.timer = setTimeout(() => this.expire(), Math.min(ms, LONGEST_TIMER_MS));
  }

  private forget(giveUp: () => void): void {
    const { waiting } = this;
    const index = waiting.indexOf(giveUp);
    if (index === -1) return;
    waiting[index] = waiting[waiting.length - 1];
    waiting.pop();
    if (waiting.length > 0) {
      this.settledAt = now();
    } else if (this.timer) {
      clearTimeout(this.timer);
      this.timer = undefined;
    }
  }

  private expire(): void {
    this.timer = undefined;
    const msLeft = this.settledAt + this.seconds * 1000 - now();
    if (msLeft > 0) this.arm(msLeft);
    else for (const giveUp of this.waiting.splice(0)) giveUp();
  }
}
