import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

type Exports = Readonly<Record<string, string | { readonly default: string } | undefined>>;

function isInstalledIn(folder: string): boolean {
  const parent = dirname(folder);
  return existsSync(join(folder, "node_modules", "dotfmt")) || (parent !== folder && isInstalledIn(parent));
}

/** The running dotfmt's file for a name such as `dotfmt/plugin`, if the importer has no dotfmt installed above it. */
export function lentEntry(specifier: string, importer: string): URL | undefined {
  if (!/^dotfmt(?:\/|$)/.test(specifier) || isInstalledIn(dirname(importer))) return undefined;
  // The bundle is one folder below the manifest.
  const manifest = new URL("../package.json", import.meta.url);
  const { exports }: { exports: Exports } = JSON.parse(readFileSync(manifest, "utf8"));
  const target = exports[specifier.replace("dotfmt", ".")];
  return target === undefined ? undefined : new URL(typeof target === "string" ? target : target.default, manifest);
}
