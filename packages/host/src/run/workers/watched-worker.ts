import type { Worker } from "node:worker_threads";
import { messageOf } from "@dotfmt/core";
import { now } from "../../system/clock.ts";
import { codeOf } from "../../files/file-error.ts";
import type { FileResult, Job } from "../job.ts";
import { Pulse } from "./pulse.ts";
import { describeTimeout } from "../time-limit.ts";
import { startThread } from "./worker-script.ts";

export interface WorkerOrder {
  readonly job: Job;
  readonly thread: number;
  readonly queue: SharedArrayBuffer;
  /** Sends each result at once, so that a crash can be pinned on one file. */
  readonly reportsEach: boolean;
  /** A task to run again alone, in place of the queue's. */
  readonly only: number | undefined;
}

export type WorkerMessage =
  | { readonly results: readonly (readonly [number, FileResult])[]; readonly finished: boolean }
  | { readonly output: Uint8Array };

export interface Watch {
  readonly timeoutSeconds: number;
  onResult(task: number, result: FileResult): void;
  /** Gets what plugins print. */
  onOutput(text: Uint8Array): void;
}

const POLL_MS = 100;
// Ends a runaway plugin's thread well before the system would end the whole process.
const MOST_HEAP_MB = 2048;
const STACK_MB = 4;

/** A worker thread that takes one order at a time. While it is idle it does not keep the process alive. */
export class WatchedWorker {
  isAlive = true;
  private readonly pulse = new Pulse();
  private readonly worker: Worker;
  private current: { readonly watch: Watch; end(cause: string | undefined): void } | undefined;
  private cause: string | undefined;

  constructor() {
    const resourceLimits = { maxOldGenerationSizeMb: MOST_HEAP_MB, stackSizeMb: STACK_MB };
    this.worker = startThread({ role: "format", pulse: this.pulse.memory }, { resourceLimits });
    this.worker.on("message", (message: WorkerMessage) => this.receive(message));
    this.worker.on("error", (error) => {
      const isFull = codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY";
      this.cause ??= isFull ? "ran out of memory" : `crashed: ${messageOf(error)}`;
    });
    this.worker.on("exit", (code) => {
      this.isAlive = false;
      const culprit = this.pulse.plugin === "" ? "a plugin" : `plugin "${this.pulse.plugin}"`;
      this.current?.end(`${culprit} ${this.cause ?? `exited with code ${code} before it gave a result`}`);
    });
    this.worker.unref();
  }

  /** Resolves to undefined once the order's tasks are finished, or else to what brought the thread down. */
  run(order: WorkerOrder, watch: Watch): Promise<string | undefined> {
    const watchdog = this.startWatchdog(watch.timeoutSeconds);
    return new Promise((resolve) => {
      const end = (cause: string | undefined): void => {
        clearInterval(watchdog);
        this.current = undefined;
        resolve(cause);
      };
      this.current = { watch, end };
      this.worker.postMessage(order);
    });
  }

  close(): void {
    this.isAlive = false;
    void this.worker.terminate();
  }

  private receive(message: WorkerMessage): void {
    if ("output" in message) return this.current?.watch.onOutput(message.output);
    for (const [task, result] of message.results) this.current?.watch.onResult(task, result);
    if (message.finished) this.current?.end(undefined);
  }

  /** Its timer is also what keeps the process alive during an order. */
  private startWatchdog(timeoutSeconds: number): NodeJS.Timeout {
    let beats = this.pulse.beats;
    let beatAt = now();
    return setInterval(() => {
      if (this.pulse.beats !== beats || beats === 0) {
        beats = this.pulse.beats;
        beatAt = now();
      } else if (this.isAlive && now() - beatAt > timeoutSeconds * 1000) {
        this.cause ??= describeTimeout(timeoutSeconds);
        this.close();
      }
    }, POLL_MS);
  }
}
