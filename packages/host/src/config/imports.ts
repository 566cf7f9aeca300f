import { existsSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFolder, upwardFrom } from "../files/paths.ts";
import { isPathLike } from "../plugins/plugin-source.ts";
import type { Adjustments } from "./adjustments.ts";
import { type ConfigFile, withBase } from "./config-file.ts";
import { findConfigIn } from "./find-config.ts";
import { isMixConfig, readExportingConfig } from "./read-config.ts";

async function findMixDependency(name: string, directory: string): Promise<string | undefined> {
  const { placesOfMixDependency } = await import("./mix/dependencies.ts");
  for (const place of placesOfMixDependency(name, directory)) if (isFolder(place)) return place;
  return undefined;
}

function findPackageOrFolder(name: string, directory: string): string | undefined {
  const packages = isPathLike(name)
    ? []
    : [...upwardFrom(directory)].map((folder) => join(folder, "node_modules", name));
  return [...packages, resolve(directory, name)].find(isFolder);
}

const isInMixProject = (directory: string): boolean =>
  [...upwardFrom(directory)].some((folder) => existsSync(join(folder, "mix.exs")));

function adviceFor(name: string, importer: ConfigFile): string {
  if (isPathLike(name)) return "there is no such folder";
  return `it is not installed. Run ${isMixConfig(importer.path) || isInMixProject(importer.directory) ? "mix deps.get" : "npm install"}`;
}

export interface Imports {
  readonly files: readonly ConfigFile[];
  /** The dependencies of a `.formatter.exs` that are not installed, where the run goes on without them. */
  readonly missing: readonly string[];
}

/** The configs that `importDeps` names, in order. Their own imports are not followed. */
export async function readImports(importer: ConfigFile, adjustments: Adjustments): Promise<Imports> {
  const missing: string[] = [];
  const imports: ConfigFile[] = [];
  for (const [index, name] of (importer.data.importDeps ?? []).entries()) {
    const fail = (problem: string): Promise<Error> =>
      importer.errorAt(["importDeps", index], `cannot import "${name}": ${problem}`);
    // Phoenix is a package on both registries, and only one of the two has a config.
    const ours = isMixConfig(importer.path) ? undefined : findPackageOrFolder(name, importer.directory);
    const ourConfig = ours && findConfigIn(realpathSync(ours));
    const mix = ourConfig || isPathLike(name) ? undefined : await findMixDependency(name, importer.directory);
    if ((ours ?? mix) === undefined) {
      if (adjustments.ignoreUnknownDeps) continue;
      // What an npm package exports may bear on any language.
      if (!adjustments.goesOnWithoutMixDeps || !isMixConfig(importer.path)) throw await fail(adviceFor(name, importer));
      missing.push(name);
      continue;
    }

    const path = mix === undefined ? ourConfig : findConfigIn(realpathSync(mix));
    if (path !== undefined) imports.push(...withBase(await readExportingConfig(path)));
    // To Mix, a dependency without a config exports nothing.
    else if (mix === undefined) throw await fail("it has no .formatter");
  }
  return { files: imports, missing };
}
