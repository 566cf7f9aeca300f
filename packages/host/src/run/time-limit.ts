export const DEFAULT_TIMEOUT_SECONDS = 30;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export const describeTimeout = (seconds: number): string => `timed out after ${seconds} s (see --timeout)`;

/** Gives up on promises of this thread once none has settled for a while. It cannot stop a loop; a worker can. */
export class TimeLimit {
  private readonly seconds: number;
  private readonly waiting = new Set<() => void>();
  private timer: NodeJS.Timeout | undefined;

  constructor(seconds: number) {
    this.seconds = seconds;
  }

  /** As `work`, or else an error that starts with what `culprit` returns. */
  apply<Result>(work: Result | Promise<Result>, culprit: () => string): Promise<Result> {
    return new Promise((resolve, reject) => {
      const giveUp = (): void => reject(new Error(`${culprit()} ${describeTimeout(this.seconds)}`));
      const settle = (): void => {
        this.waiting.delete(giveUp);
        if (this.waiting.size === 0) this.timer?.unref();
        else this.timer?.refresh();
      };
      this.waiting.add(giveUp);
      this.timer ??= setTimeout(() => this.expire(), Math.min(this.seconds * 1000, LONGEST_TIMER_MS));
      this.timer.ref().refresh();
      Promise.resolve(work).then(resolve, reject).then(settle);
    });
  }

  private expire(): void {
    for (const giveUp of this.waiting) giveUp();
    this.waiting.clear();
  }
}
