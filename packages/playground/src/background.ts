import { fileDiagnostic, type Outcome } from "@dotfmt/core";
import type { Request } from "./formatting.ts";

const MOST_SECONDS = 30;

/** Formats on a worker, so that typing never waits. Only the newest request gets an answer. */
export class BackgroundFormatter {
  private readonly onOutcome: (outcome: Outcome, request: Request) => void;
  private worker: Worker | undefined;
  private latest: Request | undefined;
  private isBusy = false;

  constructor(onOutcome: (outcome: Outcome, request: Request) => void) {
    this.onOutcome = onOutcome;
  }

  /** Without a request, it only withdraws the last one. */
  ask(request: Request | undefined): void {
    this.latest = request;
    if (request && !this.isBusy) void this.run(request);
  }

  private async run(request: Request): Promise<void> {
    this.isBusy = true;
    const worker = (this.worker ??= new Worker("worker.js", { type: "module" }));
    let timer: number | undefined;
    const outcome = await new Promise<Outcome>((resolve) => {
      const giveUp = (message: string): void => {
        worker.terminate();
        this.worker = undefined;
        resolve({ status: "failed", failure: "input", diagnostics: [fileDiagnostic("error", message)] });
      };
      timer = setTimeout(giveUp, MOST_SECONDS * 1000, `formatting took more than ${MOST_SECONDS} s`);
      worker.onerror = (): void => giveUp("the formatter could not be loaded");
      worker.onmessage = ({ data }: MessageEvent<Outcome>): void => resolve(data);
      worker.postMessage(request);
    });
    clearTimeout(timer);
    this.isBusy = false;
    if (this.latest === request) this.onOutcome(outcome, request);
    else this.ask(this.latest);
  }
}
