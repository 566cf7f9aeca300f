import { now } from "../system/clock.ts";
import { type Input, readInput } from "./input.ts";
import type { FileResult, Job } from "./job.ts";

export interface Taken {
  readonly index: number;
  readonly input: Input | FileResult;
}

const MOST_BYTES = 2 ** 18;
// No file should wait much longer: it might be edited meanwhile, or another thread be idle.
const BATCH_MS = 30;

/**
 * Takes and reads tasks in batches. Each call into the system costs the processor some of what it has learnt about the
 * parser's branches, so a run is quicker with the calls together.
 */
export class ReadAhead {
  private readonly job: Job;
  private readonly take: () => number | undefined;
  private readonly mostFiles: number;
  /** The next comes last. */
  private readonly batch: Taken[] = [];
  private files = 1;
  private readAt = -Infinity;

  constructor(job: Job, take: () => number | undefined, mostFiles: number) {
    this.job = job;
    this.take = take;
    this.mostFiles = mostFiles;
  }

  next(): Taken | undefined {
    if (this.batch.length === 0) this.refill();
    return this.batch.pop();
  }

  private refill(): void {
    const { batch, job } = this;
    const time = now();
    this.files = time - this.readAt < BATCH_MS ? Math.min(2 * this.files, this.mostFiles) : Math.ceil(this.files / 2);
    this.readAt = time;
    for (let bytes = 0; batch.length < this.files && bytes < MOST_BYTES;) {
      const index = this.take();
      if (index === undefined) break;
      const input = readInput(job.tasks[index], job.mode.useCache);
      batch.push({ index, input });
      if ("size" in input) bytes += input.size;
    }
    batch.reverse();
  }
}
