import { now } from "../../system/clock.ts";

// A worker has to compile the plugins anew, which takes about this long. One is added for each such stretch of work left.
const WORKER_COST_MS = 600;
// Where no core is left over for that compiling, it slows the other threads too.
const CROWDED_WORKER_COST_MS = 1500;
const WINDOW_MS = 60;
// There a needless worker costs more than a late one, so the pace is taken over longer.
const CROWDED_WINDOW_MS = 400;
// A worker needs most of a core to itself.
const SPARE_CORES = 0.7;

const cpuMs = (): number => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

/** Says how many threads pay for themselves, from how fast the run has lately gone and how busy the cores were. */
export class Pacer {
  private since = { time: now(), cpu: cpuMs(), done: 0 };

  /** V8's compiler and a native formatter have threads of their own, so `cores` may be full with one of ours. */
  threadsWorthHaving(threads: number, done: number, left: number, cores: () => number): number {
    const elapsed = now() - this.since.time;
    if (elapsed < WINDOW_MS || (elapsed < CROWDED_WINDOW_MS && cores() <= threads + 1)) return threads;
    const { since } = this;
    this.since = { time: now(), cpu: cpuMs(), done };
    const msLeft = (elapsed / (done - since.done)) * left * threads;
    if (msLeft < WORKER_COST_MS * (threads + 1)) return threads;
    const idleCores = cores() - (this.since.cpu - since.cpu) / elapsed;
    const wanted = Math.min(
      Math.floor(msLeft / (idleCores > 1.5 ? WORKER_COST_MS : CROWDED_WORKER_COST_MS)),
      threads + left,
    );
    return Math.min(wanted, threads + Math.max(0, Math.floor(idleCores + 1 - SPARE_CORES)));
  }
}
