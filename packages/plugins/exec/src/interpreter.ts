import { closeSync, openSync, readSync, statSync } from "node:fs";

const HEAD_BYTES = 256;

function firstLineOf(path: string): string {
  let descriptor: number | undefined;
  try {
    // Opening a pipe would wait for its other end.
    if (!statSync(path).isFile()) return "";
    descriptor = openSync(path, "r");
    const head = Buffer.alloc(HEAD_BYTES);
    return head.toString("latin1", 0, readSync(descriptor, head)).split("\n", 1)[0];
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** The program that a file's `#!` line names, as `bash` in `#!/usr/bin/env -S bash -e`. */
export function interpreterOf(path: string): string | undefined {
  const line = firstLineOf(path);
  if (!line.startsWith("#!")) return undefined;
  const [first, ...rest] = line.slice(2).trim().split(/\s+/);
  const program = first.endsWith("/env") ? rest.find((word) => !/^-|=/.test(word)) : first;
  return program?.slice(program.lastIndexOf("/") + 1);
}
