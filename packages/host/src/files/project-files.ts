import { readdirSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { ProjectFile } from "@dotfmt/plugin";
import { digest } from "../system/digest.ts";
import { remember } from "../system/remember.ts";
import { decode } from "./encoding.ts";
import { describeFileError } from "./file-error.ts";
import { folderOf, isRepository } from "./paths.ts";
import { readSource, tryStat } from "./read-source.ts";

const MOST_MEBIBYTES = 4;

/** The project files of some names at or above a folder. */
interface Above {
  /** The nearest comes first. */
  readonly files: readonly ProjectFile[];
  readonly digest: string;
}

const NONE: Above = { files: Object.freeze([]), digest: "" };

/** Whether a file's name is `wanted`, in which `*` stands for any characters. */
export function isNamed(name: string, wanted: string): boolean {
  const parts = wanted.split("*");
  const last = parts.pop() ?? "";
  if (parts.length === 0) return name === wanted;
  if (!name.startsWith(parts[0])) return false;
  let end = 0;
  for (const part of parts) {
    const start = name.indexOf(part, end);
    if (start === -1) return false;
    end = start + part.length;
  }
  return name.slice(end).endsWith(last);
}

function tryList(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function readText(path: string, size: number): string {
  if (size > MOST_MEBIBYTES * 2 ** 20) throw new Error(`it is larger than the limit of ${MOST_MEBIBYTES} MiB`);
  const text = decode(readSource(path).bytes)?.text;
  if (text === undefined) throw new Error("it is a binary file");
  return text.replace(/^\ufeff/, "").replaceAll("\r\n", "\n");
}

/**
 * Finds the files that plugins name in `projectFiles`, for one run. The search goes up as that for a config does, to the
 * git root. It looks at a folder only when asked, and once.
 */
export class ProjectFiles {
  /** Why a file that was found has no text, by its path. */
  readonly problems: Map<string, string> = new Map();
  private readonly byNames = new Map<string, Map<string, Above>>();
  private readonly byPath = new Map<string, ProjectFile | undefined>();
  private readonly states = new Map<string, string>();
  private readonly listings = new Map<string, readonly string[]>();
  private readonly gitRoots = new Map<string, boolean>();
  private readonly top: string | undefined;

  /** No search goes above `top`. */
  constructor(top?: string) {
    this.top = top;
  }

  /** The matches in the folder of `file` and above, nearest first. They are frozen, since all plugins share them. */
  find(file: string, names: readonly string[]): readonly ProjectFile[] {
    return this.above(folderOf(file), names).files;
  }

  /** A text that changes whenever one of those matches is made, edited or removed. A name may be an absolute path. */
  stateOf(file: string, names: readonly string[]): string {
    if (names.length === 0) return "";
    const paths = names.filter((name) => isAbsolute(name));
    const searched = paths.length === 0 ? names : names.filter((name) => !isAbsolute(name));
    const states = paths.map((path) => remember(this.states, path, () => digest(JSON.stringify([this.read(path)]))));
    return this.above(folderOf(file), searched).digest + states.join("");
  }

  /** The folder that a search goes on to after `folder`, if any. */
  private nextAfter(folder: string): string | undefined {
    const parent = folderOf(folder);
    if (parent === folder || folder === this.top) return undefined;
    const isGitRoot = (): boolean => this.listings.get(folder)?.includes(".git") ?? isRepository(folder);
    return remember(this.gitRoots, folder, isGitRoot) ? undefined : parent;
  }

  private above(folder: string, names: readonly string[]): Above {
    const byFolder = remember(this.byNames, names.join("/"), () => new Map<string, Above>());
    return remember(byFolder, folder, () => {
      const own = this.matchesIn(folder, names);
      const next = this.nextAfter(folder);
      const above = next === undefined ? NONE : this.above(next, names);
      if (own.length === 0) return above;
      return { files: Object.freeze([...own, ...above.files]), digest: digest(JSON.stringify([own, above.digest])) };
    });
  }

  private matchesIn(folder: string, names: readonly string[]): ProjectFile[] {
    const candidates = names.flatMap((wanted) =>
      wanted.includes("*")
        ? remember(this.listings, folder, tryList)
            .filter((name) => isNamed(name, wanted))
            .sort()
        : wanted,
    );
    return [...new Set(candidates)].flatMap(
      (name) => remember(this.byPath, join(folder, name), (path) => this.read(path)) ?? [],
    );
  }

  private read(path: string): ProjectFile | undefined {
    const stats = tryStat(path);
    if (!stats?.isFile()) return undefined;
    try {
      return Object.freeze({ path, text: readText(path, stats.size) });
    } catch (error) {
      // That it is there still says something of the project.
      this.problems.set(path, describeFileError(error));
      return Object.freeze({ path, text: "" });
    }
  }
}
