import { now } from "@dotfmt/host";
import type { Channel } from "./terminal.ts";

const QUIET_START_MS = 400;
const REDRAW_MS = 80;
const CLEAR_LINE = "\r\x1b[K";

/** One line that counts files, on a terminal, once a run has proved to be long. */
export class Progress {
  private readonly channel: Channel;
  private drawAt = now() + QUIET_START_MS;
  private isShown = false;

  constructor(channel: Channel) {
    this.channel = channel;
  }

  update(done: number, total: number): void {
    const time = now();
    if (time < this.drawAt || !this.channel.isTerminal) return;
    this.drawAt = time + REDRAW_MS;
    this.isShown = true;
    this.channel.write(`${CLEAR_LINE}${this.channel.paint("dim", `${done} of ${total} files`)}`);
  }

  clear(): void {
    if (this.isShown) this.channel.write(CLEAR_LINE);
    this.isShown = false;
  }
}
