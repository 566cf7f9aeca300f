import { realpathSync } from "node:fs";
import { createGlobTest } from "../search/glob-test.ts";
import { folderOf, isFolder } from "../files/paths.ts";
import { remember } from "../system/remember.ts";
import type { Adjustments } from "./adjustments.ts";
import { type ConfigFile, withBase } from "./config-file.ts";
import { findConfigIn } from "./find-config.ts";
import { readConfigFile } from "./read-config.ts";
import { readRuleBook, type RuleBook } from "./rule-book.ts";
import type { Merged } from "./setup.ts";

/** A config, resolved and ready to use. In a tree it has the rules of the files that no override matches. */
export interface Config extends Merged {
  readonly path: string;
  readonly directory: string;
  /** Whether no such file exists, and the rules are those that `--init` would write. */
  readonly isDetected: boolean;
  /** Undefined stands for all that the plugins claim. */
  readonly inputs: readonly string[] | undefined;
  readonly excludes: readonly string[];
  isExcluded(file: string): boolean;
  readonly book: RuleBook;
  /** This config with the overrides that match a file. Files that match the same ones get the same object. */
  forFile(file: string): Config;
}

/** A text that differs between two configs that choose or format files differently, short of their plugins' code. */
export const rulesOf = ({ path, inputs, excludes, setup, book }: Config): string =>
  JSON.stringify([path, inputs, excludes, setup, book.overrides.map((override) => override.rules)]);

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
    return remember(this.owners, directory, () => {
      const parent = folderOf(directory);
      return parent === directory ? undefined : this.ownerOfFolder(parent);
    });
  }
}

async function resolveConfig(file: ConfigFile, adjustments: Adjustments): Promise<Config> {
  const joined = (key: "inputs" | "excludes" | "subdirectories"): readonly string[] | undefined =>
    file.base?.data[key] ? [...file.base.data[key], ...(file.data[key] ?? [])] : file.data[key];
  const [inputs, excludes = [], subdirectories] = [joined("inputs"), joined("excludes"), joined("subdirectories")];
  const book = await readRuleBook(file, adjustments);
  const config: Config = {
    path: file.path,
    directory: file.directory,
    isDetected: file.isDetected ?? false,
    inputs: inputs ?? (subdirectories ? [] : undefined),
    excludes,
    isExcluded: await createGlobTest(file.directory, excludes),
    ...book.usual,
    book,
    forFile(path) {
      if (book.overrides.length === 0) return config;
      return remember(variants, book.rulesFor(path), (rules) => ({ ...config, ...rules }));
    },
  };
  const variants = new Map([[book.usual, config]]);
  return config;
}

export async function buildConfigTree(root: ConfigFile, adjustments: Adjustments): Promise<ConfigTree> {
  const configs = new Map<string, Config>();

  async function add(file: ConfigFile, ancestors: readonly string[]): Promise<void> {
    configs.set(file.directory, await resolveConfig(file, adjustments));
    // A config that is no file may stand in a folder that is not there either.
    if (!isFolder(file.directory)) return;
    const lineage = [...ancestors, realpathSync(file.directory)];
    const listed = withBase(file).flatMap((own) =>
      (own.data.subdirectories ?? []).map((pattern, index) => ({ own, pattern, index })),
    );
    for (const { own, pattern, index } of listed) {
      const { findFolders } = await import("../search/glob.ts");
      for (const folder of findFolders(file.directory, pattern)) {
        if (lineage.includes(realpathSync(folder))) {
          throw await own.errorAt(
            ["subdirectories", index],
            `the subdirectories form a cycle: "${pattern}" leads back to a config above`,
          );
        }
        const path = configs.has(folder) ? undefined : findConfigIn(folder);
        // Mix runs the plugins of its subdirectories too, in the same project.
        const request = own.mix && { options: own.mix.options, root: own.mix.loaded.root };
        if (path !== undefined) await add(await readConfigFile(path, adjustments, request), lineage);
      }
    }
  }

  await add(root, []);
  return new ConfigTree([...configs.values()]);
}
