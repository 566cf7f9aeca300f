import { extname, parse } from "node:path";
import { lilconfigSync } from "lilconfig";
import { describeFileError } from "../files/file-error.ts";
import { findGitRoot } from "../files/paths.ts";
import { UserError } from "./user-error.ts";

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

/**
 * lilconfig only finds the file. Reading is ours, since errors need positions and files come in several encodings. So all
 * that counts of a result is the key `formatter`, by which lilconfig tells whether a `package.json` is a config.
 */
function load(_path: string, content: string): unknown {
  if (!content.includes('"formatter"')) return {};
  try {
    // To lilconfig a `null` is no config, and to us it is a wrong one.
    return { ...JSON.parse(content.replace(/^\ufeff/, ""), (_key, value) => value ?? true) };
  } catch {
    // Reading it as a config reports the syntax error with its place.
    return { formatter: true };
  }
}

const OPTIONS = {
  searchPlaces: SEARCH_PLACES,
  loaders: Object.fromEntries(SEARCH_PLACES.map((place) => [extname(place) || "noExt", load])),
  packageProp: "formatter",
  ignoreEmptySearchPlaces: false,
};

function search(from: string, stopDir: string): string | undefined {
  try {
    return lilconfigSync("formatter", { ...OPTIONS, stopDir }).search(from)?.filepath;
  } catch (error) {
    // Node names the file only where it could not be opened.
    const { path = from } = error as NodeJS.ErrnoException;
    throw new UserError(`cannot read the nearest config: ${describeFileError(error)}`, { path });
  }
}

/** The config of this very folder. */
export const findConfigIn = (directory: string): string | undefined => search(directory, directory);

/** The nearest config at or above a folder, up to the git root. */
export const findConfigAbove = (directory: string): string | undefined =>
  search(directory, findGitRoot(directory) ?? parse(directory).root);
