import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { TailwindOptions } from "./options.ts";

/** The Tailwind that a config means. All paths are absolute. */
export interface Installation {
  /** Where Tailwind is found from. */
  readonly folder: string;
  /** Its `package.json`. */
  readonly manifest: string;
  /** Only Tailwind 4 takes its settings from one. */
  readonly stylesheet: string | undefined;
  readonly config: string | undefined;
}

const CONFIG_NAMES = ["js", "cjs", "mjs", "ts", "cts", "mts"].map((extension) => `tailwind.config.${extension}`);

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function findAbove(folder: string, names: readonly string[]): string | undefined {
  const found = names.map((name) => join(folder, name)).find(isFile);
  return found ?? (dirname(folder) === folder ? undefined : findAbove(dirname(folder), names));
}

export const findManifest = (name: string, folder: string): string | undefined =>
  findAbove(folder, [join("node_modules", name, "package.json")]);

function fileOfOption(options: TailwindOptions, key: keyof TailwindOptions, directory: string): string | undefined {
  const given = options[key];
  if (given === undefined) return undefined;
  const path = resolve(directory, given);
  if (!isFile(path)) throw new Error(`options.tailwind.${key} is "${given}", but there is no such file`);
  return path;
}

function configNamedIn(stylesheet: string): string | undefined {
  const named = /^\s*@config\s+["']([^"'\n]+)["']/m.exec(readFileSync(stylesheet, "utf8"))?.[1];
  return named && resolve(dirname(stylesheet), named);
}

/** Throws where something is missing. Another Tailwind than the project's would give another order. */
export function findInstallation(options: TailwindOptions, directory: string): Installation {
  const stylesheet = fileOfOption(options, "stylesheet", directory);
  const config = fileOfOption(options, "config", directory);
  const given = stylesheet ?? config;
  const folder = given === undefined ? resolve(directory) : dirname(given);
  const manifest = findManifest("tailwindcss", folder);
  if (manifest === undefined) {
    const install = "install the version that the project builds with, as in `npm install --save-dev tailwindcss@4`";
    throw new Error(
      given === undefined
        ? `cannot find Tailwind beside the config; set options.tailwind.stylesheet if it is in a subfolder, or ${install}`
        : `cannot find Tailwind from ${relative(directory, given)}; ${install}`,
    );
  }
  const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
  if (/^[12]\./.test(version))
    throw new Error(`Tailwind ${version} has no order of classes; that takes version 3 or 4`);
  if (stylesheet !== undefined && !version.startsWith("3.")) return { folder, manifest, stylesheet, config: undefined };
  const found = config ?? (stylesheet && configNamedIn(stylesheet)) ?? findAbove(folder, CONFIG_NAMES);
  return { folder, manifest, stylesheet: undefined, config: found };
}
