export const DEFAULT_TIMEOUT_SECONDS = 30;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const describeTimeout = (seconds: number): string => `timed out after ${seconds} s (see --timeout)`;

/** Gives up on promises of this thread once none has settled for a while. It cannot stop a loop; a worker can. */
export class TimeLimit {
  private readonly seconds: number;
  private readonly waiting = new Set<() => void>();
  private timer: NodeJS.Timeout | undefined;
  private isArming = false;

  constructor(seconds: number) {
    this.seconds = seconds;
  }

  /** As `work`, or else an error that starts with what `culprit` returns. */
  apply<Result>(work: Promise<Result>, culprit: () => string): Promise<Result> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error(`${culprit()} ${describeTimeout(this.seconds)}`));
      this.waiting.add(giveUp);
      work.then(resolve, reject);
      const settle = (): void => this.forget(giveUp);
      work.then(settle, settle);
      // Most work is done before this thread ever waits, and so needs no timer.
      if (this.timer || this.isArming) return;
      this.isArming = true;
      process.nextTick(() => this.arm());
    });
  }

  private arm(): void {
    this.isArming = false;
    if (this.waiting.size > 0)
      this.timer = setTimeout(() => this.expire(), Math.min(this.seconds * 1000, LONGEST_TIMER_MS));
  }

  private forget(giveUp: () => void): void {
    this.waiting.delete(giveUp);
    if (this.waiting.size > 0) return void this.timer?.refresh();
    if (this.timer) clearTimeout(this.timer);
    this.timer = undefined;
  }

  private expire(): void {
    for (const giveUp of this.waiting) giveUp();
    this.waiting.clear();
    this.timer = undefined;
  }
}
