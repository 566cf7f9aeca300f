import { dirname } from "node:path";
import type { Config } from "../config/config-tree.ts";
import type { Surroundings } from "./folder-watcher.ts";
import { ProjectFiles } from "../files/project-files.ts";
import { moduleFiles } from "../plugins/identity.ts";

export const NO_SURROUNDINGS: Surroundings = { ruleFolders: [], names: [], foldersAbove: [] };

/** Imported configs, plugins and project files may lie outside the `roots` of a watch, or where git ignores them. */
export function surroundingsOf(configs: readonly Config[], roots: readonly string[]): Surroundings {
  const ruleFiles = configs.flatMap(({ layers, book }) => [
    ...layers.map((layer) => layer.file.path),
    ...book.plugins.flatMap(({ source }) => ("path" in source ? moduleFiles(source.path) : [])),
  ]);
  const names = [...new Set(configs.flatMap((config) => config.dispatcher.projectFileNames()))];
  const search = new ProjectFiles();
  const foldersAbove = new Set<string>();
  for (const root of names.length > 0 ? roots : [])
    for (let folder = search.nextAfter(root); folder; folder = search.nextAfter(folder)) foldersAbove.add(folder);
  return { ruleFolders: [...new Set(ruleFiles.map((path) => dirname(path)))], names, foldersAbove: [...foldersAbove] };
}
