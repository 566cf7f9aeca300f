import type { Worker } from "node:worker_threads";
import { now } from "../../system/clock.ts";
import { afterWrite, commit } from "./commit.ts";
import type { FileResult, Pending } from "../job.ts";
import { startThread } from "../workers/worker-script.ts";

/** The writing thread answers each list of these with the problem, if any, of each. */
export interface WriteOrder extends Pending {
  readonly path: string;
}

interface Entry {
  readonly task: number;
  readonly result: FileResult;
}

// The thread is started once writes have taken this long, and those to come would take several times its start.
const TRIAL_MS = 10;
const THREAD_WORTH_MS = 300;
const BATCH_FILES = 16;
const BATCH_BYTES = 2 ** 17;
// When the thread is further behind than this, the main one writes too. It also bounds the wait after an interruption.
const MOST_BATCHES = 12;

/** Writes the main thread's results. Replacing a file can take as long as formatting it, so many go to another thread. */
export class Writer {
  private readonly report: (task: number, result: FileResult) => void;
  private mayStart: () => boolean;
  private thread: Worker | undefined;
  private spentMs = 0;
  private batch: Entry[] = [];
  private batchBytes = 0;
  private readonly sent: Entry[][] = [];
  private onCaughtUp: (() => void) | undefined;

  /** `report` gets what is true of each file after its write. */
  constructor(report: (task: number, result: FileResult) => void, mayStart: () => boolean) {
    this.report = report;
    this.mayStart = mayStart;
  }

  /** `ahead` is the work that is left, as a multiple of what is done. */
  add(task: number, result: FileResult, ahead: number): void {
    if (this.thread && this.sent.length < MOST_BATCHES) {
      this.batchBytes += result.pending?.bytes.length ?? 0;
      if (this.batch.push({ task, result }) >= BATCH_FILES || this.batchBytes >= BATCH_BYTES) this.send(this.thread);
      return;
    }
    const start = now();
    this.report(task, commit(result));
    this.spentMs += now() - start;
    if (!this.thread && this.spentMs > TRIAL_MS && this.spentMs * ahead > THREAD_WORTH_MS && this.mayStart())
      this.start();
  }

  /** Resolves once every file has been reported. */
  async finish(): Promise<void> {
    this.writeHere(this.batch.splice(0));
    if (this.sent.length > 0) await new Promise<void>((resolve) => (this.onCaughtUp = resolve));
    void this.thread?.terminate();
  }

  private writeHere(entries: readonly Entry[]): void {
    for (const { task, result } of entries) this.report(task, commit(result));
  }

  private start(): void {
    this.mayStart = () => false;
    try {
      this.thread = startThread({ role: "write" });
    } catch {
      return;
    }
    this.thread.on("message", (problems: readonly (string | undefined)[]) => {
      this.sent.shift()?.forEach(({ task, result }, index) => this.report(task, afterWrite(result, problems[index])));
      if (this.sent.length === 0) this.onCaughtUp?.();
    });
    // Whatever ends the thread, its files are written here. One that it had just written counts as done.
    this.thread.on("error", () => undefined);
    this.thread.on("exit", () => {
      this.thread = undefined;
      this.writeHere(this.sent.splice(0).flat());
      this.onCaughtUp?.();
    });
  }

  private send(thread: Worker): void {
    thread.postMessage(this.batch.map(({ result: { path, pending } }) => ({ path, ...pending })));
    this.sent.push(this.batch);
    this.batch = [];
    this.batchBytes = 0;
  }
}
