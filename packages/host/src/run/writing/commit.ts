import { describeFileError } from "../../files/file-error.ts";
import { readSource } from "../../files/read-source.ts";
import { replaceFile } from "./replace-file.ts";
import { failedResult, type FileResult, type Pending } from "../job.ts";

function holds(path: string, bytes: Uint8Array): boolean {
  try {
    return readSource(path).bytes.equals(bytes);
  } catch {
    return false;
  }
}

/** Returns what kept the bytes from the file, if anything did. */
export function tryWrite(path: string, { bytes, stamp }: Pending): string | undefined {
  try {
    replaceFile(path, bytes, stamp);
    return undefined;
  } catch (error) {
    // Another run may have got there first.
    return holds(path, bytes) ? undefined : `cannot write the file: ${describeFileError(error)}`;
  }
}

/** What is true of a file once its pending bytes were written, or `problem` stopped that. */
export const afterWrite = (result: FileResult, problem: string | undefined): FileResult =>
  problem === undefined ? { ...result, pending: undefined } : failedResult(result.path, problem);

export const commit = (result: FileResult): FileResult =>
  result.pending ? afterWrite(result, tryWrite(result.path, result.pending)) : result;
