import type { Stats } from "node:fs";
import { type Dispatcher, fileDiagnostic, formatText } from "@dotfmt/core";
import { EditorConfigs } from "../config/editorconfig.ts";
import { createDispatcher } from "../config/setup.ts";
import { digest } from "../digest.ts";
import { decode, encode } from "../files/encoding.ts";
import { describeFileError } from "../files/file-error.ts";
import { assertWithinLimit, readSource, stampOf } from "../files/read-source.ts";
import { failedResult, type FileResult, type Job, type Pending, type Task } from "./job.ts";
import type { TimeLimit } from "./time-limit.ts";

/** What differs between a worker and the main thread. */
export interface ThreadHooks {
  readonly editorConfigs?: EditorConfigs;
  readonly timeLimit?: TimeLimit;
  onPluginCall?(name: string): void;
  /** Takes over a file that is large enough to run out of time or memory, which only a worker survives. */
  runLarge?(task: Task): Promise<FileResult>;
}

const LARGE_BYTES = 2 ** 20;
// Each file is hashed and decoded before anything is awaited, so all can be read into one buffer.
const READING_ROOM = Buffer.allocUnsafeSlow(2 ** 17);

/** An edit in the same tick of the file system's clock would not move the stamp, so a young one proves nothing. */
function trustedStamp(stats: Stats, readAt: number): string {
  const tickMs = stats.ctimeMs % 1000 === 0 ? 2000 : 25;
  return Math.max(stats.mtimeMs, stats.ctimeMs) < readAt - tickMs ? stampOf(stats) : "";
}

/** Takes files from their bytes on disk to a result, which is not yet written. Each thread has one. */
export class TaskRunner {
  private readonly job: Job;
  /** For each of the job's setups, once it is loaded. */
  readonly dispatchers: (Dispatcher | undefined)[];
  private readonly editorConfigs: EditorConfigs;
  private readonly hooks: ThreadHooks;

  constructor(job: Job, dispatchers: readonly Dispatcher[], hooks: ThreadHooks) {
    this.job = job;
    this.dispatchers = [...dispatchers];
    this.hooks = hooks;
    this.editorConfigs = hooks.editorConfigs ?? new EditorConfigs();
  }

  async loadDispatcher(setup: number): Promise<Dispatcher> {
    return (this.dispatchers[setup] = await createDispatcher(this.job.setups[setup]));
  }

  async run(task: Task, dispatcher: Dispatcher): Promise<FileResult> {
    const { path } = task;
    const { mode } = this.job;
    const readAt = Date.now();
    let content: Buffer | string;
    let stats: Stats | undefined;
    try {
      if (task.content === undefined) ({ bytes: content, stats } = readSource(path, READING_ROOM));
      else content = typeof task.content === "string" ? task.content : Buffer.from(task.content);
      assertWithinLimit(content.length);
    } catch (error) {
      return failedResult(path, `cannot read the file: ${describeFileError(error)}`);
    }

    const formatted =
      mode.useCache && stats ? { hash: digest(content), stamp: trustedStamp(stats, readAt) } : undefined;
    if (formatted && formatted.hash === task.formattedHash)
      return { path, status: "unchanged", diagnostics: [], formatted };

    if (content.length > LARGE_BYTES && this.hooks.runLarge) return this.hooks.runLarge(task);

    const decoded = decode(content);
    if (!decoded) return { path, status: "skipped", diagnostics: [fileDiagnostic("note", "this is a binary file")] };
    let lastPlugin = "";
    const formatting = formatText(decoded.text, {
      dispatcher,
      file: path,
      directory: this.job.setups[task.setup].directory,
      migrate: mode.migrate,
      strict: mode.strict,
      editorLayout: this.editorConfigs.reaches(path) ? await this.editorConfigs.layoutFor(path) : undefined,
      onPluginCall: (name) => {
        lastPlugin = name;
        this.hooks.onPluginCall?.(name);
      },
    });
    const outcome = await (this.hooks.timeLimit?.apply(formatting, () => `plugin "${lastPlugin}"`) ?? formatting);

    const { status, diagnostics } = outcome;
    const source = diagnostics.length > 0 || (status === "changed" && mode.keepTexts) ? decoded.text : undefined;
    if (outcome.status === "failed") return { path, status, diagnostics, source, failure: outcome.failure };
    // A file with warnings stays out of the cache, so that they show on every run.
    if (outcome.status !== "changed")
      return { path, status, diagnostics, source, formatted: diagnostics.length === 0 ? formatted : undefined };

    const result = {
      path,
      status,
      diagnostics,
      source,
      unproved: !outcome.proved,
      output: mode.keepTexts ? outcome.output : undefined,
    };
    // Of all encodings, only single bytes can fail to hold a text.
    if (mode.write === "never" && decoded.encoding !== "latin1") return result;
    let pending: Pending;
    try {
      pending = { bytes: encode(outcome.output, decoded.encoding), stamp: stats ? stampOf(stats) : "" };
    } catch (error) {
      return failedResult(path, describeFileError(error));
    }
    return mode.write === "never" ? result : { ...result, pending };
  }
}
