import { type FSWatcher, statSync, watch } from "node:fs";
import { join } from "node:path";
import { UserError } from "../config/user-error.ts";
import { codeOf, describeFileError } from "../files/file-error.ts";
import { isTemporaryName } from "../files/temporary-names.ts";
import { matchFolders } from "../search/glob.ts";
import { isNamed } from "../files/project-files.ts";
import { Walker } from "../search/walk.ts";
import type { Surroundings } from "./surroundings.ts";

/**
 * Tells when anything changes in the folders that a search would enter. Node's own recursive watch would enter
 * `node_modules` too, and on Linux it takes a watch for every file.
 */
export class FolderWatcher {
  /** By path and inode, since a folder that is made anew needs a new watch. */
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly onChange: () => void;
  private walker: Walker | undefined;
  private names: readonly string[] = [];
  private wholeFolders: ReadonlySet<string> = new Set();

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Watches all below `roots`, and the surrounding folders by themselves, and nothing else. */
  cover(roots: readonly string[], { ruleFolders, names, foldersAbove }: Surroundings): void {
    const walker = (this.walker = new Walker(roots[0]));
    const stale = new Set(this.watchers.keys());
    this.names = names;
    this.wholeFolders = new Set([
      ...ruleFolders,
      ...roots.flatMap((root) => [root, ...matchFolders(walker, root, "**")]),
    ]);
    for (const folder of [...this.wholeFolders, ...foldersAbove]) {
      try {
        const { ino, birthtimeMs } = statSync(folder);
        const key = `${ino}:${birthtimeMs}:${folder}`;
        stale.delete(key);
        if (!this.watchers.has(key)) this.watchers.set(key, this.open(folder));
      } catch (error) {
        if (["ENOENT", "EACCES", "EPERM"].includes(codeOf(error))) continue;
        const problem =
          codeOf(error) === "ENOSPC" ? "the system's limit on watches is reached" : describeFileError(error);
        throw new UserError(`cannot watch this folder: ${problem}`, { path: folder });
      }
    }
    for (const key of stale) {
      this.watchers.get(key)?.close();
      this.watchers.delete(key);
    }
  }

  private counts(folder: string, name: string): boolean {
    if (this.names.some((wanted) => isNamed(name, wanted))) return true;
    return this.wholeFolders.has(folder) && !isTemporaryName(name) && !this.walker?.skips(join(folder, name), false);
  }

  private open(folder: string): FSWatcher {
    const watcher = watch(folder, (_event, name) => {
      if (!name || this.counts(folder, name)) this.onChange();
    });
    return watcher.on("error", this.onChange);
  }
}
