import { rmSync } from "node:fs";
import { basename } from "node:path";
import { finishAbandoned } from "./overwrite.ts";
import { isRunning } from "../../files/temporary-names.ts";

/** Clears up a temporary file whose run was killed. One of a run that is still going stays. */
export function clearAbandoned(path: string): void {
  const owner = /^\.(\d+|journal)-\w*\.dotfmt-tmp$/.exec(basename(path))?.[1];
  try {
    if (owner === "journal") finishAbandoned(path);
    else if (owner !== undefined && !isRunning(Number(owner))) rmSync(path, { force: true });
  } catch {
    // Whoever may write to that folder clears it on their next run.
  }
}
