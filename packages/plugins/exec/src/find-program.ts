import { accessSync, constants, statSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

/** A folder and all that are above it. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [resolve(folder)];
  while (dirname(folders[0]) !== folders[0]) folders.unshift(dirname(folders[0]));
  return folders.reverse();
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Where a command's program is: a path from the config's folder, else among those installed in the project, or on the `PATH`. */
export function findProgram(name: string, directory: string): string | undefined {
  const isWindows = process.platform === "win32";
  // The entries of `.bin` on Windows are scripts for a shell.
  const places = isWindows ? [] : [join("node_modules", ".bin")];
  // A release of ruff may change the style, so the project's own comes first.
  if (name === "ruff") places.push(join(".venv", isWindows ? "Scripts" : "bin"));
  const installed = foldersUpFrom(directory).flatMap((folder) => places.map((place) => join(folder, place)));
  const folders = /[\\/]/.test(name)
    ? [directory]
    : [...installed, ...(process.env.PATH ?? "").split(delimiter).filter(Boolean)];
  const names = isWindows ? [`${name}.exe`, `${name}.com`, name] : [name];
  return folders.flatMap((folder) => names.map((file) => resolve(directory, folder, file))).find(isExecutable);
}
