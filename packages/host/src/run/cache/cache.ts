import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../system/cache-folder.ts";
import { digest } from "../../system/digest.ts";
import { makeFolders } from "../../files/make-folders.ts";
import type { ProjectFiles } from "../../files/project-files.ts";
import { stampOf, tryStat } from "../../files/read-source.ts";
import { temporaryBeside } from "../../files/temporary-names.ts";
import type { Formatted } from "../job.ts";

const FORMAT = "dotfmt cache 2";

function readEntries(path: string): Map<string, string> {
  const entries = new Map<string, string>();
  try {
    const fields = readFileSync(path, "utf8").split("\0");
    if (fields[0] !== FORMAT || fields.at(-1) !== FORMAT) return entries;
    for (let index = 1; index + 2 < fields.length; index += 2) entries.set(fields[index], fields[index + 1]);
  } catch {
    // A cache that cannot be read counts as empty.
  }
  return entries;
}

/**
 * The files of one project that were seen to come back unchanged. An entry is `key stamp hash`. Where plugins asked for
 * project files, a line with the state of those follows, and a line for each name. So only the files that a project file
 * bears on look for it, or are formatted again when it changes.
 */
export class Cache {
  private readonly path: string;
  private readonly entries: Map<string, string>;
  private readonly projectFiles: ProjectFiles;
  private isDirty = false;

  constructor(projectFolder: string, projectFiles: ProjectFiles) {
    this.projectFiles = projectFiles;
    this.path = join(cacheFolder(), digest(projectFolder));
    this.entries = readEntries(this.path);
  }

  /** `true` where the file is untouched since it was recorded under `key`, else the hash it had then, if any. */
  lookUp(file: string, key: string): true | string | undefined {
    let entry = this.entries.get(file);
    if (!entry?.startsWith(`${key} `)) return undefined;
    if (entry.includes("\n")) {
      const [own, state, ...names] = entry.split("\n");
      if (this.projectFiles.stateOf(file, names) !== state) return undefined;
      entry = own;
    }
    const hashStart = entry.lastIndexOf(" ") + 1;
    const stats = tryStat(file);
    return stats && (entry.slice(key.length + 1, hashStart - 1) === stampOf(stats) || entry.slice(hashStart));
  }

  record(file: string, key: string, { stamp, hash, consulted }: Formatted): void {
    const own = `${key} ${stamp} ${hash}`;
    this.set(file, consulted ? [own, consulted.state, ...consulted.names].join("\n") : own);
  }

  /** Gives a new stamp to a file that was touched, but whose content is as recorded. */
  restamp(file: string, stamp: string): void {
    const entry = this.entries.get(file);
    if (entry === undefined) return;
    const stampStart = entry.indexOf(" ") + 1;
    this.set(file, entry.slice(0, stampStart) + stamp + entry.slice(entry.indexOf(" ", stampStart)));
  }

  private set(file: string, entry: string): void {
    this.isDirty ||= this.entries.get(file) !== entry;
    this.entries.set(file, entry);
  }

  /** Forgets files that have left the project, once they are a good part of the cache. */
  prune(files: readonly { readonly path: string }[]): void {
    if (this.entries.size <= files.length * 1.5) return;
    const kept = new Set(files.map((file) => file.path));
    for (const path of this.entries.keys()) if (!kept.has(path)) this.entries.delete(path);
    this.isDirty = true;
  }

  /** Swaps the new cache in whole, so that two runs at once cannot mix theirs. */
  save(): void {
    if (!this.isDirty) return;
    const temporary = temporaryBeside(this.path);
    try {
      makeFolders(dirname(this.path));
      try {
        writeFileSync(temporary, [FORMAT, ...[...this.entries].flat(), FORMAT].join("\0"));
        renameSync(temporary, this.path);
      } finally {
        rmSync(temporary, { force: true });
      }
    } catch {
      // A cache that cannot be written only costs time.
    }
  }
}
