import { type FileResult, formatFiles, type RunOptions, type SelectedFile } from "@dotfmt/host";
import type { Arguments } from "../flags.ts";

/** Which of the selected files a run takes. */
export interface Scope {
  /** The files that git names for the run, which count even where an ignore rule matches them. */
  readonly tracked: Iterable<string>;
  format(files: readonly SelectedFile[], options: RunOptions): Promise<FileResult[]>;
}

export async function scopeOf(args: Arguments, cwd: string): Promise<Scope> {
  if (args.has("staged")) return (await import("./staged.ts")).stagedScope(cwd);
  const since = args.text("since");
  if (since === undefined) {
    const isWholeProject = args.paths.length === 0;
    return { tracked: [], format: (files, options) => formatFiles(files, { ...options, isWholeProject }) };
  }
  const changed = (await import("./since.ts")).changedSince(since, cwd);
  const isChanged = ({ path }: SelectedFile): boolean => changed.has(path);
  return { tracked: changed, format: (files, options) => formatFiles(files.filter(isChanged), options) };
}
