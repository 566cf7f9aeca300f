import { realpathSync } from "node:fs";
import type { Dispatcher } from "@dotfmt/core";
import { createExclusion } from "../files/exclusion.ts";
import { folderOf, isFolder } from "../files/paths.ts";
import { readConfigFile, type ConfigFile, withBase } from "./config-file.ts";
import { findConfigIn } from "./find-config.ts";
import type { Overrides } from "./overrides.ts";
import { type Layer, resolveSetup, type Setup } from "./setup.ts";

/** A config, resolved and ready to use. */
export interface Config {
  readonly path: string;
  readonly directory: string;
  /** Whether no such file exists, and the rules are those that `--init` would write. */
  readonly isDetected: boolean;
  /** Undefined stands for all that the plugins claim. */
  readonly inputs: readonly string[] | undefined;
  readonly excludes: readonly string[];
  isExcluded(file: string): boolean;
  readonly setup: Setup;
  readonly dispatcher: Dispatcher;
  /** The rules that were merged, from the weakest to the strongest. */
  readonly layers: readonly Layer[];
}

/** A text that differs between two configs that choose or format files differently, short of their plugins' code. */
export const rulesOf = ({ path, inputs, excludes, setup }: Config): string =>
  JSON.stringify([path, inputs, excludes, setup]);

/** A root config and all that its `subdirectories` reach. */
export class ConfigTree {
  /** The root comes first, and every parent before its subdirectories. */
  readonly configs: readonly Config[];
  private readonly owners: Map<string, Config | undefined>;

  constructor(configs: readonly Config[]) {
    this.configs = configs;
    this.owners = new Map(configs.map((config) => [config.directory, config]));
  }

  get root(): Config {
    return this.configs[0];
  }

  /** The deepest config whose folder holds `directory`. */
  ownerOfFolder(directory: string): Config | undefined {
    if (this.owners.has(directory)) return this.owners.get(directory);
    const parent = folderOf(directory);
    const owner = parent === directory ? undefined : this.ownerOfFolder(parent);
    this.owners.set(directory, owner);
    return owner;
  }
}

async function resolveConfig(file: ConfigFile, overrides: Overrides): Promise<Config> {
  const joined = (key: "inputs" | "excludes" | "subdirectories"): readonly string[] | undefined =>
    file.base?.data[key] ? [...file.base.data[key], ...(file.data[key] ?? [])] : file.data[key];
  const [inputs, excludes = [], subdirectories] = [joined("inputs"), joined("excludes"), joined("subdirectories")];
  return {
    path: file.path,
    directory: file.directory,
    isDetected: file.isDetected ?? false,
    inputs: inputs ?? (subdirectories ? [] : undefined),
    excludes,
    isExcluded: await createExclusion(file.directory, excludes),
    ...(await resolveSetup(file, overrides)),
  };
}

export async function buildConfigTree(root: ConfigFile, overrides: Overrides): Promise<ConfigTree> {
  const configs = new Map<string, Config>();

  async function add(file: ConfigFile, ancestors: readonly string[]): Promise<void> {
    configs.set(file.directory, await resolveConfig(file, overrides));
    // A config that is no file may stand in a folder that is not there either.
    if (!isFolder(file.directory)) return;
    const lineage = [...ancestors, realpathSync(file.directory)];
    const listed = withBase(file).flatMap((own) =>
      (own.data.subdirectories ?? []).map((pattern, index) => ({ own, pattern, index })),
    );
    for (const { own, pattern, index } of listed) {
      const { findFolders } = await import("../files/glob.ts");
      for (const folder of findFolders(file.directory, pattern)) {
        if (lineage.includes(realpathSync(folder))) {
          throw await own.errorAt(
            ["subdirectories", index],
            `the subdirectories form a cycle: "${pattern}" leads back to a config above`,
          );
        }
        const path = configs.has(folder) ? undefined : findConfigIn(folder);
        if (path !== undefined) await add(await readConfigFile(path), lineage);
      }
    }
  }

  await add(root, []);
  return new ConfigTree([...configs.values()]);
}
