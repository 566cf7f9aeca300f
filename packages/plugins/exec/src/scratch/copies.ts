import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { ProjectFile } from "@dotfmt/plugin";
import type { Result } from "../batch.ts";
import { foldersUpFrom } from "../find-program.ts";
import { pipe, type Request } from "../request.ts";
import { Refusal, SetupError } from "../run-program.ts";
import type { ConfigFiles } from "./config-files.ts";
import { failuresIn } from "./failures.ts";
import { withScratchFolder } from "./scratch-folder.ts";

/** How a program is run on copies. */
export interface CopyPlan {
  /** These are copied too, so that the program finds each of them, and reads its patterns, as it does in the project. */
  readonly configs?: ConfigFiles;
  /** For the copy of a region. */
  readonly extension: string;
  /** `folder` is the copy of the config's folder. */
  argumentsFor(copies: readonly string[], folder: string): string[];
}

/** Few enough that their paths fit on a command line. */
export const MOST_NAMED_COPIES = process.platform === "win32" ? 100 : 500;

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep, 1)[0] !== ".." && !isAbsolute(way);
}

/** The texts that may share a call. */
export const batchKeyOf = ({ program, context }: Request, ...more: unknown[]): string =>
  JSON.stringify([context.directory, program.command, program.timeout, more]);

function configsFor(requests: readonly Request[], { configs }: CopyPlan): Set<ProjectFile> {
  const all = new Set<ProjectFile>();
  for (const { context } of requests) {
    for (const config of configs?.above(dirname(context.file)) ?? []) {
      all.add(config);
      if (!context.projectFiles?.some(({ path }) => path === config.path)) context.dependsOn?.(config.path);
    }
  }
  return all;
}

/** A part of the project, copied below a scratch folder with the same names. */
class Mirror {
  private readonly top: string;
  private readonly topCopy: string;
  private readonly folders = new Set<string>();

  constructor(scratch: string, directory: string, paths: readonly string[]) {
    const folders = [...new Set(paths.map((path) => dirname(path)))];
    const above = foldersUpFrom(directory);
    this.top = above.find((top) => folders.every((folder) => isInside(top, folder))) ?? above[above.length - 1];
    this.topCopy = join(scratch, "project");
    this.write(join(scratch, ".editorconfig"), "root = true\n");
  }

  copyOf(path: string): string {
    // On Windows, a path on another drive has no relative form.
    return join(this.topCopy, isInside(this.top, path) ? relative(this.top, path) : path.replace(":", ""));
  }

  withRealPaths(report: string): string {
    return report.replaceAll(this.topCopy + sep, join(this.top, sep));
  }

  write(copy: string, text: string): void {
    const folder = dirname(copy);
    if (!this.folders.has(folder)) mkdirSync(folder, { recursive: true });
    this.folders.add(folder);
    writeFileSync(copy, text);
  }
}

async function formatInMirror(requests: readonly Request[], plan: CopyPlan, scratch: string): Promise<Result[]> {
  const { program, context } = requests[0];
  const configs = [...configsFor(requests, plan)];
  const paths = requests.map(({ context: { file, sigil } }, index) =>
    sigil === undefined ? file : join(dirname(file), `${basename(file)}.region${index}${plan.extension}`),
  );
  const mirror = new Mirror(scratch, context.directory, [...paths, ...configs.map(({ path }) => path)]);
  for (const { path, text } of configs) mirror.write(mirror.copyOf(path), text);

  const copies = paths.map((path) => mirror.copyOf(path));
  const failures = new Map<string, Error>();
  // What a call that failed has written is not trusted, so the files that it did not blame get another.
  for (let left = copies; left.length > 0; left = left.filter((copy) => !failures.has(copy))) {
    copies.forEach((copy, index) => mirror.write(copy, failures.has(copy) ? "" : requests[index].text));
    try {
      await pipe({ ...requests[0], text: "" }, plan.argumentsFor(left, mirror.copyOf(context.directory)));
      break;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const blamed = failuresIn(error.report, left, scratch, program.name);
      if (blamed.size === 0) throw new SetupError(mirror.withRealPaths(error.message), { cause: error });
      for (const [copy, failure] of blamed) failures.set(copy, failure);
    }
  }
  return copies.map((copy) => failures.get(copy) ?? readFileSync(copy, "utf8"));
}

/** Has a program rewrite scratch copies of the texts, in one call where it can. It never gets the path of a real file. */
export async function formatCopies(requests: readonly Request[], plan: CopyPlan): Promise<Result[]> {
  const files = requests.flatMap(({ context }) => (context.sigil === undefined ? context.file : []));
  if (new Set(files).size === files.length)
    return withScratchFolder((scratch) => formatInMirror(requests, plan, scratch));
  // Two texts for one file, as an editor may send, cannot share a copy.
  const middle = requests.length >> 1;
  const halves = [requests.slice(0, middle), requests.slice(middle)];
  return (await Promise.all(halves.map((half) => formatCopies(half, plan)))).flat();
}
