import { closeSync, constants, fstatSync, openSync, readSync, type Stats, statSync } from "node:fs";

const MOST_MEBIBYTES = 64;

export interface SourceBytes {
  readonly bytes: Buffer;
  /** Taken before the bytes were read, so that an edit during the read shows as a change. */
  readonly stats: Stats;
}

/** Changes whenever the file does, short of an edit within one tick of the file system's clock. */
export const stampOf = (stats: Stats): string => `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}:${stats.ino}`;

export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Empty where there is no such file. */
export function stampOfPath(path: string): string {
  const stats = tryStat(path);
  return stats ? stampOf(stats) : "";
}

export function assertWithinLimit(size: number): void {
  if (size > MOST_MEBIBYTES * 2 ** 20) throw new Error(`it is larger than the limit of ${MOST_MEBIBYTES} MiB`);
}

/** Where `room` is large enough, the bytes are a part of it. */
export function readSource(path: string, room?: Buffer): SourceBytes {
  // Opening a named pipe would otherwise wait for a writer.
  const descriptor = openSync(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw new Error("it is not a regular file");
    assertWithinLimit(stats.size);
    const bytes = room && room.length >= stats.size ? room : Buffer.allocUnsafe(stats.size);
    let length = 0;
    for (let count = 1; length < stats.size && count > 0; length += count)
      count = readSync(descriptor, bytes, length, stats.size - length, length);
    return { bytes: bytes.subarray(0, length), stats };
  } finally {
    closeSync(descriptor);
  }
}
