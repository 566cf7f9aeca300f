import { readFileSync } from "node:fs";
import { sep } from "node:path";
import { digest } from "../system/digest.ts";

const IMPORTED = /\b(?:from|import|require)\s*\(?\s*["']([^"'\n]+)["']/g;

function tryResolve(specifier: string, importer: string): string | undefined {
  try {
    return process.getBuiltinModule("node:module").createRequire(importer).resolve(specifier);
  } catch {
    return undefined;
  }
}

/** A module and the files that it imports. An installed package counts by its entry file and manifest. */
export function moduleFiles(entry: string): string[] {
  const followed = new Set([entry]);
  const files = new Set([entry]);
  for (const path of files) {
    if (!followed.has(path)) continue;
    for (const [, specifier] of readFileSync(path, "utf8").matchAll(IMPORTED)) {
      const isRelative = specifier.startsWith(".");
      for (const candidate of isRelative ? [specifier] : [specifier, `${specifier}/package.json`]) {
        const imported = tryResolve(candidate, path);
        if (!imported?.includes(sep) || imported.startsWith("node:") || imported === candidate) continue;
        files.add(imported);
        if (isRelative || !imported.includes(`${sep}node_modules${sep}`)) followed.add(imported);
      }
    }
  }
  return [...files];
}

/** A hash of all those files, so that editing a plugin's helper empties the cache too. */
export function moduleIdentity(entry: string): string {
  return digest(
    moduleFiles(entry)
      .map((path) => digest(readFileSync(path)))
      .join(),
  );
}
