import { closeSync, openSync, readSync } from "node:fs";
import { tryStat } from "../files/read-source.ts";

const TERMS = /(?:[\\/]elvis\.config|\.eterm|\.(?:config|app\.src)\.script)$/;
const ESCRIPT = /^#!.*[\s/]escript\b/;
const FIRST_LINE_BYTES = 128;

function startOf(path: string): string {
  // Opening a named pipe would wait for its writer.
  if (!tryStat(path)?.isFile()) return "";
  const bytes = Buffer.alloc(FIRST_LINE_BYTES);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return bytes.toString("latin1", 0, readSync(descriptor, bytes));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Whether a file that no plugin claims is Erlang, which counts only where an argument or `inputs` lists it. */
export const isErlangWhenListed = (path: string): boolean => TERMS.test(path) || ESCRIPT.test(startOf(path));
