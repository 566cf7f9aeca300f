import { type Dispatcher, messageOf } from "@dotfmt/core";
import { remember } from "../system/remember.ts";
import { failedResult, type FileResult, type Job } from "./job.ts";
import { ReadAhead } from "./read-ahead.ts";
import { batchSizesOf, FEWEST_IN_A_BATCH, watchForBatch } from "./batches.ts";
import type { TaskRunner } from "./task-runner.ts";

export interface Drain {
  /** Whether a crash has to be pinned on one file, so that none may be taken before its turn. */
  readonly takesSingly: boolean;
  next(): number | undefined;
  isStopped(): boolean;
  /** May return a promise, to hold this thread back for a moment. */
  finish(task: number, result: FileResult): Promise<void> | void;
}

const MOST_READ_AHEAD = 64;

/** Counts work that is going on at once. `Promise.race` would listen to all of it anew each time. */
class Overlap {
  private count = 0;
  private readonly sleepers: (() => void)[] = [];
  private readonly errors: unknown[] = [];

  add(work: Promise<void>): void {
    this.count++;
    void work
      .catch((error) => this.errors.push(error))
      .then(() => {
        this.count--;
        for (const wake of this.sleepers.splice(0)) wake();
      });
  }

  /** Adds the work, and waits until there is room for more. */
  addWithin(most: number, work: Promise<void>): Promise<void> {
    this.add(work);
    return this.fewerThan(most);
  }

  async fewerThan(most: number): Promise<void> {
    while (this.count >= most) await new Promise<void>((wake) => this.sleepers.push(wake));
    if (this.errors.length > 0) throw this.errors[0];
  }
}

function concurrencyFor(path: string, dispatcher: Dispatcher): number {
  const members = dispatcher.chainForFile(path)?.members ?? [];
  return members.reduce((most, { plugin }) => Math.max(most, plugin.concurrency ?? 1), 1);
}

/** Runs tasks until there are none left: one at a time, or several where their plugins gain by it. */
export async function drainTasks(job: Job, runner: TaskRunner, drain: Drain): Promise<void> {
  const overlap = new Overlap();
  const inBatches = new Overlap();
  const batchSizes = new Map<Dispatcher, Map<string, number>>();
  const ahead = new ReadAhead(job, drain.next, drain.takesSingly ? 1 : MOST_READ_AHEAD);
  for (let taken = ahead.next(); taken && !drain.isStopped(); taken = ahead.next()) {
    const { index, input } = taken;
    const task = job.tasks[index];
    const fail = (error: unknown): FileResult => failedResult(task.path, messageOf(error));
    let concurrency = 1;
    let result: Promise<FileResult>;
    let joinsBatch: Promise<number> | undefined;
    try {
      const dispatcher = runner.dispatchers[task.setup] ?? (await runner.loadDispatcher(task.setup));
      concurrency = concurrencyFor(task.path, dispatcher);
      const sizes = remember(batchSizes, dispatcher, batchSizesOf);
      const batch = sizes.size > 0 ? watchForBatch(sizes) : undefined;
      joinsBatch = batch?.joined;
      result = "status" in input ? Promise.resolve(input) : runner.run(task, input, dispatcher, batch).catch(fail);
    } catch (error) {
      result = Promise.resolve(fail(error));
    }
    if (joinsBatch) {
      // A file that waits for a batch, if only with a region, gives up its turn, or the batch could never fill.
      const finished = result.then((done) => drain.finish(index, done));
      const turn = Promise.race([finished, joinsBatch.then((size) => inBatches.addWithin(size, finished))]);
      await (concurrency > 1 && concurrency < FEWEST_IN_A_BATCH ? overlap.addWithin(concurrency, turn) : turn);
      continue;
    }
    if (concurrency > 1) overlap.add(result.then((done) => drain.finish(index, done)));
    const pause = concurrency > 1 ? overlap.fewerThan(concurrency) : drain.finish(index, await result);
    if (pause) await pause;
  }
  await overlap.fewerThan(1);
  await inBatches.fewerThan(1);
}
