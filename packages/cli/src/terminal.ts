import { fstatSync, readSync, writeSync } from "node:fs";
import { codeOf, describeFileError, UserError } from "@dotfmt/host";

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

export type Paint = (style: keyof typeof STYLES, text: string) => string;

/** A descriptor that another process has made non-blocking refuses for a moment instead of waiting. */
const pause = (): unknown => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);

/** Standard output or error. It writes to the descriptor itself, since Node's streams are slow to set up. */
export class Channel {
  private readonly descriptor: number;
  private isClosed = false;
  private terminal: boolean | undefined;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
  }

  get isTerminal(): boolean {
    try {
      this.terminal ??=
        fstatSync(this.descriptor).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(this.descriptor);
    } catch {
      this.terminal = false;
    }
    return this.terminal && process.env.TERM !== "dumb";
  }

  readonly paint: Paint = (style, text) => {
    const { NO_COLOR: refused, FORCE_COLOR: forced } = process.env;
    const isColoured = !refused && (forced ? forced !== "0" : this.isTerminal);
    return isColoured ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m` : text;
  };

  write(content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    for (let at = 0; at < bytes.length && !this.isClosed;) {
      try {
        at += writeSync(this.descriptor, bytes, at);
      } catch (error) {
        if (codeOf(error) === "EAGAIN") pause();
        // Whoever closed the pipe has read enough. A failure of stderr has nowhere to be told.
        else if (codeOf(error) === "EPIPE" || codeOf(error) === "ECONNRESET" || this === stderr) this.isClosed = true;
        else throw new UserError(`cannot write to stdout: ${describeFileError(error)}`);
      }
    }
  }
}

export const stdout: Channel = new Channel(1);
export const stderr: Channel = new Channel(2);

export function readStdin(): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    try {
      const count = readSync(0, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
    } catch (error) {
      if (codeOf(error) === "EOF") return Buffer.concat(chunks);
      if (codeOf(error) !== "EAGAIN") throw new UserError(`cannot read stdin: ${describeFileError(error)}`);
      pause();
    }
  }
}

/** Sends whatever plugins and configs print to stderr, so that stdout holds only results. */
export function divertStdout(): void {
  Object.defineProperty(process, "stdout", { configurable: true, get: () => process.stderr });
}

// oxlint-disable-next-line no-control-regex
const CONTROLS = /[\x00-\x08\x0a-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Spells out control characters, so that a file's name or text cannot steer the terminal or forge a line. */
export function printable(text: string): string {
  return text.replace(CONTROLS, (control) => {
    const code = control.charCodeAt(0).toString(16);
    return control === "\n"
      ? "\\n"
      : control === "\r"
        ? "\\r"
        : code.length > 2
          ? `\\u${code}`
          : `\\x${code.padStart(2, "0")}`;
  });
}
