import { availableParallelism } from "node:os";
import { resolveLayout } from "@dotfmt/core";
import { type ConfigTree, rulesOf } from "../config/config-tree.ts";
import { EditorConfigs } from "../config/editorconfig.ts";
import { type SelectedFile, selectFile, selectFiles } from "../search/select-files.ts";
import { forgetEditedModules } from "../plugins/reload.ts";
import { Project, type ProjectOptions } from "../config/project.ts";
import { formatContent, formatFiles, type RunOptions } from "../run/format-files.ts";
import type { FileResult } from "../run/job.ts";
import { WorkerStore } from "../run/workers/worker-store.ts";
import { UserError } from "../config/user-error.ts";
import { ConfigError, FormatError } from "./errors.ts";
import type { FileOptions, FileReport, FormatOptions, Formatter, WriteOptions } from "./types.ts";

export async function withPublicErrors<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { path, source, position } = error.place ?? {};
    throw new ConfigError(error.message, path, source === "" ? undefined : position);
  }
}

function toReport({ path, status, diagnostics }: FileResult): FileReport {
  const plain = diagnostics.map(({ severity, message, line, column }) => ({ severity, message, line, column }));
  return { path, status, diagnostics: plain };
}

async function describeOptions({ path, config, skipped }: SelectedFile): Promise<FileOptions> {
  const editorLayout = await new EditorConfigs().layoutFor(path);
  const plugins = (config.dispatcher.chainForFile(path)?.members ?? []).map((member) => ({
    name: member.plugin.name,
    ...resolveLayout(member, editorLayout, ""),
    ...(member.settings.layout?.indentWidth === "auto" && { indentWidth: "auto" as const }),
    options: structuredClone(member.options),
  }));
  return { config: config.path, excluded: skipped === "excluded", plugins };
}

async function openTree(options: ProjectOptions): Promise<{ project: Project; tree: ConfigTree }> {
  forgetEditedModules();
  const project = new Project(options);
  return { project, tree: await project.tree() };
}

/** A plugin that was read anew is another object, so comparing the objects compares their code. */
function haveSameRules(old: ConfigTree, fresh: ConfigTree): boolean {
  const pluginsOf = (tree: ConfigTree): unknown[] =>
    tree.configs.flatMap((config) => config.book.plugins.map(({ plugin }) => plugin));
  const freshPlugins = pluginsOf(fresh);
  const isSameCode = pluginsOf(old).every((plugin, index) => plugin === freshPlugins[index]);
  return isSameCode && old.configs.map(rulesOf).join() === fresh.configs.map(rulesOf).join();
}

/** An object of closures, so that its methods work unbound and nothing internal can be reached from it. */
export async function loadFormatter(projectOptions: ProjectOptions): Promise<Formatter> {
  const { project, tree } = await withPublicErrors(() => openTree(projectOptions));
  const workers = new WorkerStore(availableParallelism());
  const select = (path: string): Promise<SelectedFile> => withPublicErrors(() => selectFile(project, path));

  function runOptionsOf({ migrate, checkEquivalent, timeout, dryRun, force }: WriteOptions = {}): RunOptions {
    if (timeout !== undefined && !(timeout > 0)) throw new RangeError("timeout must be a number of seconds above 0");
    const cacheFor = force ? undefined : tree.root.directory;
    return { write: !dryRun, migrate, strict: checkEquivalent, timeoutSeconds: timeout, cacheFor, workers };
  }

  async function formatAs(file: SelectedFile, source: string, options: FormatOptions | undefined): Promise<string> {
    if (typeof source !== "string") throw new TypeError(`the text to format must be a string, not ${typeof source}`);
    const result = await formatContent(file, source, runOptionsOf(options));
    if (result.status === "failed") throw new FormatError(file.path, toReport(result).diagnostics);
    return result.output ?? source;
  }

  return {
    configs: () => tree.configs.map((config) => config.path),
    async files() {
      return (await selectFiles(project, [])).files.filter((file) => !file.skipped).map((file) => file.path);
    },
    async conflicts() {
      const { conflicts } = await selectFiles(project, []);
      return conflicts.map(({ outer, owner, files }) => ({
        config: outer.path,
        owner: owner.path,
        files: files.sort(),
      }));
    },
    optionsForFile: async (path) => describeOptions(await select(path)),
    async formatterForFile(path, options) {
      const file = await select(path);
      return file.skipped ? undefined : (source) => formatAs(file, source, options);
    },
    formatString: async (source, path, options) => formatAs(await select(path), source, options),
    async formatFile(path, options) {
      // For one file, reading and writing the cache costs more than it saves.
      const [result] = await formatFiles([await select(path)], runOptionsOf({ ...options, force: true }));
      return toReport(result);
    },
    async formatProject(options) {
      const selection = await selectFiles(project, []);
      if (!options?.dryRun) selection.clearLeftovers();
      return (await formatFiles(selection.files, { ...runOptionsOf(options), isWholeProject: true })).map(toReport);
    },
    async isUpToDate() {
      try {
        return haveSameRules(tree, (await openTree(projectOptions)).tree);
      } catch (error) {
        if (error instanceof UserError) return false;
        throw error;
      }
    },
    reload: () => loadFormatter(projectOptions),
  };
}
