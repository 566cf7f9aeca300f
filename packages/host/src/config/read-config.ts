import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isRecord, type KeyPath, messageOf } from "@dotfmt/core";
import { decode } from "../files/encoding.ts";
import { describeFileError } from "../files/file-error.ts";
import { importDefault } from "../plugins/imported-modules.ts";
import { type Adjustments, substituteFor } from "./adjustments.ts";
import { type ConfigFile, errorIn, type MixRequest, toConfigFile } from "./config-file.ts";
import { MIX_CONFIG, SEARCH_PLACES } from "./find-config.ts";
import type { Need } from "./mix/mix-config.ts";
import { UserError } from "./user-error.ts";

async function parseJson(path: string, source: string): Promise<unknown> {
  try {
    return JSON.parse(source);
  } catch {
    const result = (await import("./jsonc.ts")).parseJsonc(source);
    if ("value" in result) return result.value;
    throw errorIn(path, source, result.offset, result.message);
  }
}

async function readJsonConfig(path: string, source: string): Promise<ConfigFile> {
  const parsed = await parseJson(path, source);
  const prefix = basename(path) === "package.json" ? ["formatter"] : [];
  const value = prefix.length > 0 && isRecord(parsed) ? parsed.formatter : parsed;
  return toConfigFile(path, source, value, async (keys, inKey) =>
    (await import("./jsonc.ts")).locateInJsonc(source, [...prefix, ...keys], inKey),
  );
}

/** A script has no tree of its result, so a key is looked for by its spelling. */
function locateInScript(source: string, keys: KeyPath): number {
  let offset = 0;
  for (const [index, key] of keys.entries()) {
    if (typeof key === "string") offset = Math.max(offset, source.indexOf(key, offset));
    // Every override has this key, mostly as its first.
    else if (keys[index - 1] === "overrides")
      for (let entry = 0; entry <= key; entry++) offset = Math.max(offset, source.indexOf("files", offset + 1));
  }
  return offset;
}

async function readScriptConfig(path: string, source: string): Promise<ConfigFile> {
  let value: unknown;
  try {
    value = await importDefault(path);
  } catch (error) {
    const position = (await import("../plugins/failure-position.ts")).positionOfFailure(error, path);
    throw new UserError(`cannot run this config: ${messageOf(error)}`, { path, source, position });
  }
  if (value === undefined) throw new UserError("this config has no default export", { path });
  return toConfigFile(path, source, value, async (keys) => locateInScript(source, keys));
}

export const isMixConfig = (path: string): boolean => path.endsWith(".exs");

function readText(path: string): string {
  try {
    return decode(readFileSync(path))?.text.replace(/^\ufeff/, "") ?? "\0";
  } catch (error) {
    throw new UserError(`cannot read this config: ${describeFileError(error)}`, { path });
  }
}

async function readOne(path: string, need: Need, mixDirectory: string = dirname(path)): Promise<ConfigFile> {
  const source = readText(path);
  if (isMixConfig(path)) return (await import("./mix/mix-config.ts")).readMixConfig(path, source, need, mixDirectory);
  return /\.[cm]?js$/.test(path) ? readScriptConfig(path, source) : readJsonConfig(path, source);
}

const runWithElixir = async (path: string, request: MixRequest): Promise<ConfigFile> =>
  (await import("./mix/run-config.ts")).runMixConfig(path, readText(path), request);

/** The `.formatter.exs` that is merged under a config. */
function findBase({ path, directory }: ConfigFile): string | undefined {
  const base = join(directory, MIX_CONFIG);
  return !isMixConfig(path) && SEARCH_PLACES.includes(basename(path)) && existsSync(base) ? base : undefined;
}

/** Reads a dependency's config with any `.formatter.exs` beside it, of which only the export has to be readable. */
export async function readExportingConfig(path: string): Promise<ConfigFile> {
  const file = await readOne(path, "export");
  const base = findBase(file);
  return base === undefined ? file : { ...file, base: await readOne(base, "export") };
}

/** Reads a config with any `.formatter.exs` beside it. `fromAbove` is given where Elixir ran the one that lists this folder. */
export async function readConfigFile(
  path: string,
  adjustments: Adjustments,
  fromAbove?: MixRequest,
): Promise<ConfigFile> {
  if (fromAbove && isMixConfig(path)) return runWithElixir(path, fromAbove);
  const file = await readOne(path, "everything");
  const base = findBase(file);
  if (base === undefined) return file;
  const { plugins = [], options } = file.data;
  const listsMix = plugins.includes("mix") && substituteFor("mix", adjustments) === "mix";
  const request = fromAbove ?? (listsMix ? { options: options?.mix ?? {} } : undefined);
  if (request) return { ...file, base: await runWithElixir(base, request) };
  // A config that lists Elixir itself is the way out for a `.formatter.exs` that cannot be read.
  return { ...file, base: await readOne(base, plugins.includes("elixir") ? "nothing" : "everything") };
}

/** The folder that the config named by `--dot-formatter` governs. To Mix, that is the working folder. */
export function folderOfNamedConfig(path: string, cwd: string): string {
  return isMixConfig(path) && !existsSync(join(dirname(path), "mix.exs")) ? cwd : dirname(path);
}

export function readRootConfig(path: string, folder: string, adjustments: Adjustments): Promise<ConfigFile> {
  return isMixConfig(path) ? readOne(path, "everything", folder) : readConfigFile(path, adjustments);
}
