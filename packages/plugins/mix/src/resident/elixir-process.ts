// oxlint-disable-next-line typescript/triple-slash-reference -- the packages that import this file need it too
/// <reference path="./exs.d.ts" />
import { type ChildProcess, spawn } from "node:child_process";
import type { Socket } from "node:net";
import server from "./server.exs";

/** What Elixir gave as the reason for a failure, with the place in the text or config if it has one. */
export class ElixirError extends Error {
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(message: string, line?: number, column?: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

/** The process ended while a request was open, which need not be that request's fault. */
export class Stopped extends ElixirError {}

interface Open {
  resolve(value: unknown): void;
  reject(error: Error): void;
  readonly timer: NodeJS.Timeout;
}

type Reply = [id: string, "ok", value: unknown] | [id: string, "error", [string, number | null, number | null]];

const SIZE_BYTES = 4;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
// The script defines the task, and Mix runs it as it would `format`: with the project loaded, if there is one.
const ARGUMENTS = ["-e", 'Code.eval_string(System.fetch_env!("DOTFMT_SERVER"))', "-S", "mix", "dotfmt.serve"];

function withSize(bytes: Buffer): Buffer {
  const size = Buffer.alloc(SIZE_BYTES);
  size.writeUInt32BE(bytes.length);
  return Buffer.concat([size, bytes]);
}

/**
 * One run of `server.exs`. Requests and replies go through descriptors 3 and 4, so nothing that a plugin prints or reads
 * can touch them. While no request is open, it does not keep Node alive.
 */
export class ElixirProcess {
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly requests: Socket;
  private readonly open = new Map<string, Open>();
  private received: Buffer[] = [];
  private receivedBytes = 0;
  private lastId = 0;
  private isRetired = false;

  constructor(root: string) {
    if (process.platform === "win32") throw new ElixirError("it does not run on Windows, other than under WSL");
    // In a group of its own, Ctrl-C does not reach it, and a version manager's shim is stopped along with it.
    this.child = spawn("elixir", ARGUMENTS, {
      cwd: root,
      env: { ...process.env, DOTFMT_SERVER: server },
      stdio: ["ignore", "pipe", "pipe", "pipe", "pipe"],
      detached: true,
    });
    const [output, errors, requests, replies] = this.child.stdio.slice(1) as Socket[];
    this.requests = requests;
    for (const printed of [output, errors]) printed.on("data", (text: Buffer) => process.stderr.write(text));
    replies.on("data", (chunk: Buffer) => this.receive(chunk));
    // A pipe that breaks is explained by the exit.
    for (const pipe of [output, errors, requests, replies]) pipe.on("error", () => undefined).unref();
    this.child.unref();
    this.child.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      this.end(
        new ElixirError(
          code === "ENOENT"
            ? 'cannot find the program "elixir". Install it, or take "mix" out of the plugins'
            : `Elixir could not start: ${message}`,
        ),
      ),
    );
    this.child.on("exit", (status, signal) =>
      this.end(new Stopped(signal ? `Elixir was ended by ${signal}` : `Elixir exited with status ${status}`)),
    );
    // Where Node is killed, the script sees its requests end, and halts.
    process.on("exit", this.kill);
  }

  /** `late` starts the error for a request that takes too long. Its work is then stopped. */
  ask<Result>(fields: readonly string[], seconds: number, late: string): Promise<Result> {
    if (!this.isAlive) return Promise.reject(new Stopped("Elixir has exited"));
    const id = String(++this.lastId);
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        this.send([id, "cancel"]);
        this.close(id)?.reject(new ElixirError(late));
      };
      const timer = setTimeout(giveUp, Math.min(seconds * 1000, LONGEST_TIMER_MS));
      this.open.set(id, { resolve: (value) => resolve(value as Result), reject, timer });
      this.send([id, ...fields]);
    });
  }

  /** Ends the process once its open requests are answered. */
  retire(): void {
    this.isRetired = true;
    if (this.open.size === 0) this.kill();
  }

  private readonly kill = (): void => {
    try {
      if (this.isAlive && this.child.pid !== undefined) process.kill(-this.child.pid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
    this.isAlive = false;
  };

  private send(fields: readonly string[]): void {
    this.requests.write(withSize(Buffer.concat(fields.map((field) => withSize(Buffer.from(field))))));
  }

  private receive(chunk: Buffer): void {
    this.received.push(chunk);
    this.receivedBytes += chunk.length;
    while (this.receivedBytes >= SIZE_BYTES) {
      const end = SIZE_BYTES + Buffer.concat(this.received, SIZE_BYTES).readUInt32BE();
      if (this.receivedBytes < end) return;
      const bytes = Buffer.concat(this.received);
      this.received = [bytes.subarray(end)];
      this.receivedBytes -= end;
      const [id, status, value]: Reply = JSON.parse(bytes.toString("utf8", SIZE_BYTES, end));
      const request = this.close(id);
      if (status === "ok") request?.resolve(value);
      else request?.reject(new ElixirError(value[0], value[1] ?? undefined, value[2] ?? undefined));
    }
  }

  private close(id: string): Open | undefined {
    const request = this.open.get(id);
    clearTimeout(request?.timer);
    this.open.delete(id);
    if (this.isRetired) this.retire();
    return request;
  }

  private end(reason: Error): void {
    this.isAlive = false;
    process.off("exit", this.kill);
    this.requests.destroy();
    // What it printed last may say why, and is still in the pipes.
    setImmediate(() => {
      for (const id of this.open.keys()) this.close(id)?.reject(reason);
    });
  }
}
