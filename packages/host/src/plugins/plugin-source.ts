import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { didYouMean, findMismatch, isRecord, messageOf } from "@dotfmt/core";
import type { Plugin, ValueSpec } from "@dotfmt/plugin";
import { BUILTINS } from "./builtins.ts";
import { importDefault } from "./imported-modules.ts";

/** Where a plugin comes from. Plain data, so that a worker can load the same one. */
export type PluginSource = { readonly builtin: string } | { readonly path: string };

export const builtinNamed = (name: string): Plugin | undefined => BUILTINS.find((plugin) => plugin.name === name);

export const isPathLike = (specifier: string): boolean => /^(?:\.\.?(?:[\\/]|$)|[\\/]|[a-z]:[\\/])/i.test(specifier);

async function resolveModule(specifier: string, directory: string): Promise<string | undefined> {
  const importer = join(directory, "importer.js");
  if (!isPathLike(specifier)) {
    const { moduleResolve } = await import("import-meta-resolve");
    try {
      return fileURLToPath(moduleResolve(specifier, pathToFileURL(importer)));
    } catch {
      // It may still be a package that only `require` can reach, or a path typed without its "./".
    }
  }
  for (const candidate of [specifier, `./${specifier}`]) {
    try {
      const path = process.getBuiltinModule("node:module").createRequire(importer).resolve(candidate);
      if (isPathLike(path)) return path;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** A name is a built-in, else a path or a package as seen from `directory`. */
export async function resolvePlugin(specifier: string, directory: string): Promise<PluginSource> {
  if (builtinNamed(specifier)) return { builtin: specifier };
  const path = await resolveModule(specifier, directory);
  if (path !== undefined) return { path };
  if (isPathLike(specifier))
    throw new Error(`cannot find the plugin "${specifier}": there is no such file beside this config`);
  const names = BUILTINS.map((plugin) => plugin.name);
  const hint = didYouMean(specifier, names) || `. Install it with npm, or use a built-in: ${names.join(", ")}`;
  throw new Error(`cannot find the plugin "${specifier}"${hint}`);
}

const isFileName = (name: unknown): boolean => typeof name === "string" && /^[^\\/\0\n]+$/.test(name);

function assertPlugin(value: unknown): asserts value is Plugin {
  if (!isRecord(value)) throw new Error("its default export must be an object with name, features and format");
  if (typeof value.name !== "string" || value.name === "") throw new Error('it has no "name"');
  for (const method of ["features", "format"]) {
    if (typeof value[method] !== "function") throw new Error(`it has no "${method}" function`);
  }
  const { projectFiles = [] } = value;
  if (!Array.isArray(projectFiles) || !projectFiles.every(isFileName))
    throw new Error('its "projectFiles" must be a list of file names, without folders');
}

const NAMES: ValueSpec = { type: "array", items: { type: "string" } };
const FEATURES: ValueSpec = {
  type: "object",
  properties: { extensions: NAMES, filenames: NAMES, sigils: NAMES, fallback: { type: "boolean" } },
  // A plugin may be written for a later release, which knows more.
  additionalProperties: true,
};

/** Why the answer of an outside plugin's `features` is of no use, if it is not. */
export function findFeaturesProblem(plugin: Plugin, options: unknown): string | undefined {
  try {
    const features = plugin.features(options);
    if (features instanceof Promise) return "features() must not be async";
    return findMismatch(FEATURES, features, ["features()"])?.message;
  } catch (error) {
    return messageOf(error);
  }
}

async function describePlace(error: unknown, path: string): Promise<string> {
  const position = (await import("./failure-position.ts")).positionOfFailure(error, path);
  return position ? `${basename(path)}:${position.line}:${position.column}: ` : "";
}

export async function loadPlugin(source: PluginSource): Promise<Plugin> {
  try {
    const plugin = "builtin" in source ? builtinNamed(source.builtin) : await importDefault(source.path);
    assertPlugin(plugin);
    return plugin;
  } catch (error) {
    const place = "path" in source ? await describePlace(error, source.path) : "";
    throw new Error(`cannot load this plugin: ${place}${messageOf(error)}`, { cause: error });
  }
}
