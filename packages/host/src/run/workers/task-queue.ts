const NEXT = 0;
const STOPPED = 1;
const HEADER = 2;

/** The tasks of a run, which threads take one by one from shared memory, so that none waits for a message. */
export class TaskQueue {
  readonly memory: SharedArrayBuffer;
  /** After the header, a slot for each task: its thread, negated once it has changed the file. */
  private readonly slots: Int32Array;
  /** The tasks in the order in which they are taken. */
  private readonly order: Int32Array;

  constructor(memory: SharedArrayBuffer) {
    this.memory = memory;
    const numbers = new Int32Array(memory);
    this.slots = numbers.subarray(0, (numbers.length + HEADER) / 2);
    this.order = numbers.subarray(this.slots.length);
  }

  static withTasks(count: number): TaskQueue {
    const queue = new TaskQueue(new SharedArrayBuffer((HEADER + 2 * count) * Int32Array.BYTES_PER_ELEMENT));
    for (let task = 0; task < count; task++) queue.order[task] = task;
    return queue;
  }

  /** Has the untaken tasks go heaviest first. No other thread may be taking any. */
  sortUntaken(weigh: (task: number) => number): void {
    const untaken = this.order.subarray(Atomics.load(this.slots, NEXT));
    const weighed = Array.from(untaken, (task) => ({ task, weight: weigh(task) }));
    untaken.set(weighed.sort((a, b) => b.weight - a.weight).map(({ task }) => task));
  }

  get untaken(): number {
    return this.isStopped ? 0 : Math.max(0, this.order.length - Atomics.load(this.slots, NEXT));
  }

  get isStopped(): boolean {
    return Atomics.load(this.slots, STOPPED) === 1;
  }

  stop(): void {
    Atomics.store(this.slots, STOPPED, 1);
  }

  /** `thread` counts from 1. */
  take(thread: number): number | undefined {
    if (this.untaken === 0) return undefined;
    const turn = Atomics.add(this.slots, NEXT, 1);
    if (turn >= this.order.length) return undefined;
    const task = this.order[turn];
    this.slots[HEADER + task] = thread;
    return task;
  }

  markChanged(task: number): void {
    this.slots[HEADER + task] = -Math.abs(this.slots[HEADER + task]);
  }

  wasChanged(task: number): boolean {
    return this.slots[HEADER + task] < 0;
  }

  takenBy(thread: number): number[] {
    return [...this.slots.subarray(HEADER).keys()].filter((task) => Math.abs(this.slots[HEADER + task]) === thread);
  }
}
