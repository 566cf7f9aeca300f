import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  now,
  contains,
  decode,
  describeConfigWarnings,
  describeConflict,
  type FileResult,
  formatFiles,
  isFolder,
  pathFrom,
  type Project,
  readSource,
  type SelectedFile,
  selectFiles,
  stampOfPath,
  UserError,
} from "@dotfmt/host";
import { createStateReader, FolderWatcher, LiveConfigs, rulesOf, surroundingsOf } from "@dotfmt/host/live";
import type { Arguments } from "../flags.ts";
import { catchInterruption } from "../interruption.ts";
import { printReport } from "../report/print-report.ts";
import { printUserError } from "../report/text-reporter.ts";
import { projectOptionsOf, runOptionsOf } from "../settings.ts";
import { printable, stderr } from "../terminal.ts";

// An editor saves in several steps, and a checkout changes many files.
const SETTLE_MS = 50;

/** A file as it was when it was last taken, and the text that was then written over it. */
interface Seen {
  readonly rules: string;
  /** The state of its `.editorconfig` files and project files. */
  readonly nearby: string;
  readonly stamp: string;
  written?: string;
}

function textOf(path: string): string | undefined {
  try {
    return decode(readSource(path).bytes)?.text;
  } catch {
    return undefined;
  }
}

/** Events only wake the watch. What has changed is read off the files, so that no save is lost in a burst. */
class Watch {
  private readonly args: Arguments;
  private readonly cwd: string;
  private readonly configs: LiveConfigs;
  private readonly watcher = new FolderWatcher(() => this.wake());
  private readonly signal = catchInterruption();
  private seen = new Map<string, Seen>();
  private surroundings = surroundingsOf([], []);
  private lastError = "";
  private wake = (): void => {};

  constructor(args: Arguments, cwd: string) {
    this.args = args;
    this.cwd = cwd;
    this.configs = new LiveConfigs(projectOptionsOf(args, cwd));
    this.signal.addEventListener("abort", () => this.wake());
  }

  async run(): Promise<number> {
    for (let isFirst = true; !this.signal.aborted; isFirst = false) {
      const woken = new Promise<void>((wake) => (this.wake = wake));
      try {
        await this.pass(isFirst);
        this.lastError = "";
      } catch (error) {
        if (isFirst || !(error instanceof UserError)) throw error;
        if (error.message !== this.lastError) printUserError(error, this.cwd);
        this.lastError = error.message;
      }
      if (isFirst && !this.args.has("quiet")) stderr.write("Watching for changes. Press Ctrl-C to stop.\n");
      await woken;
      await sleep(SETTLE_MS);
    }
    return Number(this.signal.reason);
  }

  private async pass(isFirst: boolean): Promise<void> {
    const startedAt = now();
    const project = this.configs.openProject(this.cwd);
    const roots = this.rootsOf(project);
    this.watcher.cover(roots, this.surroundings);
    const selection = await selectFiles(project, this.args.paths);
    this.watchSurroundings(roots, selection.files);
    const due = this.takeDue(selection.files);
    if (due.length === 0 && !isFirst) return;

    const options = runOptionsOf(this.args);
    if (options.write) selection.clearLeftovers();
    // Only the first pass has enough files to gain by the cache. The texts tell our writes from the user's.
    const cacheFor = isFirst && !this.args.has("force") ? project.rootFolder : undefined;
    const { signal, configs } = this;
    const results = await formatFiles(due, { ...options, cacheFor, keepTexts: true, signal, workers: configs.workers });
    for (const { path, output } of results) Object.assign(this.seen.get(path) ?? {}, { written: output });

    if (isFirst) {
      const warnings = [
        ...describeConfigWarnings(selection.files.map((file) => file.config)),
        ...selection.conflicts.map((conflict) => ({ message: describeConflict(conflict, this.cwd) })),
        ...selection.unmatched.map((argument) => ({ message: `no file matches ${argument} yet` })),
      ];
      await printReport({ results, warnings }, this.args, this.cwd);
    } else {
      await this.printNews(results, options.write, startedAt);
    }
  }

  private rootsOf({ rootFolder: root }: Project): string[] {
    const outside = this.args.paths.map((path) => resolve(this.cwd, path)).filter((path) => !contains(root, path));
    return [root, ...outside.map((path) => (isFolder(path) ? path : dirname(path)))];
  }

  private watchSurroundings(roots: readonly string[], files: readonly SelectedFile[]): void {
    const surroundings = surroundingsOf(files, roots);
    if (JSON.stringify(surroundings) === JSON.stringify(this.surroundings)) return;
    this.surroundings = surroundings;
    this.watcher.cover(roots, surroundings);
  }

  /** The files that are new, were saved by someone else, or are formatted by other rules now. */
  private takeDue(files: readonly SelectedFile[]): SelectedFile[] {
    const before = this.seen;
    const codeVersion = this.configs.refreshCode();
    const rulesByConfig = new Map(
      [...new Set(files.map((file) => file.config))].map((config) => [config, rulesOf(config) + codeVersion]),
    );
    const stateNear = createStateReader();
    this.seen = new Map();
    return files.filter((file) => {
      const { path, config } = file;
      const now = { rules: rulesByConfig.get(config) ?? "", nearby: stateNear(file), stamp: stampOfPath(path) };
      const last = before.get(path);
      const hasSameRules = last?.rules === now.rules && last.nearby === now.nearby;
      const isUntouched = hasSameRules && last.stamp === now.stamp;
      this.seen.set(path, isUntouched ? last : now);
      if (isUntouched || now.stamp === "") return false;
      return !hasSameRules || last.written === undefined || last.written !== textOf(path);
    });
  }

  private async printNews(results: readonly FileResult[], writes: boolean, startedAt: number): Promise<void> {
    const { args, cwd } = this;
    if (writes && !args.has("quiet") && !args.has("verbose")) {
      const changed = results.filter((result) => result.status === "changed");
      for (const { path } of changed) stderr.write(`${printable(pathFrom(cwd, path))}\n`);
    }
    await printReport({ results, warnings: [], startedAt }, args, cwd);
  }
}

/** Formats what the arguments name, and again on every save, until it is interrupted. */
export const runWatch = (args: Arguments, cwd: string): Promise<number> => new Watch(args, cwd).run();
