import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, sep } from "node:path";
import { GitIgnores } from "./gitignore.ts";
import { folderOf, isRepository, pathFrom } from "../files/paths.ts";
import { isTemporaryName } from "../files/temporary-names.ts";

const isSkippedFolder = (name: string): boolean => name === "node_modules" || name === ".git";

const inside = (folder: string, name: string): string => (folder.endsWith(sep) ? folder + name : folder + sep + name);

function addWithAncestors(paths: Set<string>, path: string): void {
  for (let step = path; !paths.has(step); step = folderOf(step)) paths.add(step);
}

/** Lists a project's folders. It leaves out what git ignores and other repositories, sees dot files, and follows no symlinks. */
export class Walker {
  /** The temporary files of this or other runs that were met on the way. */
  readonly temporaries = new Set<string>();
  /** The folders that were seen to have no `.editorconfig`, which spares a look for one in each. */
  readonly withoutEditorConfig = new Set<string>();
  private readonly gitIgnores: GitIgnores;
  private readonly tracked = new Set<string>();
  private readonly named = new Set<string>();

  /** No ignore rule hides a `tracked` file, or the folders on the way to it. */
  constructor(root: string, tracked: Iterable<string> = []) {
    this.gitIgnores = new GitIgnores(root);
    for (const path of tracked) addWithAncestors(this.tracked, path);
  }

  /** Lets searches into the repositories that `path` spells out. It may go on as a glob. */
  admit(path: string): void {
    addWithAncestors(this.named, path);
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
    return isFolder ? !this.enters(dirname(path), basename(path)) : this.isIgnored(dirname(path), path, false);
  }

  /** Why a search skips `path`, with paths as seen from `cwd`. */
  describeSkip(path: string, isFolder: boolean, cwd: string): string {
    const name = pathFrom(cwd, path);
    if (isFolder && isSkippedFolder(basename(path))) return `searches never enter ${name}`;
    const rules = this.gitIgnores.ignoredBy(dirname(path), path, isFolder);
    return rules === undefined ? `${name} is another git repository` : `${pathFrom(cwd, rules)} covers ${name}`;
  }

  /** A folder's entries, less temporary files and the folders that no search enters. None where it cannot be read. */
  list(folder: string): Dirent[] {
    const entries = readEntries(folder);
    this.gitIgnores.rulesIn(folder, entries);
    if (entries.length > 0 && !entries.some((entry) => entry.name === ".editorconfig"))
      this.withoutEditorConfig.add(folder);
    return entries.filter((entry) => {
      const { name } = entry;
      if (entry.isDirectory()) return this.enters(folder, name);
      if (isTemporaryName(name)) this.temporaries.add(inside(folder, name));
      return !isTemporaryName(name);
    });
  }

  private isIgnored(parent: string, path: string, isFolder: boolean): boolean {
    return this.gitIgnores.ignoredBy(parent, path, isFolder) !== undefined && !this.tracked.has(path);
  }

  private enters(parent: string, name: string): boolean {
    const path = inside(parent, name);
    if (isSkippedFolder(name) || this.isIgnored(parent, path, true)) return false;
    return !isRepository(path) || this.named.has(path) || this.tracked.has(path);
  }
}

function readEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
