import type { WatchedWorker } from "./watched-worker.ts";

const IDLE_MS = 60_000;

/** Lends workers, and keeps them between runs so that a long-lived caller starts each only once. */
export class WorkerStore {
  private readonly idle = new Map<WatchedWorker, NodeJS.Timeout>();
  private readonly lent = new Set<WatchedWorker>();
  private readonly outdated = new WeakSet<WatchedWorker>();
  private readonly waiting: (() => void)[] = [];
  private readonly most: number;

  /** Borrowers beyond `most` wait their turn. */
  constructor(most: number = Infinity) {
    this.most = most;
  }

  async lend<Result>(use: (worker: WatchedWorker) => Promise<Result>): Promise<Result> {
    const { WatchedWorker } = await import("./watched-worker.ts");
    while (this.lent.size >= this.most) await new Promise<void>((resolve) => this.waiting.push(resolve));
    const worker = this.takeIdle() ?? new WatchedWorker();
    this.lent.add(worker);
    try {
      return await use(worker);
    } finally {
      this.lent.delete(worker);
      if (this.outdated.has(worker)) worker.close();
      else if (worker.isAlive) this.idle.set(worker, setTimeout(() => this.retire(worker), IDLE_MS).unref());
      this.waiting.shift()?.();
    }
  }

  /** Ends every worker as soon as it is idle, and with it the plugin code that it has loaded. */
  clear(): void {
    for (const worker of this.idle.keys()) this.retire(worker);
    for (const worker of this.lent) this.outdated.add(worker);
  }

  private takeIdle(): WatchedWorker | undefined {
    for (const [worker, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(worker);
      if (worker.isAlive) return worker;
    }
    return undefined;
  }

  private retire(worker: WatchedWorker): void {
    clearTimeout(this.idle.get(worker));
    this.idle.delete(worker);
    worker.close();
  }
}
