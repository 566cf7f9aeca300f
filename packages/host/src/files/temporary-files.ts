import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "./file-error.ts";

const SUFFIX = ".dotfmt-tmp";

export const isTemporaryName = (name: string): boolean => name.endsWith(SUFFIX);

/** A fresh name beside `path`, on the same file system. It holds the process id, to tell whether its run lives. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.${process.pid}-${Math.random().toString(36).slice(2)}${SUFFIX}`);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

/** Removes a temporary file whose run was killed. One of a run that is still going stays. */
export function clearAbandoned(path: string): void {
  const pid = /[\\/]\.(\d+)-\w*\.dotfmt-tmp$/.exec(path)?.[1];
  if (pid === undefined || isRunning(Number(pid))) return;
  try {
    rmSync(path, { force: true });
  } catch {
    // Whoever may write to that folder clears it on their next run.
  }
}
