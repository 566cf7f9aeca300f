import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { lilconfigSync } from "lilconfig";

export const MIX_CONFIG = ".formatter.exs";
export const SEARCH_PLACES = [
  ".formatter",
  ".formatter.json",
  ".formatter.js",
  ".formatter.mjs",
  ".formatter.cjs",
  "package.json",
  MIX_CONFIG,
];

function hasFormatterKey(manifest: string): boolean {
  if (!manifest.includes('"formatter"')) return false;
  try {
    return Object.hasOwn(JSON.parse(manifest.replace(/^\ufeff/, "")), "formatter");
  } catch {
    // Reading it as a config reports the syntax error with its place.
    return true;
  }
}

// lilconfig only finds the file. Reading is ours, since errors need positions and files come in several encodings.
const accept = (path: string, content: string): unknown =>
  basename(path) !== "package.json" || hasFormatterKey(content) ? { formatter: true } : {};

function search(from: string, stopDir: string): string | undefined {
  const loaders = { noExt: accept, ".json": accept, ".js": accept, ".mjs": accept, ".cjs": accept, ".exs": accept };
  const options = { searchPlaces: SEARCH_PLACES, loaders, stopDir, ignoreEmptySearchPlaces: false, cache: false };
  return lilconfigSync("formatter", options).search(from)?.filepath;
}

/** `directory` and its ancestors, nearest first. */
export function* upwardFrom(directory: string): Generator<string> {
  for (let current = directory; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

export function findGitRoot(directory: string): string | undefined {
  for (const current of upwardFrom(directory)) if (existsSync(join(current, ".git"))) return current;
  return undefined;
}

/** The config of this very folder. */
export const findConfigIn = (directory: string): string | undefined => search(directory, directory);

/** The nearest config at or above a folder, up to the git root. */
export function findConfigAbove(directory: string): string | undefined {
  return search(directory, findGitRoot(directory) ?? [...upwardFrom(directory)].at(-1) ?? directory);
}
