import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cacheFolder } from "../../system/cache-folder.ts";
import { digest } from "../../system/digest.ts";
import { makeFolders } from "../../files/make-folders.ts";
import type { ProjectFiles } from "../../files/project-files.ts";
import { stampOf, tryStat } from "../../files/read-source.ts";
import { temporaryBeside } from "../../files/temporary-names.ts";
import type { SelectedFile } from "../../search/select-files.ts";
import type { Consulted, Formatted, Recorded } from "../job.ts";
import type { KeyOf } from "./cache-keys.ts";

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
  private readonly keyOf: KeyOf;
  private readonly projectFiles: ProjectFiles;
  private isDirty = false;

  constructor(projectFolder: string, keyOf: KeyOf, projectFiles: ProjectFiles) {
    this.keyOf = keyOf;
    this.projectFiles = projectFiles;
    this.path = join(cacheFolder(), digest(projectFolder));
    this.entries = readEntries(this.path);
  }

  /** Says that the file is as it was recorded under its key, or else gives that record, for a look at the content. */
  lookUp(file: SelectedFile): "untouched" | Recorded | undefined {
    const key = this.keyOf(file);
    let entry = this.entries.get(file.path);
    if (key === undefined || !entry?.startsWith(`${key} `)) return undefined;
    let consulted: Consulted | undefined;
    // Splitting every entry would slow a run that finds nothing to do.
    if (entry.includes("\n")) {
      const [own, state, ...names] = entry.split("\n");
      if (this.projectFiles.stateOf(file.path, names) !== state) return undefined;
      consulted = { names, state };
      entry = own;
    }
    const hashStart = entry.lastIndexOf(" ") + 1;
    const stats = tryStat(file.path);
    if (stats && entry.slice(key.length + 1, hashStart - 1) === stampOf(stats)) return "untouched";
    return { hash: entry.slice(hashStart), consulted };
  }

  record(file: SelectedFile, { stamp, hash, consulted }: Formatted): void {
    const key = this.keyOf(file);
    if (key === undefined) return;
    const own = `${key} ${stamp} ${hash}`;
    const entry = consulted ? [own, consulted.state, ...consulted.names].join("\n") : own;
    this.isDirty ||= this.entries.get(file.path) !== entry;
    this.entries.set(file.path, entry);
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
