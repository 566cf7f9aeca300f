import { existsSync } from "node:fs";
import { dirname, relative, sep } from "node:path";
import { tryStat } from "./read-source.ts";

export const toSlashes = (path: string): string => (sep === "/" ? path : path.replaceAll(sep, "/"));

/** Whether `path` is `folder` or lies below it. Both are absolute and normal. */
export function contains(folder: string, path: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || folder.endsWith(sep) || path[folder.length] === sep)
  );
}

/** As `dirname`, for a path that is absolute and normal. That one loops over characters, which is slow until V8 warms up. */
export function folderOf(path: string): string {
  const end = sep === "/" ? path.lastIndexOf(sep) : 0;
  return end > 0 ? path.slice(0, end) : dirname(path);
}

/** `path` as seen from `folder`, with forward slashes, as globs and reports spell it. */
export function pathFrom(folder: string, path: string): string {
  const isBelow = path.startsWith(folder) && path[folder.length] === sep;
  return toSlashes(isBelow ? path.slice(folder.length + 1) : relative(folder, path));
}

export const isFolder = (path: string): boolean => tryStat(path)?.isDirectory() ?? false;

/** `directory` and its ancestors, nearest first. */
export function* upwardFrom(directory: string): Generator<string> {
  for (let current = directory; ; current = dirname(current)) {
    yield current;
    if (dirname(current) === current) return;
  }
}

export const isRepository = (folder: string): boolean => existsSync(`${folder}/.git`);

export const findGitRoot = (directory: string): string | undefined => [...upwardFrom(directory)].find(isRepository);
