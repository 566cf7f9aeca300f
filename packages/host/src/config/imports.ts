import { realpathSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { isPathLike } from "../plugins/plugin-source.ts";
import { type ConfigFile, readConfigFile } from "./config-file.ts";
import { findConfigIn, upwardFrom } from "./find-config.ts";

const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function findDependency(name: string, directory: string): string | undefined {
  const packages = isPathLike(name) ? [] : [...upwardFrom(directory)].map((folder) => join(folder, "node_modules", name));
  return [...packages, resolve(directory, name)].find(isFolder);
}

/** The configs that `importDeps` names, in order. Their own imports are not followed. */
export async function readImports(importer: ConfigFile, ignoresUnknown: boolean = false): Promise<ConfigFile[]> {
  const imports: ConfigFile[] = [];
  for (const [index, name] of (importer.data.importDeps ?? []).entries()) {
    const fail = (problem: string): Promise<Error> => importer.errorAt(["importDeps", index], `cannot import "${name}": ${problem}`);
    const folder = findDependency(name, importer.directory);
    if (folder === undefined && ignoresUnknown) continue;
    if (folder === undefined) throw await fail(isPathLike(name) ? "there is no such folder" : "it is not installed. Run npm install");
    const path = findConfigIn(realpathSync(folder));
    if (path === undefined) throw await fail("it has no .formatter");
    imports.push(await readConfigFile(path));
  }
  return imports;
}
