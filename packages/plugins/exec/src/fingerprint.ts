import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { findProgram, foldersUpFrom } from "./find-program.ts";
import type { Program } from "./programs.ts";

// A larger file, such as a compiled program, counts by its size and times.
const MOST_READ_BYTES = 100_000;

function identify(path: string | undefined): string {
  try {
    if (path === undefined) return "";
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${path} ${size <= MOST_READ_BYTES ? readFileSync(path, "latin1") : [size, mtimeMs, ctimeMs].join()}`;
  } catch {
    // Most arguments are not files, and most config files are optional.
    return "";
  }
}

/** The config files that a preset's program finds by itself. */
function presetFiles({ name }: Program, directory: string): string[] {
  if (name === "scalafmt") return foldersUpFrom(directory).map((folder) => join(folder, ".scalafmt.conf"));
  if (name !== "perltidy") return [];
  const usual = [".perltidyrc", join(homedir(), ".perltidyrc"), "/usr/local/etc/perltidyrc", "/etc/perltidyrc"];
  return [process.env.PERLTIDY ?? "", ...usual];
}

/** Each program, the files that its arguments name, its config files and its grammar. */
export function fingerprintOf(programs: readonly Program[], directory: string): string {
  const paths = programs.flatMap((program) => {
    const [name, ...rest] = program.command;
    const named = rest.flatMap((argument) => [argument, argument.slice(argument.indexOf("=") + 1)]);
    const files = [...named, ...program.configFiles, ...presetFiles(program, directory), program.structure];
    return [findProgram(name, directory), ...files.map((file) => resolve(directory, file))];
  });
  return JSON.stringify([...new Set(paths)].map(identify));
}
