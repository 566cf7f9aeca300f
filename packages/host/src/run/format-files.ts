import { fileDiagnostic } from "@dotfmt/core";
import type { Config } from "../config/config-tree.ts";
import { EditorConfigs } from "../config/editorconfig.ts";
import { describeMissingDeps } from "../config/missing-deps.ts";
import { ProjectFiles } from "../files/project-files.ts";
import type { SelectedFile } from "../search/select-files.ts";
import { Cache } from "./cache/cache.ts";
import { prepareKeys } from "./cache/cache-keys.ts";
import { reportSharedFaultsOnce } from "./shared-faults.ts";
import { commit } from "./writing/commit.ts";
import { failedResult, type FileResult, type Mode, type Task } from "./job.ts";
import { type PoolOptions, runJob } from "./workers/pool.ts";

export interface RunOptions extends PoolOptions {
  readonly write: boolean;
  readonly migrate?: boolean;
  /** Folders that the search for the files saw to have no `.editorconfig`. */
  readonly withoutEditorConfig?: ReadonlySet<string>;
  /** No cache; an unproved change or an unstable second pass fails; one failure means that nothing is written. */
  readonly strict?: boolean;
  /** Whether results carry the texts before and after, for a diff. */
  readonly keepTexts?: boolean;
  /** Whether changed results of a run that does not write carry the new bytes, as `pending`. */
  readonly keepBytes?: boolean;
  /** The folder whose cache to use. Without it, none is. */
  readonly cacheFor?: string;
  /** Whether the files are all that the project has, so that the cache may forget others. */
  readonly isWholeProject?: boolean;
}

/** A file on disk, or the `content` that stands for one. */
type GivenFile = SelectedFile & Pick<Task, "content">;

/** A file's result where it is known without reading the file, and otherwise the task of formatting it. */
type Step = FileResult | Task;

const isTask = (step: Step): step is Task => "setup" in step;

const REASONS = { excluded: "the config excludes this file", unclaimed: "no listed plugin claims this file" };

function skippedResult({ path, skipped = "unclaimed" }: SelectedFile): FileResult {
  return { path, status: "skipped", diagnostics: [fileDiagnostic("note", REASONS[skipped])] };
}

function stepFor(file: GivenFile, configs: readonly Config[], cache: Cache | undefined): Step {
  if (file.skipped) return skippedResult(file);
  const { path, config, content } = file;
  const obstacle = describeMissingDeps(path, config);
  if (obstacle) return failedResult(path, obstacle);
  const recorded = cache?.lookUp(file);
  if (recorded === "untouched") return { path, status: "unchanged", diagnostics: [] };
  return { path, setup: configs.indexOf(config), recorded, content };
}

function modeOf(options: RunOptions, useCache: boolean): Mode {
  const { write, migrate = false, strict = false, keepTexts = false, keepBytes } = options;
  const defers = write ? strict : keepBytes;
  return { write: defers ? "defer" : write ? "now" : "never", migrate, strict, keepTexts, useCache };
}

/**
 * Spreads the tasks over threads (`workers/pool.ts`). Each thread reads a file (`input.ts`), formats it (`task-runner.ts`)
 * and, where the mode says `now`, writes it (`writing/commit.ts`).
 */
async function carryOut(
  steps: readonly Step[],
  configs: readonly Config[],
  mode: Mode,
  options: PoolOptions,
): Promise<(FileResult | undefined)[]> {
  const job = { mode, setups: configs.map((config) => config.setup), tasks: steps.filter(isTask) };
  const dispatchers = configs.map((config) => config.dispatcher);
  const done = await runJob(job, dispatchers, options);
  let task = 0;
  return steps.map((step) => (isTask(step) ? done[task++] : step));
}

/** The one way of files, from the cache to the disk. Results come in their order, less those that an abort left undone. */
export async function formatFiles(files: readonly GivenFile[], options: RunOptions): Promise<FileResult[]> {
  const cacheFor = options.strict ? undefined : options.cacheFor;
  const mode = modeOf(options, Boolean(cacheFor));
  const editorConfigs = new EditorConfigs(options.withoutEditorConfig);
  const projectFiles = new ProjectFiles();
  const configs = [...new Set(files.filter((file) => !file.skipped).map((file) => file.config))];

  const cache = cacheFor
    ? new Cache(cacheFor, await prepareKeys(configs, editorConfigs, options), projectFiles)
    : undefined;
  const steps = files.map((file) => stepFor(file, configs, cache));
  const outcomes = await carryOut(steps, configs, mode, { ...options, editorConfigs, projectFiles });

  outcomes.forEach((result, index) => result?.formatted && cache?.record(files[index], result.formatted));
  if (options.isWholeProject) cache?.prune(files);
  cache?.save();

  // A strict run has held its writes back, so as to make all of them or none.
  const results = reportSharedFaultsOnce(outcomes.filter((result) => result !== undefined));
  const isClean = results.length === files.length && results.every((result) => result.status !== "failed");
  return options.write && options.strict && isClean ? results.map(commit) : results;
}

/** Formats bytes or a text as if they were the file. Nothing is written: a change comes as `pending` or as `output`. */
export async function formatContent(
  file: SelectedFile,
  content: Uint8Array | string,
  options: Omit<RunOptions, "write">,
): Promise<FileResult> {
  const isText = typeof content === "string";
  const always = { write: false, cacheFor: undefined, keepTexts: isText || options.keepTexts, keepBytes: !isText };
  const [result] = await formatFiles([{ ...file, content }], { ...options, ...always });
  return result ?? skippedResult(file);
}
