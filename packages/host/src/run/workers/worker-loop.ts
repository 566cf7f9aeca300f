import { Writable } from "node:stream";
import { parentPort, workerData } from "node:worker_threads";
import { now } from "../../system/clock.ts";
import { commit } from "../writing/commit.ts";
import { drainTasks } from "../drain.ts";
import { type FileResult, writesNow } from "../job.ts";
import { Pulse } from "./pulse.ts";
import { TaskQueue } from "./task-queue.ts";
import { TaskRunner } from "../task-runner.ts";
import type { WorkerMessage, WorkerOrder } from "./watched-worker.ts";
import type { WorkerStart } from "./worker-script.ts";

const BATCH_SIZE = 64;
const BATCH_MS = 50;

const start: Extract<WorkerStart, { role: "format" }> = workerData;
const pulse = new Pulse(start.pulse);
const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

/** Node's own pipes for a worker's output would keep the process alive while the worker is idle. */
function sendOutputAsMessages(): void {
  const stream = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      send({ output: Uint8Array.from(chunk) });
      done();
    },
  });
  process.stdout.write = process.stderr.write = stream.write.bind(stream) as typeof process.stdout.write;
}

async function carryOut(order: WorkerOrder): Promise<void> {
  const queue = new TaskQueue(order.queue);
  const onlyTasks = order.only === undefined ? undefined : [order.only];
  let batch: [number, FileResult][] = [];
  let flushedAt = now();

  function flush(finished: boolean): void {
    send({ results: batch, finished });
    batch = [];
    flushedAt = now();
  }

  const runner = new TaskRunner(order.job, [], { pulse, onPluginCall: (name) => (pulse.plugin = name) });
  await drainTasks(order.job, runner, {
    takesSingly: order.reportsEach,
    isStopped: () => queue.isStopped && !onlyTasks,
    next() {
      pulse.beat();
      return onlyTasks ? onlyTasks.pop() : queue.take(order.thread);
    },
    finish(task, formatted) {
      const result = writesNow(order.job, task) ? commit(formatted) : formatted;
      pulse.beat();
      if (result.status === "changed" && order.job.mode.write === "now") queue.markChanged(task);
      batch.push([task, result]);
      if (!order.reportsEach && batch.length < BATCH_SIZE && now() - flushedAt <= BATCH_MS) return undefined;
      flush(false);
      // Lets this thread hear of the files that were closed for it.
      return new Promise(setImmediate);
    },
  });
  flush(true);
}

sendOutputAsMessages();
parentPort?.on("message", carryOut);
