import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import { GitIgnores } from "./gitignore.ts";
import { isTemporaryName } from "./temporary-names.ts";

const isSkippedFolder = (name: string): boolean => name === "node_modules" || name === ".git";

const inside = (folder: string, name: string): string => (folder.endsWith(sep) ? folder + name : folder + sep + name);

/** Lists a project's folders. It honours `.gitignore`, sees dot files, and follows no symlinks. */
export class Walker {
  /** The temporary files of this or other runs that were met on the way. */
  readonly temporaries = new Set<string>();
  /** The folders that were seen to have no `.editorconfig`, which spares a look for one in each. */
  readonly withoutEditorConfig = new Set<string>();
  private readonly gitIgnores: GitIgnores;

  constructor(root: string) {
    this.gitIgnores = new GitIgnores(root);
  }

  /** All files below `root`, in no order, but for those in folders that `isPruned` names or that cannot be read. */
  sweep(root: string, isPruned: (folder: string) => boolean = () => false): string[] {
    const files: string[] = [];
    const folders = [root];
    for (let folder = folders.pop(); folder !== undefined; folder = folders.pop()) {
      const entries = this.list(folder);
      for (let index = 0; index < entries.length; index++) {
        const path = inside(folder, entries[index].name);
        if (entries[index].isFile()) files.push(path);
        else if (entries[index].isDirectory() && !isPruned(path)) folders.push(path);
      }
    }
    return this.withoutIgnored(files);
  }

  /** Takes files in folders that were listed. */
  withoutIgnored(files: string[]): string[] {
    return this.gitIgnores.hasRules ? files.filter((path) => !this.skips(path, false)) : files;
  }

  /** Whether a search that has reached the folder above `path` passes it over. */
  skips(path: string, isFolder: boolean): boolean {
    return (isFolder && isSkippedFolder(basename(path))) || this.gitIgnores.ignores(dirname(path), path, isFolder);
  }

  /** A folder's entries, less temporary files and the folders that no search enters. None where it cannot be read. */
  list(folder: string): Dirent[] {
    const entries = readEntries(folder);
    const rules = this.gitIgnores.rulesIn(
      folder,
      entries.some((entry) => entry.name === ".gitignore"),
    );
    if (entries.length > 0 && !entries.some((entry) => entry.name === ".editorconfig"))
      this.withoutEditorConfig.add(folder);
    return entries.filter((entry) => {
      const { name } = entry;
      if (entry.isDirectory())
        return (
          !isSkippedFolder(name) && (rules.length === 0 || !this.gitIgnores.ignores(folder, inside(folder, name), true))
        );
      if (isTemporaryName(name)) this.temporaries.add(inside(folder, name));
      return !isTemporaryName(name);
    });
  }
}

function readEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
