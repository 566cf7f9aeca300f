import type { Workbench } from "./workbench.ts";

export interface Runner {
  readonly name: string;
  readonly command: readonly string[];
  readonly cwd: string;
  readonly input?: Buffer;
  /** Peers refuse some real files, which shows in their status. Ours has to succeed. */
  readonly mayFail?: boolean;
  /** Puts the files back before each run. */
  reset?(): void;
}

/** One line of the report. */
export interface Figure {
  readonly work: string;
  readonly ours: string;
  readonly beside: string;
  readonly result: string;
  readonly target: string;
  readonly isMet: boolean | undefined;
  /** For the chart: both times in seconds, where the other side is a peer. */
  readonly bars?: { readonly peer: string; readonly ours: number; readonly theirs: number };
}

// A command slower than this is timed once: its noise is small beside its time, and the run would take hours.
const REPEAT_LIMIT_SECONDS = 15;

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const showSeconds = (seconds: number): string =>
  seconds < 1 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toPrecision(3)} s`;

function timeOnce(bench: Workbench, runner: Runner): number {
  runner.reset?.();
  bench.settle();
  const start = performance.now();
  const { status, stderr, error } = bench.run(runner.command, runner.cwd, runner.input);
  const seconds = (performance.now() - start) / 1000;
  if (error || (status !== 0 && !runner.mayFail))
    throw new Error(`${runner.name} failed: ${error?.message ?? stderr.slice(-500)}`);
  return seconds;
}

/** Wall times of commands taken in turn, so that a slow moment of the machine hits all alike. */
export class Race {
  private readonly times = new Map<string, number[]>();

  constructor(bench: Workbench, runners: readonly Runner[], rounds: number) {
    for (let round = 0; round < rounds; round++) {
      for (const runner of runners) {
        const times = this.times.get(runner.name) ?? [];
        if ((times[0] ?? 0) < REPEAT_LIMIT_SECONDS) this.times.set(runner.name, [...times, timeOnce(bench, runner)]);
      }
    }
  }

  /** The median of the rounds' ratios, worded as the target is. Nothing where either side did not run. */
  compare(
    work: string,
    ours: string,
    other: string,
    target: { asFast?: number; atMost?: number; isPeer?: boolean },
  ): Figure[] {
    const [own, theirs] = [this.times.get(ours), this.times.get(other)];
    if (!own || !theirs) return [];
    const ratio = median(own.map((time, round) => time / (theirs[round] ?? theirs[0])));
    const { asFast, atMost, isPeer = true } = target;
    const isTime = atMost !== undefined || (asFast === undefined && ratio > 1);
    return [
      {
        work,
        ours: showSeconds(median(own)),
        beside: `${other}, ${showSeconds(median(theirs))}`,
        result: isTime ? `${ratio.toFixed(2)} × its time` : `${(1 / ratio).toFixed(ratio < 0.5 ? 1 : 2)} × as fast`,
        target: atMost !== undefined ? `at most ${atMost} ×` : asFast !== undefined ? `${asFast} ×` : "",
        isMet: atMost !== undefined ? ratio <= atMost : asFast === undefined ? undefined : 1 / ratio >= asFast,
        bars: isPeer ? { peer: other, ours: median(own), theirs: median(theirs) } : undefined,
      },
    ];
  }
}
