import { realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Config } from "../config/config-tree.ts";
import type { Project } from "../config/project.ts";
import { claimingAsErlang } from "../config/setup.ts";
import { folderOf, pathFrom, toSlashes } from "../files/paths.ts";
import { tryStat } from "../files/read-source.ts";
import { clearAbandoned } from "../run/writing/abandoned-files.ts";
import { isTemporaryName } from "../files/temporary-names.ts";
import { remember } from "../system/remember.ts";
import { isErlangWhenListed } from "./listed-erlang.ts";
import type { Walker } from "./walk.ts";

export interface SelectedFile {
  readonly path: string;
  /** With the overrides that match the file. */
  readonly config: Config;
  /** Why the file is only reported, not formatted. */
  readonly skipped?: "excluded" | "unclaimed";
}

/** A config whose `inputs` reach files that a config below it owns. */
export interface Conflict {
  readonly outer: Config;
  readonly owner: Config;
  readonly files: string[];
}

export interface Selection {
  /** In path order. */
  readonly files: readonly SelectedFile[];
  readonly conflicts: readonly Conflict[];
  /** Arguments that name no file. */
  readonly unmatched: readonly string[];
  readonly withoutEditorConfig: ReadonlySet<string> | undefined;
  /** Removes the temporary files that killed runs left on the way. */
  clearLeftovers(): void;
}

/** A file that a glob matched is reported when no plugin claims it; one that merely lies in a folder is not. */
type Way = "matched" | "swept";

const erlangVariants = new WeakMap<Config, Map<string, Config>>();

function asListed(path: string, config: Config): Config {
  const { dispatcher, setup } = config;
  if (!setup.settings.erlang || dispatcher.chainForFile(path) || !isErlangWhenListed(path)) return config;
  const variants = erlangVariants.get(config) ?? new Map<string, Config>();
  erlangVariants.set(config, variants);
  return remember(variants, basename(path), (name) => ({ ...config, ...claimingAsErlang(config, name) }));
}

export function classify(path: string, owner: Config, way: Way = "matched"): SelectedFile {
  const config = way === "swept" ? owner.forFile(path) : asListed(path, owner.forFile(path));
  const skipped = config.isExcluded(path) ? "excluded" : config.dispatcher.chainForFile(path) ? undefined : "unclaimed";
  return { path, config, skipped };
}

/** The real path of a file that need not exist, as for an editor's unsaved buffer. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/** Places one named file. Reached through a symlink, it belongs where it really is. */
export async function selectFile(project: Project, name: string): Promise<SelectedFile> {
  const path = realPathOf(resolve(project.cwd, name));
  return classify(path, await project.ownerOfFolder(dirname(path)));
}

class Selector {
  readonly files = new Map<string, SelectedFile>();
  readonly conflicts = new Map<string, Conflict>();
  readonly unmatched: string[] = [];
  walker: Walker | undefined;
  private readonly project: Project;
  private readonly tracked: Iterable<string>;

  constructor(project: Project, tracked: Iterable<string>) {
    this.project = project;
    this.tracked = tracked;
  }

  async addInputs(): Promise<void> {
    const tree = await this.project.tree();
    for (const config of tree.configs) {
      for (const path of await this.findInputs(config)) {
        const owner = tree.ownerOfFolder(folderOf(path)) ?? config;
        if (owner !== config && config.isExcluded(path)) continue;
        if (owner !== config && config.inputs) this.noteConflict(config, owner, path);
        this.add(path, owner, config.inputs ? "matched" : "swept");
      }
    }
  }

  async addArgument(argument: string): Promise<void> {
    const typed = resolve(this.project.cwd, argument);
    const stats = tryStat(typed);
    if (stats && !stats.isDirectory()) {
      const file = await selectFile(this.project, typed);
      if (!isTemporaryName(file.path)) this.files.set(file.path, file);
      return;
    }
    const walker = await this.walk();
    walker.admit(typed);
    const found = stats
      ? walker.sweep(realpathSync(typed))
      : (await import("./glob.ts")).matchFiles(walker, this.project.cwd, [toSlashes(argument)]);
    if (!stats && found.length === 0) this.unmatched.push(argument);
    for (const path of found)
      this.add(path, await this.project.ownerOfFolder(folderOf(path)), stats ? "swept" : "matched");
  }

  private async findInputs({ directory, inputs, excludes, isExcluded }: Config): Promise<string[]> {
    const walker = await this.walk();
    const prunes = !excludes.some((pattern) => pattern.startsWith("!"));
    if (!inputs) return walker.sweep(directory, prunes ? isExcluded : undefined);
    for (const pattern of inputs) walker.admit(resolve(directory, pattern));
    return (await import("./glob.ts")).matchFiles(walker, directory, inputs, prunes ? excludes : []);
  }

  private add(path: string, config: Config, way: Way): void {
    const file = classify(path, config, way);
    if (!file.skipped || (way === "matched" && file.skipped === "unclaimed")) this.files.set(path, file);
  }

  private noteConflict(outer: Config, owner: Config, path: string): void {
    const key = `${outer.path}\0${owner.path}`;
    const conflict = this.conflicts.get(key) ?? { outer, owner, files: [] };
    conflict.files.push(path);
    this.conflicts.set(key, conflict);
  }

  private async walk(): Promise<Walker> {
    return (this.walker ??= new (await import("./walk.ts")).Walker(this.project.rootFolder, this.tracked));
  }
}

/** Finds the files that the arguments name or, with none, the `inputs` of every config. No ignore rule hides a `tracked` file. */
export async function selectFiles(
  project: Project,
  patterns: readonly string[],
  tracked: Iterable<string> = [],
): Promise<Selection> {
  const selector = new Selector(project, tracked);
  if (patterns.length === 0) await selector.addInputs();
  for (const pattern of patterns) await selector.addArgument(pattern);
  return {
    files: [...selector.files.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    conflicts: [...selector.conflicts.values()],
    unmatched: selector.unmatched,
    withoutEditorConfig: selector.walker?.withoutEditorConfig,
    clearLeftovers: () => selector.walker?.temporaries.forEach(clearAbandoned),
  };
}

export function describeConflict({ outer, owner, files }: Conflict, cwd: string): string {
  const [outerPath, ownerPath, example] = [outer.path, owner.path, files.toSorted()[0]].map((path) =>
    pathFrom(cwd, path),
  );
  const others = files.length > 1 ? ` and ${files.length - 1} more` : "";
  return `the inputs of ${outerPath} reach ${example}${others}, which ${ownerPath} owns; the rules of ${ownerPath} apply`;
}
