import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { CONFIG_NAMES } from "./config-names.ts";
import { findProgram, foldersUpFrom } from "./find-program.ts";
import type { Program } from "./program.ts";
import { runProgram } from "./run-program.ts";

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

/** The config files that a preset's program finds by itself, but for those below the config's folder. */
function presetFiles({ name }: Program, directory: string): string[] {
  const above = (names: readonly string[]): string[] =>
    foldersUpFrom(directory).flatMap((folder) => names.map((file) => join(folder, file)));
  const home = homedir();
  const settings = process.env.XDG_CONFIG_HOME ?? process.env.APPDATA ?? join(home, ".config");
  const within = (names: readonly string[], ...folders: string[]): string[] =>
    folders.flatMap((folder) => names.map((file) => join(folder, file)));
  switch (name) {
    case "scalafmt":
      return above([".scalafmt.conf"]);
    case "perltidy":
      return [
        process.env.PERLTIDY ?? "",
        ".perltidyrc",
        join(home, ".perltidyrc"),
        "/usr/local/etc/perltidyrc",
        "/etc/perltidyrc",
      ];
    case "ruff":
      return [...above(CONFIG_NAMES.ruff), ...within(CONFIG_NAMES.ruff, join(settings, "ruff"))];
    case "rustfmt":
      return [...above(CONFIG_NAMES.rustfmt), ...within(CONFIG_NAMES.rustfmt, home, join(settings, "rustfmt"))];
    case "rubocop":
      return [
        ...above([
          ...CONFIG_NAMES.rubocop,
          ".rubocop",
          ".tool-versions",
          ".config/.rubocop.yml",
          ".config/rubocop/config.yml",
        ]),
        join(home, ".rubocop.yml"),
        join(settings, "rubocop", "config.yml"),
      ];
    default:
      return [];
  }
}

/** These are often behind a launcher, such as that of rustup, pyenv or uv, which stays the same when they change. */
async function versionOf(program: Program, directory: string): Promise<string> {
  const { name, command, isPreset } = program;
  const path = findProgram(command[0], directory);
  if (!isPreset || path === undefined || (name !== "ruff" && name !== "rustfmt")) return "";
  const launcher = command.slice(1, command.findLastIndex((word) => word.includes(name) || word.startsWith("+")) + 1);
  if (name === "ruff" && launcher.length === 0 && statSync(path).size > MOST_READ_BYTES) return "";
  return runProgram({ program, args: [...launcher, "--version"], input: "", directory }).catch(() => "");
}

/** Each program, the files that its arguments name, its config files and its grammar. */
export async function fingerprintOf(programs: readonly Program[], directory: string): Promise<string> {
  const paths = programs.flatMap((program) => {
    const [name, ...rest] = program.command;
    const named = rest.flatMap((argument) => [argument, argument.slice(argument.indexOf("=") + 1)]);
    const files = [...named, ...program.configFiles, ...presetFiles(program, directory), program.structure];
    return [findProgram(name, directory), ...files.map((file) => resolve(directory, file))];
  });
  const versions = await Promise.all(programs.map((program) => versionOf(program, directory)));
  return JSON.stringify([[...new Set(paths)].map(identify), versions]);
}
