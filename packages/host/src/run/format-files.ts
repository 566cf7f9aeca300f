import { fileDiagnostic } from "@dotfmt/core";
import type { Config } from "../config/config-tree.ts";
import { EditorConfigs } from "../config/editorconfig.ts";
import { ProjectFiles } from "../files/project-files.ts";
import type { SelectedFile } from "../search/select-files.ts";
import { Cache } from "./cache/cache.ts";
import { CacheKeys } from "./cache/cache-keys.ts";
import { commit } from "./writing/commit.ts";
import type { FileResult, Mode, Task } from "./job.ts";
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

const REASONS = { excluded: "the config excludes this file", unclaimed: "no listed plugin claims this file" };

function skippedResult({ path, skipped = "unclaimed" }: SelectedFile): FileResult {
  return { path, status: "skipped", diagnostics: [fileDiagnostic("note", REASONS[skipped])] };
}

function modeOf({ write, migrate = false, strict = false, keepTexts = false, keepBytes, cacheFor }: RunOptions): Mode {
  const defers = write ? strict : keepBytes;
  return {
    write: defers ? "defer" : write ? "now" : "never",
    migrate,
    strict,
    keepTexts,
    useCache: cacheFor !== undefined && !strict,
  };
}

/** Formats files on disk, or the `content` that stands for one. Results come in the order of `files`, less those that an abort left undone. */
export async function formatFiles(
  files: readonly (SelectedFile & Pick<Task, "content">)[],
  options: RunOptions,
): Promise<FileResult[]> {
  const mode = modeOf(options);
  const setupIndexes = new Map<Config, number>();
  for (const { config, skipped } of files)
    if (!skipped && !setupIndexes.has(config)) setupIndexes.set(config, setupIndexes.size);
  const configs = [...setupIndexes.keys()];

  const projectFiles = new ProjectFiles();
  const cache = mode.useCache && options.cacheFor !== undefined ? new Cache(options.cacheFor, projectFiles) : undefined;
  const editorConfigs = new EditorConfigs(options.withoutEditorConfig);
  const keys = new CacheKeys(editorConfigs, options.timeoutSeconds);
  if (cache) for (const config of configs) await keys.prepare(config, mode.migrate);

  const tasks: Task[] = [];
  const slots = files.map((file): FileResult | number => {
    if (file.skipped) return skippedResult(file);
    const { path, config, content } = file;
    const key = keys.keyFor(path, config);
    const known = key === undefined ? undefined : cache?.lookUp(path, key);
    if (known === true) return { path, status: "unchanged", diagnostics: [] };
    return tasks.push({ path, setup: setupIndexes.get(config) ?? 0, formattedHash: known, content }) - 1;
  });

  const job = { mode, setups: configs.map((config) => config.setup), tasks };
  const done = await runJob(
    job,
    configs.map((config) => config.dispatcher),
    { ...options, editorConfigs, projectFiles },
  );

  if (cache) {
    for (const [index, { path, setup, formattedHash }] of tasks.entries()) {
      const formatted = done[index]?.formatted;
      const key = formatted && keys.keyFor(path, configs[setup]);
      if (!formatted || !key) continue;
      // No plugin has seen such a file in this run, so only its entry knows which project files bear on it.
      if (formatted.hash === formattedHash) cache.restamp(path, formatted.stamp);
      else cache.record(path, key, formatted);
    }
    if (options.isWholeProject) cache.prune(files);
    cache.save();
  }

  const results = slots
    .map((slot) => (typeof slot === "number" ? done[slot] : slot))
    .filter((result) => result !== undefined);
  const isClean = results.length === files.length && results.every((result) => result.status !== "failed");
  return options.write && mode.write === "defer" && isClean ? results.map(commit) : results;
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
