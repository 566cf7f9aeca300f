const NAME_BYTES = 120;

/** What a worker is doing, in shared memory, since a thread stuck in a loop answers no message. */
export class Pulse {
  readonly memory: SharedArrayBuffer;
  private readonly counter: Int32Array;
  private readonly name: Buffer;
  private lastName = "";

  constructor(memory: SharedArrayBuffer = new SharedArrayBuffer(4 + NAME_BYTES)) {
    this.memory = memory;
    this.counter = new Int32Array(memory, 0, 1);
    this.name = Buffer.from(memory, 4);
  }

  /** Grows whenever a file is begun or finished. */
  get beats(): number {
    return Atomics.load(this.counter, 0);
  }

  beat(): void {
    Atomics.add(this.counter, 0, 1);
  }

  /** The plugin that was called last. */
  get plugin(): string {
    return this.name.toString().replaceAll("\0", "");
  }

  set plugin(name: string) {
    if (name !== this.lastName) this.name.fill(0).write(name);
    this.lastName = name;
  }
}
