import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { EditorConfigs } from "../config/editorconfig.ts";
import { contains, findGitRoot, upwardFrom } from "../files/paths.ts";
import { ProjectFiles } from "../files/project-files.ts";
import { moduleFiles } from "../plugins/identity.ts";
import type { SelectedFile } from "../search/select-files.ts";

/** What bears on the output, beside the files that a search finds. */
export interface Surroundings {
  /** Folders in which any change counts. */
  readonly ruleFolders: readonly string[];
  /** `.editorconfig` and the names of project files. They count even where git ignores them. */
  readonly names: readonly string[];
  /** Folders in which only those names count. */
  readonly foldersAbove: readonly string[];
}

/** A search for project files ends at the git root, while an `.editorconfig` counts from further up too. */
function foldersAbove(root: string): string[] {
  const top = findGitRoot(root);
  return [...upwardFrom(dirname(root))].filter(
    (folder) => top === undefined || contains(top, folder) || existsSync(join(folder, ".editorconfig")),
  );
}

/** Imported configs, plugins and project files may lie outside the `roots` of a watch, or where git ignores them. */
export function surroundingsOf(files: readonly SelectedFile[], roots: readonly string[]): Surroundings {
  const configs = [...new Set(files.map((file) => file.config))];
  const ruleFiles = configs.flatMap(({ layers, book }) => [
    ...layers.map((layer) => layer.file.path),
    ...book.plugins.flatMap(({ source }) => ("path" in source ? moduleFiles(source.path) : [])),
  ]);
  return {
    // A selected file may lie in a submodule, which the watch does not enter by itself.
    ruleFolders: [...new Set([...ruleFiles, ...files.map((file) => file.path)].map((path) => dirname(path)))],
    names: [...new Set([".editorconfig", ...configs.flatMap((config) => config.dispatcher.projectFileNames())])],
    foldersAbove: [...new Set(roots.flatMap(foldersAbove))],
  };
}

/** Gives for a file a text that changes with the `.editorconfig` files and project files above it. It reads each once. */
export function createStateReader(): (file: SelectedFile) => string {
  const editorConfigs = new EditorConfigs();
  const projectFiles = new ProjectFiles();
  return ({ path, config }) =>
    projectFiles.stateOf(path, config.dispatcher.projectFileNames()) + editorConfigs.textAbove(dirname(path));
}
