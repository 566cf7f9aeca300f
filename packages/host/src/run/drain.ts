import { type Dispatcher, messageOf } from "@dotfmt/core";
import { failedResult, type FileResult, type Job } from "./job.ts";
import { ReadAhead } from "./read-ahead.ts";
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
  private wake: (() => void) | undefined;
  private readonly errors: unknown[] = [];

  add(work: Promise<void>): void {
    this.count++;
    void work
      .catch((error) => this.errors.push(error))
      .then(() => {
        this.count--;
        this.wake?.();
      });
  }

  async fewerThan(most: number): Promise<void> {
    while (this.count >= most) await new Promise<void>((resolve) => (this.wake = resolve));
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
  const ahead = new ReadAhead(job, drain.next, drain.takesSingly ? 1 : MOST_READ_AHEAD);
  for (let taken = ahead.next(); taken && !drain.isStopped(); taken = ahead.next()) {
    const { index, input } = taken;
    const task = job.tasks[index];
    const fail = (error: unknown): FileResult => failedResult(task.path, messageOf(error));
    let concurrency = 1;
    let result: Promise<FileResult>;
    try {
      const dispatcher = runner.dispatchers[task.setup] ?? (await runner.loadDispatcher(task.setup));
      concurrency = concurrencyFor(task.path, dispatcher);
      result = "status" in input ? Promise.resolve(input) : runner.run(task, input, dispatcher).catch(fail);
    } catch (error) {
      result = Promise.resolve(fail(error));
    }
    if (concurrency > 1) overlap.add(result.then((done) => drain.finish(index, done)));
    const pause = concurrency > 1 ? overlap.fewerThan(concurrency) : drain.finish(index, await result);
    if (pause) await pause;
  }
  await overlap.fewerThan(1);
}
