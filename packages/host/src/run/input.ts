import type { Stats } from "node:fs";
import { fileDiagnostic } from "@dotfmt/core";
import { digest } from "../system/digest.ts";
import { decode, type Decoded } from "../files/encoding.ts";
import { describeFileError } from "../files/file-error.ts";
import { assertWithinLimit, readSource, stampOf } from "../files/read-source.ts";
import { failedResult, type FileResult, type Task } from "./job.ts";

/** A file that has been read, and still has to be formatted. */
export interface Input extends Decoded {
  readonly size: number;
  /** Absent where other content stands for the file. */
  readonly stats: Stats | undefined;
  /** What the cache gets if the text comes back unchanged. */
  readonly formatted: FileResult["formatted"];
}

// Each file is hashed and decoded at once, so all can be read into one buffer.
const READING_ROOM = Buffer.allocUnsafeSlow(2 ** 17);

/** An edit in the same tick of the file system's clock would not move the stamp, so a young one proves nothing. */
function trustedStamp(stats: Stats, readAt: number): string {
  const tickMs = stats.ctimeMs % 1000 === 0 ? 2000 : 25;
  return Math.max(stats.mtimeMs, stats.ctimeMs) < readAt - tickMs ? stampOf(stats) : "";
}

/** Gives a result where reading already settles the matter. */
export function readInput(task: Task, useCache: boolean): Input | FileResult {
  const { path } = task;
  const readAt = useCache ? Date.now() : 0;
  let content: Buffer | string;
  let stats: Stats | undefined;
  try {
    if (task.content === undefined) ({ bytes: content, stats } = readSource(path, READING_ROOM));
    else content = typeof task.content === "string" ? task.content : Buffer.from(task.content);
    assertWithinLimit(content.length);
  } catch (error) {
    return failedResult(path, `cannot read the file: ${describeFileError(error)}`);
  }

  const formatted = useCache && stats ? { hash: digest(content), stamp: trustedStamp(stats, readAt) } : undefined;
  if (formatted && formatted.hash === task.recorded?.hash)
    return { path, status: "unchanged", diagnostics: [], formatted: { ...task.recorded, ...formatted } };

  const decoded = decode(content);
  if (!decoded) return { path, status: "skipped", diagnostics: [fileDiagnostic("note", "this is a binary file")] };
  return { text: decoded.text, encoding: decoded.encoding, size: content.length, stats, formatted };
}
