import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { glob } from "tinyglobby";
import { findInstalled, loadPrettier } from "./installed.ts";

const CONFIG_FILES = "**/{.prettierrc,.prettierrc.*,prettier.config.*,.prettierignore,package.json,package.yaml}";

function stampOf(path: string): string {
  const { size, ctimeMs } = statSync(path);
  return `${path} ${size} ${ctimeMs}`;
}

/** Prettier's version, its plugins, the config that holds in `directory`, and every config file below it. */
export async function fingerprintOf(listed: readonly string[], directory: string): Promise<string> {
  const prettier = await loadPrettier(directory);
  const anyFile = join(directory, "file");
  const config = await prettier.resolveConfig(anyFile, { useCache: false });
  const nearest = await prettier.resolveConfigFile(anyFile);
  const below = await glob(CONFIG_FILES, {
    cwd: directory,
    absolute: true,
    dot: true,
    ignore: ["**/node_modules", "**/.git"],
    followSymbolicLinks: false,
  });
  const plugins = [...(config?.plugins ?? []), ...listed].filter((plugin) => typeof plugin === "string");
  return JSON.stringify([
    prettier.version,
    config,
    [...(nearest ? [nearest] : []), ...below.sort()].map((path) => [path, readFileSync(path, "utf8")]),
    plugins.map((plugin) => stampOf(findInstalled(plugin, directory))),
  ]);
}
