import { type readdirSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { type GlobOptions, globSync } from "tinyglobby";
import { Walker } from "./walk.ts";

function glob(walker: Walker, patterns: readonly string[], options: GlobOptions): string[] {
  const list = (folder: string): unknown =>
    walker.list(sep === "/" && folder.length > 1 && folder.endsWith(sep) ? folder.slice(0, -1) : resolve(folder));
  const found = globSync(patterns, {
    ...options,
    absolute: true,
    dot: true,
    followSymbolicLinks: false,
    fs: { readdirSync: list as typeof readdirSync },
  });
  return sep === "/" ? found : found.map((path) => resolve(path));
}

/** Absolute paths, in no order. A pattern that names a folder stands for all that is in it. */
export function matchFiles(
  walker: Walker,
  cwd: string,
  patterns: readonly string[],
  skipped: readonly string[] = [],
): string[] {
  return walker.withoutIgnored(glob(walker, patterns, { cwd, ignore: skipped }));
}

export function matchFolders(walker: Walker, cwd: string, pattern: string): string[] {
  return glob(walker, [pattern], { cwd, onlyDirectories: true, expandDirectories: false }).map((path) => resolve(path));
}

/** The folders that one entry of `subdirectories` names, in path order. */
export function findFolders(directory: string, pattern: string): string[] {
  const literal = resolve(directory, pattern);
  if (statSync(literal, { throwIfNoEntry: false })?.isDirectory()) return [literal];
  return matchFolders(new Walker(directory), directory, pattern)
    .filter((folder) => folder !== directory)
    .sort();
}
