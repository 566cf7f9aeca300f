import { type Dirent, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { type GlobOptions, globSync } from "tinyglobby";
import { GitIgnores } from "./gitignore.ts";
import { isTemporaryName } from "./temporary-files.ts";

const SKIPPED_FOLDERS = new Set(["node_modules", ".git"]);

/** Expands globs. It honours `.gitignore`, matches dot files, and follows no symlinks. */
export class Walker {
  /** The temporary files of this or other runs that were met on the way. */
  readonly temporaries = new Set<string>();
  /** The folders that were seen to have no `.editorconfig`, which spares a look for one in each. */
  readonly withoutEditorConfig = new Set<string>();
  private readonly gitIgnores: GitIgnores;

  constructor(root: string) {
    this.gitIgnores = new GitIgnores(root);
  }

  /** Absolute paths, in no order. A pattern that names a folder stands for all that is in it. */
  files(cwd: string, patterns: readonly string[], skipped: readonly string[] = []): string[] {
    const found = this.glob(patterns, { cwd, ignore: skipped });
    return !this.gitIgnores.hasRules
      ? found
      : found.filter((path) => !this.gitIgnores.ignores(dirname(path), path, false));
  }

  folders(cwd: string, pattern: string): string[] {
    return this.glob([pattern], { cwd, onlyDirectories: true, expandDirectories: false }).map((path) => resolve(path));
  }

  /** Whether a search that has reached the folder above `path` passes it over. */
  skips(path: string, isFolder: boolean): boolean {
    return (isFolder && SKIPPED_FOLDERS.has(basename(path))) || this.gitIgnores.ignores(dirname(path), path, isFolder);
  }

  private glob(patterns: readonly string[], options: GlobOptions): string[] {
    const list = ((folder: string) =>
      this.list(
        sep === "/" && folder.length > 1 && folder.endsWith(sep) ? folder.slice(0, -1) : resolve(folder),
      )) as unknown as typeof readdirSync;
    const found = globSync(patterns, {
      ...options,
      absolute: true,
      dot: true,
      followSymbolicLinks: false,
      fs: { readdirSync: list },
    });
    return sep === "/" ? found : found.map((path) => resolve(path));
  }

  /** Lists a folder for the glob library, less the folders that it should never enter. */
  list(folder: string): Dirent[] {
    const entries = readdirSync(folder, { withFileTypes: true });
    const rules = this.gitIgnores.rulesIn(
      folder,
      entries.some((entry) => entry.name === ".gitignore"),
    );
    if (!entries.some((entry) => entry.name === ".editorconfig")) this.withoutEditorConfig.add(folder);
    return entries.filter((entry) => {
      if (entry.isDirectory()) {
        return (
          !SKIPPED_FOLDERS.has(entry.name) &&
          (rules.length === 0 || !this.gitIgnores.ignores(folder, join(folder, entry.name), true))
        );
      }
      if (!isTemporaryName(entry.name)) return true;
      this.temporaries.add(join(folder, entry.name));
      return false;
    });
  }
}

/** The folders that one entry of `subdirectories` names, in path order. */
export function findFolders(directory: string, pattern: string): string[] {
  const literal = resolve(directory, pattern);
  if (statSync(literal, { throwIfNoEntry: false })?.isDirectory()) return [literal];
  return new Walker(directory)
    .folders(directory, pattern)
    .filter((folder) => folder !== directory)
    .sort();
}
