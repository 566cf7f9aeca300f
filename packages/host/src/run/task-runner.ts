import { type Dispatcher, formatText } from "@dotfmt/core";
import { EditorConfigs } from "../config/editorconfig.ts";
import { createDispatcher } from "../config/setup.ts";
import { encode } from "../files/encoding.ts";
import { describeFileError } from "../files/file-error.ts";
import { ProjectFiles } from "../files/project-files.ts";
import { stampOf } from "../files/read-source.ts";
import type { BatchWatch } from "./batches.ts";
import type { Input } from "./input.ts";
import { failedResult, type FileResult, type Formatted, type Job, type Pending, type Task } from "./job.ts";
import type { TimeLimit } from "./time-limit.ts";

/** What differs between a worker and the main thread. */
export interface ThreadHooks {
  readonly editorConfigs?: EditorConfigs;
  readonly projectFiles?: ProjectFiles;
  readonly timeLimit?: TimeLimit;
  /** What shows that a worker is alive. */
  readonly pulse?: { beat(): void };
  onPluginCall?(name: string): void;
  /** Takes over a file that is large enough to run out of time or memory, which only a worker survives. */
  runLarge?(task: Task): Promise<FileResult>;
}

const LARGE_BYTES = 2 ** 20;

/** Takes files from their text to a result, which is not yet written. Each thread has one. */
export class TaskRunner {
  private readonly job: Job;
  /** For each of the job's setups, once it is loaded. */
  readonly dispatchers: (Dispatcher | undefined)[];
  private readonly editorConfigs: EditorConfigs;
  private readonly projectFiles: ProjectFiles;
  private readonly hooks: ThreadHooks;

  constructor(job: Job, dispatchers: readonly Dispatcher[], hooks: ThreadHooks) {
    this.job = job;
    this.dispatchers = [...dispatchers];
    this.hooks = hooks;
    this.editorConfigs = hooks.editorConfigs ?? new EditorConfigs();
    this.projectFiles = hooks.projectFiles ?? new ProjectFiles();
  }

  async loadDispatcher(setup: number): Promise<Dispatcher> {
    return (this.dispatchers[setup] = await createDispatcher(this.job.setups[setup]));
  }

  async run(task: Task, input: Input, dispatcher: Dispatcher, batch?: BatchWatch): Promise<FileResult> {
    if (input.size > LARGE_BYTES && this.hooks.runLarge) return this.hooks.runLarge(task);
    const { path } = task;
    const { mode } = this.job;
    const { stats } = input;
    const asked: string[] = [];
    let lastPlugin = "";
    const formatting = formatText(input.text, {
      dispatcher,
      file: path,
      directory: this.job.setups[task.setup].directory,
      migrate: mode.migrate,
      strict: mode.strict,
      editorLayout: this.editorConfigs.reaches(path) ? await this.editorConfigs.layoutFor(path) : undefined,
      findProjectFiles: (names) => {
        for (const name of names) if (!asked.includes(name)) asked.push(name);
        return this.projectFiles.find(path, names);
      },
      onDependency: (other) => void (asked.includes(other) || asked.push(other)),
      onPluginCall: (name) => {
        lastPlugin = name;
        // Files in batches take each step together, so none may be done until all are nearly so.
        if (batch?.hears(name)) this.hooks.pulse?.beat();
        this.hooks.onPluginCall?.(name);
      },
    });
    // A batch waits for others, and its program has a time limit of its own.
    const limited: Promise<unknown> = batch ? Promise.race([formatting, batch.joined]) : formatting;
    await this.hooks.timeLimit?.apply(limited, () => `plugin "${lastPlugin}"`);
    const outcome = await formatting;

    const { status, diagnostics } = outcome;
    const source = diagnostics.length > 0 || (status === "changed" && mode.keepTexts) ? input.text : undefined;
    if (outcome.status === "failed") return { path, status, diagnostics, source, failure: outcome.failure };
    // A file with warnings stays out of the cache, so that they show on every run.
    if (outcome.status !== "changed") {
      const formatted = diagnostics.length === 0 ? this.recordOf(path, input, asked) : undefined;
      return { path, status, diagnostics, source, formatted };
    }

    const result = {
      path,
      status,
      diagnostics,
      source,
      unproved: !outcome.proved,
      output: mode.keepTexts ? outcome.output : undefined,
    };
    // Of all encodings, only single bytes can fail to hold a text.
    if (mode.write === "never" && input.encoding !== "latin1") return result;
    let pending: Pending;
    try {
      pending = { bytes: encode(outcome.output, input.encoding), stamp: stats ? stampOf(stats) : "" };
    } catch (error) {
      return failedResult(path, describeFileError(error));
    }
    return mode.write === "never" ? result : { ...result, pending };
  }

  private recordOf(path: string, { formatted }: Input, names: readonly string[]): Formatted | undefined {
    if (!formatted || names.length === 0) return formatted;
    return { ...formatted, consulted: { names, state: this.projectFiles.stateOf(path, names) } };
  }
}
