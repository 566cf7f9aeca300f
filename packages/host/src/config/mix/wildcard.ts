import { statSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { globSync } from "tinyglobby";
import { contains, pathFrom, toSlashes } from "../../files/paths.ts";
import { Unfit } from "./language/budget.ts";

const MOST_CHOICES = 10_000;
const LONGEST_PATTERN = 4096;

/** Each choice of `{a,b}` as a pattern of its own. Unlike in other globs, a choice may be empty or stand alone. */
function expandChoices(pattern: string): string[] {
  let count = 0;
  function expand(rest: string): string[] {
    if (++count > MOST_CHOICES || rest.length > LONGEST_PATTERN)
      throw new Unfit("a pattern is too long, or has too many choices");
    const match = /(?<!\\)\{([^{}]*)\}/.exec(rest);
    if (!match) return [rest];
    const [before, after] = [rest.slice(0, match.index), rest.slice(match.index + match[0].length)];
    return match[1].split(",").flatMap((choice) => expand(before + choice + after));
  }
  return expand(pattern);
}

/** A pattern that was built on `__DIR__` as one that starts from `directory`, whose own name is then no pattern. */
export function relativePattern(directory: string, pattern: string): string {
  const path = resolve(directory, pattern);
  return isAbsolute(pattern) || (contains(directory, path) && pattern.includes(".."))
    ? pathFrom(directory, path) || "."
    : pattern;
}

/** Only `*`, `?` and `[…]` are special, `**` only as a whole segment, and nothing negates. */
function translateSegment(segment: string): string {
  if (segment === "**") return segment;
  return segment.replace(/\\.|\*+|[!^()+@|${}]/g, (found) =>
    found[0] === "*" ? "*" : found[0] === "\\" ? found : `\\${found}`,
  );
}

/** The globs that mean what `pattern` means to `Path.wildcard`. */
export function toGlobs(pattern: string): string[] {
  return expandChoices(pattern).map((choice) =>
    choice
      .replace(/^(?:\.\/)+/, "")
      .split("/")
      .map(translateSegment)
      .join("/"),
  );
}

/** What `Path.wildcard` returns in `directory`: files and folders, in order. */
export function wildcard(directory: string, pattern: string, matchesDotFiles: boolean): string[] {
  const options = { cwd: directory, dot: matchesDotFiles, onlyFiles: false, expandDirectories: false };
  return globSync(toGlobs(relativePattern(directory, pattern)), options)
    .map((path) => (isAbsolute(pattern) ? toSlashes(resolve(directory, path)) : path.replace(/\/$/, "")))
    .sort();
}

const isFolder = (directory: string, path: string): boolean =>
  statSync(resolve(directory, path), { throwIfNoEntry: false })?.isDirectory() ?? false;

/** To Mix, a pattern that matches a folder says nothing about the files in it. To `inputs` and `excludes` it would. */
export function toFileGlobs(directory: string, pattern: string): string[] {
  return expandChoices(relativePattern(directory, pattern)).flatMap((choice) => {
    if (/\.\w+$|(?:^|\/)\*\*(?:\/\*)?$/.test(choice)) return toGlobs(choice);
    const files = wildcard(directory, choice, true).filter((path) => !isFolder(directory, path));
    return files.flatMap((path) => toGlobs(path.replace(/[*?[\]{}]/g, "\\$&")));
  });
}
