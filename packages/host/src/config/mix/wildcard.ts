import { statSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";

/** Each choice of `{a,b}` as a pattern of its own. Unlike in other globs, a choice may be empty or stand alone. */
function expandChoices(pattern: string): string[] {
  const match = /(?<!\\)\{([^{}]*)\}/.exec(pattern);
  if (!match) return [pattern];
  const [before, after] = [pattern.slice(0, match.index), pattern.slice(match.index + match[0].length)];
  return match[1].split(",").flatMap((choice) => expandChoices(before + choice + after));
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
  return globSync(toGlobs(pattern), options)
    .map((path) => path.replace(/\/$/, ""))
    .sort();
}

const isFolder = (directory: string, path: string): boolean =>
  statSync(resolve(directory, path), { throwIfNoEntry: false })?.isDirectory() ?? false;

/** To Mix, a pattern that matches a folder says nothing about the files in it. To `inputs` and `excludes` it would. */
export function toFileGlobs(directory: string, pattern: string): string[] {
  return expandChoices(pattern).flatMap((choice) => {
    if (/\.\w+$|(?:^|\/)\*\*(?:\/\*)?$/.test(choice)) return toGlobs(choice);
    const files = wildcard(directory, choice, true).filter((path) => !isFolder(directory, path));
    return files.flatMap((path) => toGlobs(path.replace(/[*?[\]{}]/g, "\\$&")));
  });
}
