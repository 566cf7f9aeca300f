import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";

/** Makes a folder and those above it. Node's own `recursive` never returns where a file system refuses as `/proc` does. */
export function makeFolders(folder: string, mode?: number): void {
  if (!existsSync(dirname(folder)) && dirname(folder) !== folder) makeFolders(dirname(folder), mode);
  try {
    mkdirSync(folder, { mode });
  } catch (error) {
    if (!existsSync(`${folder}/.`)) throw error;
  }
}
