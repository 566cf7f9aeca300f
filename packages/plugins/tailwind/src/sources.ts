import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { findInstallation, findManifest, type Installation, isFile } from "./installation.ts";
import type { TailwindOptions } from "./options.ts";

const CSS_COMMENT_OR_REFERENCE =
  /\/\*[^]*?\*\/|@(import|reference|plugin|config)\s*(?:url\(\s*)?["']([^"'\n]+)["']|"[^"\n]*"|'[^'\n]*'/g;
const SCRIPT_REFERENCE = /\b(from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;
const SCRIPT_ENDINGS = ["js", "cjs", "mjs", "ts", "cts", "mts", "json"].flatMap((end) => [`.${end}`, `/index.${end}`]);
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

/** A package counts by its manifest, which holds its version. */
function locate(specifier: string, importer: string): string | undefined {
  const folder = dirname(importer);
  const isRelative = specifier.startsWith(".");
  const path = resolve(folder, specifier);
  // CSS needs no "./" before a file's name.
  const mayBeFile = isRelative || importer.endsWith(".css");
  const file = mayBeFile ? ["", ".css", ...SCRIPT_ENDINGS].map((end) => path + end).find(isFile) : undefined;
  return file ?? (isRelative ? undefined : findManifest(PACKAGE_NAME.exec(specifier)?.[0] ?? "", folder));
}

function referencesIn(path: string, text: string): string[] {
  if (path.endsWith(".json")) return [];
  const matches = text.matchAll(path.endsWith(".css") ? CSS_COMMENT_OR_REFERENCE : SCRIPT_REFERENCE);
  return [...matches].flatMap(([, keyword, specifier]) => {
    const found = keyword === undefined ? undefined : locate(specifier, path);
    // The sorter would go on without it, and take its classes for unknown ones.
    if (found === undefined && (keyword === "plugin" || keyword === "config"))
      throw new Error(`cannot find "${specifier}", which ${basename(path)} names in @${keyword}; is it installed?`);
    return found ?? [];
  });
}

/** Hashes of all that decides the order: Tailwind's version, the stylesheet or config, and whatever those import. */
export interface State {
  readonly stylesheets: string;
  readonly scripts: string;
}

export function stateOf({ manifest, stylesheet, config }: Installation): State {
  const [stylesheets, scripts] = [createHash("sha256"), createHash("sha256")];
  const paths = new Set([manifest, stylesheet, config].filter((path) => path !== undefined));
  for (const path of paths) {
    const text = readFileSync(path, "utf8");
    (path.endsWith(".css") ? stylesheets : scripts).update(`${path}\0${text}\0`);
    for (const other of referencesIn(path, text)) paths.add(other);
  }
  return { stylesheets: stylesheets.digest("hex"), scripts: scripts.digest("hex") };
}

export const fingerprintOf = (options: TailwindOptions, directory: string): string =>
  JSON.stringify(stateOf(findInstallation(options, directory)));
