import { join, resolve } from "node:path";
import { toConfigFile } from "../config/config-file.ts";
import { realPathOf } from "../search/select-files.ts";
import { isPathLike } from "../plugins/plugin-source.ts";
import type { ProjectOptions } from "../config/project.ts";
import { loadFormatter, withPublicErrors } from "./formatter.ts";
import type { Config, Formatter, LoadOptions, ReadOptions } from "./types.ts";

export { ConfigError, FormatError } from "./errors.ts";
export type * from "./types.ts";

function projectOptionsOf(options: LoadOptions): ProjectOptions {
  const cwd = realPathOf(resolve(options.cwd ?? "."));
  const replacements = Object.entries(options.replacePlugins ?? {});
  return {
    cwd,
    removePlugins: options.removePlugins,
    replacePlugins: Object.fromEntries(replacements.map(([old, by]) => [old, isPathLike(by) ? resolve(cwd, by) : by])),
    ignoreUnknownDeps: options.ignoreUnknownDeps,
  };
}

/** Reads the config tree that `fmt` would use. Rejects with a `ConfigError`. */
export async function readFormatter(options: ReadOptions = {}): Promise<Formatter> {
  return loadFormatter({ ...projectOptionsOf(options), dotFormatter: options.dotFormatter });
}

/** Takes `config` as if it were the `.formatter` of the folder `cwd`. Rejects with a `ConfigError`. */
export async function createFormatter(config: Config, options: LoadOptions = {}): Promise<Formatter> {
  const projectOptions = projectOptionsOf(options);
  const path = join(projectOptions.cwd, "<config>");
  const rootConfig = await withPublicErrors(() => toConfigFile(path, "", config, async () => 0));
  // Copied only once it is checked, since a plugin given as an object cannot be copied.
  return loadFormatter({ ...projectOptions, rootConfig: { ...rootConfig, data: structuredClone(rootConfig.data) } });
}
