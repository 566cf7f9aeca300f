import type { Stats } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "./file-error.ts";

const SUFFIX = ".dotfmt-tmp";

export const isTemporaryName = (name: string): boolean => name.endsWith(SUFFIX);

/** A fresh name beside `path`, on the same file system. It holds the process id, to tell whether its run lives. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.${process.pid}-${Math.random().toString(36).slice(2)}${SUFFIX}`);
}

/** Named after the inode, so that the next write to the file finds it without a search. */
export const journalBeside = (path: string, { ino }: Stats): string => join(dirname(path), `.journal-${ino}${SUFFIX}`);

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}
