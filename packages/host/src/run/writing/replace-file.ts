import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { codeOf } from "../../files/file-error.ts";
import { overwrite, writeFully } from "./overwrite.ts";
import { stampOf } from "../../files/read-source.ts";
import { releasingLater } from "./release-later.ts";
import { temporaryBeside } from "../../files/temporary-names.ts";

const WRITE_BITS = 0o222;
const PERMISSION_BITS = 0o7777;

function statUnedited(path: string, stamp: string): Stats {
  const stats = statSync(path);
  if (stampOf(stats) !== stamp) throw new Error("it was edited during the run");
  return stats;
}

function swapIn(path: string, bytes: Uint8Array, stamp: string, old: Stats): void {
  const temporary = temporaryBeside(path);
  const descriptor = openSync(temporary, "wx", old.mode & PERMISSION_BITS);
  try {
    try {
      const fresh = fstatSync(descriptor);
      if (fresh.uid !== old.uid || fresh.gid !== old.gid) fchownSync(descriptor, old.uid, old.gid);
      writeFully(descriptor, bytes);
      if (fresh.mode !== old.mode || old.mode & 0o7000) fchmodSync(descriptor, old.mode & PERMISSION_BITS);
    } finally {
      closeSync(descriptor);
    }
    releasingLater(path, () => {
      statUnedited(path, stamp);
      renameSync(temporary, path);
    });
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/**
 * Replaces a file's bytes, atomically where that keeps its links, mode and owner. `path` is no symlink.
 * Throws, leaving the file as it is, if it is read-only or no longer has the `stamp` that it was read with.
 */
export function replaceFile(path: string, bytes: Uint8Array, stamp: string): void {
  const stats = statUnedited(path, stamp);
  // Checked by the mode too, since root may write anything.
  if ((stats.mode & WRITE_BITS) === 0) throw new Error("it is read-only");
  accessSync(path, constants.W_OK);
  if (stats.nlink > 1) return overwrite(path, bytes, stats, () => statUnedited(path, stamp));
  try {
    swapIn(path, bytes, stamp, stats);
  } catch (error) {
    // The folder is closed to us, the file is someone else's, or it is mounted on its own.
    if (!["EACCES", "EPERM", "EBUSY"].includes(codeOf(error))) throw error;
    overwrite(path, bytes, stats, () => statUnedited(path, stamp));
  }
}
