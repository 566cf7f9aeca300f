import { dirname, resolve } from "node:path";
import type { ConfigFile } from "./config-file.ts";
import { buildConfigTree, type Config, type ConfigTree } from "./config-tree.ts";
import { findConfigAbove } from "./find-config.ts";
import type { Adjustments } from "./adjustments.ts";
import { contains, findGitRoot } from "../files/paths.ts";
import { folderOfNamedConfig, readConfigFile, readRootConfig } from "./read-config.ts";
import { remember } from "../system/remember.ts";
import { UserError } from "./user-error.ts";

export interface ProjectOptions extends Adjustments {
  readonly cwd: string;
  /** The root config, in place of the one found from `cwd`. */
  readonly dotFormatter?: string;
  /** A root config that is no file. */
  readonly rootConfig?: ConfigFile;
}

/** The configs that one run can reach: the working folder's tree, and others for files outside it. */
export class Project {
  readonly cwd: string;
  /** The config found from the working folder. */
  readonly rootPath: string | undefined;
  /** The folder that this config governs, or with none the working folder. */
  readonly rootFolder: string;
  private readonly options: ProjectOptions;
  private readonly trees = new Map<string, Promise<ConfigTree>>();
  private readonly owners = new Map<string, Promise<Config>>();

  constructor(options: ProjectOptions) {
    this.options = options;
    this.cwd = resolve(options.cwd);
    const named = options.rootConfig?.path ?? options.dotFormatter;
    this.rootPath = named === undefined ? findConfigAbove(this.cwd) : resolve(this.cwd, named);
    if (this.rootPath === undefined) this.rootFolder = this.cwd;
    else this.rootFolder = named === undefined ? dirname(this.rootPath) : folderOfNamedConfig(this.rootPath, this.cwd);
  }

  async tree(): Promise<ConfigTree> {
    if (this.rootPath === undefined)
      throw new UserError("no config in this folder or above it. Run fmt --init to write one");
    const { rootPath, rootFolder, options } = this;
    return (
      this.trees.get(rootPath) ??
      this.treeAt(rootPath, options.rootConfig ?? readRootConfig(rootPath, rootFolder, options))
    );
  }

  /** The config that owns the files directly in `directory`. */
  ownerOfFolder(directory: string): Promise<Config> {
    return remember(this.owners, directory, () => this.findOwner(directory));
  }

  private async findOwner(directory: string): Promise<Config> {
    if (this.rootPath !== undefined) {
      const tree = await this.tree();
      const isNamed = (this.options.rootConfig ?? this.options.dotFormatter) !== undefined;
      const owner = tree.ownerOfFolder(directory) ?? (isNamed ? tree.root : undefined);
      if (owner) return owner;
    }
    const path = this.findSharedConfig(directory) ?? findConfigAbove(directory);
    const tree = await (path === undefined ? this.detectedTree(directory) : this.treeAt(path));
    return tree.ownerOfFolder(directory) ?? tree.root;
  }

  /** The config above both the working folder and `directory`, so that a sibling is treated as it is from the top. */
  private findSharedConfig(directory: string): string | undefined {
    let shared = this.cwd;
    while (!contains(shared, directory) && dirname(shared) !== shared) shared = dirname(shared);
    return findGitRoot(shared) === findGitRoot(directory) ? findConfigAbove(shared) : undefined;
  }

  private async detectedTree(directory: string): Promise<ConfigTree> {
    const { detectConfig, findProjectRoot } = await import("../first-run/detected-config.ts");
    const root = findProjectRoot(this.cwd, directory);
    return this.trees.get(root) ?? this.treeAt(root, detectConfig(root));
  }

  /** The tree is read from `path` unless its root config is given. */
  private treeAt(path: string, root?: ConfigFile | Promise<ConfigFile>): Promise<ConfigTree> {
    return remember(this.trees, path, async () =>
      buildConfigTree(await (root ?? readConfigFile(path, this.options)), this.options),
    );
  }
}
