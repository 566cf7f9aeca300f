import { dirname, join } from "node:path";
import { toConfigFile } from "../config/config-file.ts";
import type { Config } from "../config/config-tree.ts";
import { Project, type ProjectOptions } from "../config/project.ts";
import { contains } from "../files/paths.ts";
import { BUILTINS, isOwnLanguage } from "../plugins/builtins.ts";
import { classify, type SelectedFile } from "../search/select-files.ts";

/** These take files that another language takes too, so only a config can ask for them. */
const BY_CHOICE = new Set(["django", "align"]);

/**
 * Rules that are read once, for texts whose names come from outside. No name makes it read a config, follow a link or
 * remember anything.
 */
export class FixedRules {
  private readonly root: string;
  /** The deepest come first. */
  private readonly configs: readonly Config[];
  private readonly defaults: Config;

  private constructor(root: string, configs: readonly Config[], defaults: Config) {
    this.root = root;
    this.configs = configs.toSorted((a, b) => b.directory.length - a.directory.length);
    this.defaults = defaults;
  }

  static async read(options: ProjectOptions): Promise<FixedRules> {
    const project = new Project(options);
    const configs = project.rootPath === undefined ? [] : (await project.tree()).configs;
    const plugins = BUILTINS.filter(isOwnLanguage).flatMap(({ name }) => (BY_CHOICE.has(name) ? [] : name));
    const rootConfig = await toConfigFile(join(project.rootFolder, ".formatter"), "", { plugins }, async () => 0);
    const { root } = await new Project({ ...options, rootConfig }).tree();
    return new FixedRules(project.rootFolder, configs, root);
  }

  /**
   * Places a name, taken from the root config's folder, under the project's rules, or under the built-in languages'
   * defaults where those do not claim it. Undefined for one that leads out of that folder.
   */
  select(name: string): SelectedFile | undefined {
    const path = join(this.root, name);
    if (!contains(this.root, dirname(path))) return undefined;
    const owner = this.configs.find(({ directory }) => contains(directory, path));
    const own = owner && classify(path, owner, "swept");
    return own && own.skipped !== "unclaimed" ? own : classify(path, this.defaults, "swept");
  }
}

/** The file under one more option, for those of its plugins that have it. Only a worker goes by that. */
export function withOption(file: SelectedFile, key: string, value: unknown): SelectedFile {
  const { setup, dispatcher } = file.config;
  const settings = { ...setup.settings };
  for (const { plugin } of dispatcher.members) {
    const given = settings[plugin.name];
    if (plugin.options?.[key]) settings[plugin.name] = { ...given, options: { ...given?.options, [key]: value } };
  }
  return { ...file, config: { ...file.config, setup: { ...setup, settings } } };
}
