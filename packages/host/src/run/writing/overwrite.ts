// Writing in place, for a file that a rename would cut from its other names or its owner. No system call does that
// atomically, so a journal beside the file holds both texts until the write is done.
import {
  closeSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
  writeSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { codeOf } from "../../files/file-error.ts";
import { isRunning, journalBeside, temporaryBeside } from "../../files/temporary-names.ts";

interface Journal {
  readonly pid: number;
  readonly name: string;
  readonly before: Buffer;
  readonly after: Uint8Array;
}

export function writeFully(descriptor: number, bytes: Uint8Array, from: number = 0): void {
  for (let at = from; at < bytes.length;) at += writeSync(descriptor, bytes, at, bytes.length - at, at);
}

function writeInPlace(path: string, bytes: Uint8Array, oldSize: number): void {
  const descriptor = openSync(path, "r+");
  try {
    try {
      // Growing first finds a full disk while the old bytes are still there.
      writeFully(descriptor, bytes, oldSize);
    } catch (error) {
      ftruncateSync(descriptor, oldSize);
      throw error;
    }
    writeFully(descriptor, bytes);
    ftruncateSync(descriptor, bytes.length);
  } finally {
    closeSync(descriptor);
  }
}

/** One line of JSON, the old bytes, and the new ones. It appears whole or not at all. */
function writeJournal(path: string, { pid, name, before, after }: Journal): void {
  const header = Buffer.from(`${JSON.stringify({ pid, name, oldSize: before.length })}\n`);
  const temporary = temporaryBeside(path);
  try {
    writeFileSync(temporary, Buffer.concat([header, before, after]), { flag: "wx", mode: 0o600 });
    renameSync(temporary, path);
  } catch (error) {
    // A folder that is closed to us gets no journal.
    if (["EACCES", "EPERM", "EROFS"].includes(codeOf(error))) return;
    rmSync(temporary, { force: true });
    throw error;
  }
}

function readJournal(path: string): Journal | undefined {
  try {
    const bytes = readFileSync(path);
    const start = bytes.indexOf("\n") + 1;
    const { pid, name, oldSize } = JSON.parse(bytes.toString("utf8", 0, start));
    const end = start + oldSize;
    return { pid, name: basename(name), before: bytes.subarray(start, end), after: bytes.subarray(end) };
  } catch {
    return undefined;
  }
}

/** Whether `writeInPlace` passes through these bytes on its way from the old ones to the new. */
function isHalfWritten(bytes: Buffer, { before, after }: Journal): boolean {
  if (bytes.length < before.length || bytes.equals(before) || bytes.equals(after)) return false;
  let written = 0;
  while (written < bytes.length && bytes[written] === after[written]) written++;
  const grown = Buffer.concat([before, after.subarray(before.length)]);
  return bytes.subarray(written).equals(grown.subarray(written, bytes.length));
}

/** Completes the write that a killed run's journal describes, unless the file is whole or has been edited since. */
export function finishAbandoned(journalPath: string): void {
  const journal = readJournal(journalPath);
  if (!journal || isRunning(journal.pid)) return;
  const path = join(dirname(journalPath), journal.name);
  const stats = lstatSync(path, { throwIfNoEntry: false });
  const isSameFile = stats?.isFile() && journalBeside(path, stats) === journalPath;
  if (isSameFile && isHalfWritten(readFileSync(path), journal))
    writeInPlace(path, journal.after, journal.before.length);
  rmSync(journalPath, { force: true });
}

/** `assertUnedited` is called at the last moment, and stops the write by throwing. */
export function overwrite(path: string, after: Uint8Array, stats: Stats, assertUnedited: () => void): void {
  const journalPath = journalBeside(path, stats);
  finishAbandoned(journalPath);
  writeJournal(journalPath, { pid: process.pid, name: basename(path), before: readFileSync(path), after });
  try {
    assertUnedited();
  } catch (error) {
    rmSync(journalPath, { force: true });
    throw error;
  }
  // If this fails half way, the journal stays for the next run.
  writeInPlace(path, after, stats.size);
  rmSync(journalPath, { force: true });
}
