import { Worker } from "node:worker_threads";
import { messageOf } from "@dotfmt/core";
import { codeOf } from "../files/file-error.ts";
import type { FileResult, Job } from "./job.ts";
import { Pulse } from "./pulse.ts";
import { workerScript } from "./worker-script.ts";

export interface WorkerOrder {
  readonly job: Job;
  readonly thread: number;
  readonly queue: SharedArrayBuffer;
  readonly pulse: SharedArrayBuffer;
  /** Sends each result at once, so that a crash can be pinned on one file. */
  readonly reportsEach: boolean;
  /** A task to run again alone, in place of the queue's. */
  readonly only: number | undefined;
}

export interface WorkerMessage {
  readonly results: readonly (readonly [number, FileResult])[];
  readonly finished: boolean;
}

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

/** Runs a worker to its end. Resolves to undefined if it finished its tasks, else to what stopped it. */
export function runWorker(order: Omit<WorkerOrder, "pulse">, watch: Watch): Promise<string | undefined> {
  const pulse = new Pulse();
  const worker = new Worker(workerScript(), {
    workerData: { ...order, pulse: pulse.memory } satisfies WorkerOrder,
    stdout: true,
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB, stackSizeMb: STACK_MB },
  });
  worker.stdout.on("data", watch.onOutput);
  worker.stderr.on("data", watch.onOutput);

  let finished = false;
  let cause: string | undefined;
  let beats = 0;
  let beatAt = performance.now();
  const watchdog = setInterval(() => {
    if (pulse.beats !== beats || beats === 0) {
      beats = pulse.beats;
      beatAt = performance.now();
    } else if (performance.now() - beatAt > watch.timeoutSeconds * 1000) {
      cause ??= `timed out after ${watch.timeoutSeconds} s (see --timeout)`;
      void worker.terminate();
    }
  }, POLL_MS);

  worker.on("message", (message: WorkerMessage) => {
    for (const [task, result] of message.results) watch.onResult(task, result);
    finished = message.finished;
  });
  worker.on("error", (error) => {
    cause ??= codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? "ran out of memory" : `crashed: ${messageOf(error)}`;
  });
  return new Promise((resolve) => {
    worker.on("exit", (code) => {
      clearInterval(watchdog);
      const culprit = pulse.plugin === "" ? "a plugin" : `plugin "${pulse.plugin}"`;
      resolve(finished ? undefined : `${culprit} ${cause ?? `exited with code ${code} before it gave a result`}`);
    });
  });
}
