import { statSync } from "node:fs";
import { createRequire, register } from "node:module";
import { stampOfPath } from "../files/read-source.ts";
import { moduleFiles } from "./identity.ts";
import { type ImportedModule, importedModules, reloadQueries } from "./imported-modules.ts";

/** Hands a reloaded module's query down to the project's files that it imports, so that they are read anew too. */
const RESOLVE_HOOK = `export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const query = /\\?dotfmt-reload=\\d+$/.exec(context.parentURL ?? "")?.[0];
  const isLocal = specifier.startsWith(".") || !found.url.includes("/node_modules/");
  return query && isLocal && /^file:[^?]*$/.test(found.url) ? { ...found, url: found.url + query } : found;
}`;

const knownStamps = new WeakMap<ImportedModule, ReadonlyMap<string, string>>();
let reloads = 0;

function filesOf(path: string): string[] {
  try {
    return moduleFiles(path);
  } catch {
    return [path];
  }
}

/** A plain run never asks, so the files are not listed at the import. The first look goes by their times. */
function wasEdited(path: string, module: ImportedModule): boolean {
  const known = knownStamps.get(module);
  if (known) return [...known].some(([file, stamp]) => stampOfPath(file) !== stamp);
  const files = filesOf(path);
  knownStamps.set(module, new Map(files.map((file) => [file, stampOfPath(file)])));
  const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Date.now();
  // A time in the future comes from another machine's clock.
  return files.map(changedAt).some((time) => Math.floor(time) > module.importedAt && time <= Date.now() + 1);
}

/**
 * Makes the next import of each edited plugin or script config read it anew.
 * Returns a number that grows whenever that happens.
 */
export function forgetEditedModules(): number {
  for (const [path, module] of importedModules) {
    if (!module.hasFailed && !wasEdited(path, module)) continue;
    if (reloads++ === 0) register(`data:text/javascript,${encodeURIComponent(RESOLVE_HOOK)}`);
    const { cache } = createRequire(path);
    for (const file of filesOf(path)) delete cache[file];
    importedModules.delete(path);
    reloadQueries.set(path, `?dotfmt-reload=${reloads}`);
  }
  return reloads;
}
