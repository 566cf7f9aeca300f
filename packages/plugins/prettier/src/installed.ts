import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { moduleResolve } from "import-meta-resolve";
import type * as PrettierModule from "prettier";

export type Prettier = typeof PrettierModule;

/** The file of a package or path, as a module in `directory` would find it. */
export function findInstalled(specifier: string, directory: string): string {
  const importer = join(directory, "importer.js");
  try {
    return fileURLToPath(moduleResolve(specifier, pathToFileURL(importer)));
  } catch {
    // It may be one that only `require` can reach.
  }
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    throw new Error(
      `cannot find "${specifier}" from ${directory}; install it with \`npm install --save-dev ${specifier}\``,
    );
  }
}

export async function loadPrettier(directory: string): Promise<Prettier> {
  const loaded: Prettier & { default?: Prettier } = await import(
    pathToFileURL(findInstalled("prettier", directory)).href
  );
  // Version 2 is CommonJS.
  return loaded.default ?? loaded;
}
