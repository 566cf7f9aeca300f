import { close, closeSync, constants, openSync } from "node:fs";

// Descriptors are handed out lowest first, so a high one shows that the closing has fallen behind.
const HIGHEST_DESCRIPTOR = 128;
// A run of a few files gains nothing by it.
const FEWEST_FILES = 8;

let replaced = 0;

function tryOpen(path: string): number | undefined {
  try {
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  } catch {
    return undefined;
  }
}

function release(descriptor: number): void {
  if (descriptor > HIGHEST_DESCRIPTOR) closeSync(descriptor);
  else close(descriptor, () => undefined);
}

/**
 * Runs `replace`, which takes the last name from the file at `path`. Freeing that file's blocks can wait for the disk
 * far longer than formatting took, so it is held open meanwhile and closed on another thread.
 */
export function releasingLater(path: string, replace: () => void): void {
  // Windows does not replace an open file, and only Linux is known to gain.
  const descriptor = ++replaced > FEWEST_FILES && process.platform === "linux" ? tryOpen(path) : undefined;
  try {
    replace();
  } finally {
    if (descriptor !== undefined) release(descriptor);
  }
}
