import { readFileSync, statSync } from "node:fs";

/** One of git's files, which counts as empty where it cannot be read. */
export function readOrEmpty(path: string): string {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path, "utf8").replace(/^\ufeff/, "") : "";
  } catch {
    return "";
  }
}
