import { parentPort, workerData } from "node:worker_threads";
import type { FileResult } from "./job.ts";
import { Pulse } from "./pulse.ts";
import { drainTasks, TaskQueue } from "./task-queue.ts";
import { TaskRunner } from "./task-runner.ts";
import type { WorkerMessage, WorkerOrder } from "./watched-worker.ts";

const BATCH_SIZE = 64;
const BATCH_MS = 50;

const order: WorkerOrder = workerData;
const queue = new TaskQueue(order.queue);
const pulse = new Pulse(order.pulse);
const onlyTasks = order.only === undefined ? undefined : [order.only];

let batch: [number, FileResult][] = [];
let flushedAt = performance.now();

function flush(finished: boolean): void {
  parentPort?.postMessage({ results: batch, finished } satisfies WorkerMessage);
  batch = [];
  flushedAt = performance.now();
}

const runner = new TaskRunner(order.job, [], (name) => (pulse.plugin = name));
await drainTasks(order.job, runner, {
  next() {
    pulse.beat();
    return onlyTasks ? onlyTasks.pop() : queue.take(order.thread);
  },
  finish(task, result) {
    pulse.beat();
    if (result.status === "changed" && order.job.mode.write === "now") queue.markChanged(task);
    batch.push([task, result]);
    if (order.reportsEach || batch.length >= BATCH_SIZE || performance.now() - flushedAt > BATCH_MS) flush(false);
  },
});
flush(true);
// A plugin may have left a timer or a socket open.
process.exit(0);
