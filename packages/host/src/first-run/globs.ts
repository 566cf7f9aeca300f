import picomatch from "picomatch";
import { extensionOf, foldersAbove, groupBy, isBelow, parentOf, within } from "./project-paths.ts";

export type Matcher = (file: string) => boolean;

const FEWEST_FILES_FOR_A_WILDCARD = 3;

/** The glob that matches this path and no other. A backslash means too many things to globs, so `?` stands for it. */
export const globOfPath = (path: string): string =>
  path.replaceAll(/[*?[\]{}()|"\\]|^!/g, (char) => (char === "\\" ? "?" : `\\${char}`));

/** Moves a glob from a folder of the project to its root. */
export function globFrom(folder: string, glob: string): string {
  if (/^!(?!\()/.test(glob)) return `!${globFrom(folder, glob.slice(1))}`;
  return within(globOfPath(folder), glob.replace(/^\.?\//, ""));
}

/** Matches as a config does, where a glob that names a folder covers all that is in it. */
export function matcherOf(globs: readonly string[]): Matcher {
  const patterns = globs.map((glob) => glob.replace(/\/$/, "")).filter((glob) => glob !== "");
  const matches = picomatch(
    patterns.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, flags: "s" },
  );
  return (file) => matches(file);
}

/** Matches a list in which `!` takes files back out. */
export function listMatcherOf(globs: readonly string[]): Matcher {
  const takes = matcherOf(globs.filter((glob) => !glob.startsWith("!")));
  const spares = matcherOf(globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)));
  return (file) => takes(file) && !spares(file);
}

/** The glob for a line of an ignore file in the manner of git's, which stands in `folder`. Takes no `!`. */
export function globOfIgnoreRule(folder: string, rule: string): string {
  const pattern = rule
    .replace(/\/$/, "")
    .replaceAll(/\\(.)|[{}()|"]/g, (all, escaped?: string) => (escaped === "!" ? all : globOfPath(escaped ?? all)))
    .replaceAll("[!", "[^");
  const glob = globFrom(folder, pattern.includes("/") || pattern === "**" ? pattern : `**/${pattern}`);
  return rule.endsWith("/") ? `${glob}/**` : glob;
}

/** Whether `wide` matches all that `narrow` does, judged by taking `narrow` as a path. */
export function includesGlob(wide: Matcher, narrow: string): boolean {
  const path = narrow.replace(/\/\*\*$/, "").replaceAll(/\\(.)/g, "$1");
  return wide(path.replaceAll("**/", "")) && wide(path.replaceAll("**/", "\0/\0/"));
}

function deepestAround(files: readonly string[]): string {
  let folder = parentOf(files[0]);
  while (!files.every((file) => isBelow(folder, file))) folder = parentOf(folder);
  return folder;
}

/** A few globs that match all of `files` and none of the others in `universe`. */
export function cover(files: readonly string[], universe: readonly string[]): string[] {
  const chosen = new Set(files);
  const taken = new Set<string>();
  for (const other of universe) {
    if (chosen.has(other)) continue;
    const extension = extensionOf(other);
    for (const folder of foldersAbove(other)) taken.add(folder).add(`${folder}\0${extension}`);
  }
  const groups = groupBy(files, (file) => {
    const extension = extensionOf(file);
    const keys = foldersAbove(file).flatMap((folder) => [
      ...(folder === "" ? [] : [folder]),
      ...(extension === "" ? [] : [`${folder}\0${extension}`]),
    ]);
    return keys.find((key) => !taken.has(key)) ?? "";
  });
  const globs = [...groups].flatMap(([key, members]) => {
    if (key === "" || members.length < FEWEST_FILES_FOR_A_WILDCARD) return members.map(globOfPath);
    const extension = key.split("\0").at(1);
    return globFrom(deepestAround(members), extension === undefined ? "**" : `**/*${globOfPath(extension)}`);
  });
  return globs.sort();
}
