import type { Dispatcher } from "@dotfmt/core";
import { now } from "../../system/clock.ts";
import type { EditorConfigs } from "../../config/editorconfig.ts";
import type { ProjectFiles } from "../../files/project-files.ts";
import { tryStat } from "../../files/read-source.ts";
import type { PluginSource } from "../../plugins/plugin-source.ts";
import { drainTasks } from "../drain.ts";
import { failedResult, type FileResult, type Job, type Task, writesNow } from "../job.ts";
import { Pacer } from "./pacer.ts";
import { TaskQueue } from "./task-queue.ts";
import { TaskRunner } from "../task-runner.ts";
import { DEFAULT_TIMEOUT_SECONDS, TimeLimit } from "../time-limit.ts";
import { WorkerStore } from "./worker-store.ts";
import { Writer } from "../writing/writer.ts";

export interface PoolOptions {
  /** The most threads to format on, this one included. Default: one for each core. */
  readonly jobs?: number;
  /** The time that one file may take. Giving it keeps all work on workers, where it can be enforced. */
  readonly timeoutSeconds?: number;
  /** Stops the run after the files in hand. */
  readonly signal?: AbortSignal;
  /** Keeps the workers for later runs. Without it they end with this one. */
  readonly workers?: WorkerStore;
  /** What this thread has read of `.editorconfig` files and project files already. */
  readonly editorConfigs?: EditorConfigs;
  readonly projectFiles?: ProjectFiles;
  /** Told how many files are left to format, once the cache has had its say. */
  onStart?(files: number): void;
  onProgress?(done: number, total: number): void;
  /** Gets what plugins print on workers. */
  onPluginOutput?(text: Uint8Array): void;
}

const MAIN_THREAD = 1;
const FEWEST_FILES_FOR_A_THREAD = 50;
const MOST_FILES_TO_SORT = 1000;
// How long this thread may go without looking at messages and signals.
const TURN_MS = 30;

const countCores = (): number => process.getBuiltinModule("node:os").availableParallelism();

// These built-ins load the project's own prettier or Tailwind, and their plugins.
const runsOutsideCode = (source: PluginSource): boolean =>
  "path" in source || source.builtin === "prettier" || source.builtin === "tailwind";

/** Spreads a job over this thread and as many workers as pay for themselves. */
class Pool {
  private readonly results: FileResult[] = [];
  private readonly queue: TaskQueue;
  private readonly workers: Promise<void>[] = [];
  private readonly store: WorkerStore;
  private readonly job: Job;
  private readonly options: PoolOptions;
  /** Outside code may loop, exit or fill the heap, which only a worker survives. */
  private readonly isolates: boolean;
  private readonly pacer: Pacer | undefined;
  private lastThread = MAIN_THREAD;
  private done = 0;

  constructor(job: Job, options: PoolOptions) {
    this.job = job;
    this.options = options;
    this.store = options.workers ?? new WorkerStore();
    this.queue = TaskQueue.withTasks(job.tasks.length);
    this.pacer = job.tasks.length > 1 ? new Pacer() : undefined;
    this.isolates =
      options.timeoutSeconds !== undefined || job.setups.some((setup) => setup.plugins.some(runsOutsideCode));
  }

  async run(dispatchers: readonly Dispatcher[]): Promise<FileResult[]> {
    const stop = (): void => this.queue.stop();
    this.options.signal?.addEventListener("abort", stop);
    if (this.options.signal?.aborted) stop();
    this.options.onStart?.(this.job.tasks.length);
    // Threads that were asked for by number are not waited for.
    this.growTo(
      Math.max(1, Math.min(this.options.jobs ?? 1, Math.floor(this.job.tasks.length / FEWEST_FILES_FOR_A_THREAD))),
    );
    // Lets the workers start before this thread gets busy.
    if (this.workers.length > 0) await import("./watched-worker.ts");
    if (!this.isolates) await this.workHere(dispatchers);
    // More may be added while the first are awaited.
    for (const worker of this.workers) await worker;
    this.options.signal?.removeEventListener("abort", stop);
    if (!this.options.workers) this.store.clear();
    return this.results;
  }

  private async workHere(dispatchers: readonly Dispatcher[]): Promise<void> {
    let turnStart = now();
    const runner = new TaskRunner(this.job, dispatchers, {
      editorConfigs: this.options.editorConfigs,
      projectFiles: this.options.projectFiles,
      timeLimit: new TimeLimit(DEFAULT_TIMEOUT_SECONDS),
      runLarge: (task) => this.runOnWorker(task),
    });
    const writer = new Writer(
      (task, result) => this.record(task, result),
      () => (this.options.jobs ?? countCores()) > 1,
    );
    await drainTasks(this.job, runner, {
      takesSingly: false,
      next: () => this.queue.take(MAIN_THREAD),
      isStopped: () => this.queue.isStopped,
      finish: (task, result) => {
        if (result.pending && writesNow(this.job, task)) writer.add(task, result, this.queue.untaken / (this.done + 1));
        else this.record(task, result);
        if (now() - turnStart < TURN_MS || this.queue.untaken === 0) return undefined;
        this.growToFit();
        return new Promise(setImmediate).then(() => void (turnStart = now()));
      },
    }).finally(() => writer.finish());
  }

  private async runOnWorker(task: Task): Promise<FileResult> {
    const { onPluginOutput } = this.options;
    const options = { onPluginOutput, workers: this.store, timeoutSeconds: DEFAULT_TIMEOUT_SECONDS };
    const [result] = await new Pool({ ...this.job, tasks: [task] }, options).run([]);
    return result;
  }

  private record(task: number, result: FileResult): void {
    // A file that was written just before its thread died looks unchanged on the second try.
    this.results[task] =
      result.status === "unchanged" && this.queue.wasChanged(task) ? { ...result, status: "changed" } : result;
    this.done++;
    this.options.onProgress?.(this.done, this.job.tasks.length);
  }

  private get threads(): number {
    return this.workers.length + (this.isolates ? 0 : 1);
  }

  private growToFit(): void {
    // Results come in batches, so the pace is that at which files are taken.
    const { untaken } = this.queue;
    if (this.pacer)
      this.growTo(this.pacer.threadsWorthHaving(this.threads, this.job.tasks.length - untaken, untaken, countCores));
  }

  private growTo(wanted: number): void {
    if (wanted <= this.threads) return;
    const most = wanted === 1 ? 1 : (this.options.jobs ?? countCores());
    // So that no thread is left alone with a large file at the end. Among very many, one file hardly counts.
    if (this.workers.length === 0 && most > 1 && this.queue.untaken <= MOST_FILES_TO_SORT)
      this.queue.sortUntaken((task) => tryStat(this.job.tasks[task].path)?.size ?? 0);
    while (this.threads < Math.min(wanted, most)) this.workers.push(this.keepWorking());
  }

  /** Keeps one worker going until the queue is empty, replacing it whenever a file brings it down. */
  private async keepWorking(): Promise<void> {
    const watch = {
      timeoutSeconds: this.options.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
      onOutput: (text: Uint8Array): void => this.options.onPluginOutput?.(text),
      onResult: (task: number, result: FileResult): void => {
        this.record(task, result);
        if (this.isolates && this.done > 1) this.growToFit();
      },
    };
    const order = { job: this.job, queue: this.queue.memory, reportsEach: this.isolates };
    const start = (thread: number, only?: number): Promise<string | undefined> =>
      this.store.lend((worker) => worker.run({ ...order, thread, only }, watch));

    while (this.queue.untaken > 0) {
      const thread = ++this.lastThread;
      const cause = await start(thread);
      if (cause === undefined) return;
      const taken = this.queue.takenBy(thread);
      if (taken.length === 0) throw new Error(`a worker thread could not start: ${cause}`);
      const lost = taken.filter((task) => !this.results[task]);
      for (const task of lost) {
        const ownCause = lost.length === 1 ? cause : await start(thread, task);
        if (ownCause !== undefined && !this.results[task])
          this.record(task, failedResult(this.job.tasks[task].path, ownCause));
      }
    }
  }
}

/** One result for each task, in their order; none for those that an abort left undone. */
export function runJob(
  job: Job,
  dispatchers: readonly Dispatcher[],
  options: PoolOptions,
): Promise<(FileResult | undefined)[]> {
  return job.tasks.length === 0 ? Promise.resolve([]) : new Pool(job, options).run(dispatchers);
}
