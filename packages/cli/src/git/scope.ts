import type { FileResult, RunOptions, SelectedFile } from "@dotfmt/host";

/** Which of the selected files a run takes. */
export interface Scope {
  /** The files that git names for the run, which count even where an ignore rule matches them. */
  readonly tracked: Iterable<string>;
  format(files: readonly SelectedFile[], options: RunOptions): Promise<FileResult[]>;
}
