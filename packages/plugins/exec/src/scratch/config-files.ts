import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ProjectFile } from "@dotfmt/plugin";
import { parse } from "smol-toml";

/** Gives the paths of the files that a config file takes in. */
export type Includes = (config: ProjectFile) => readonly string[];

export function tryRead(path: string): ProjectFile | undefined {
  try {
    return { path, text: readFileSync(path, "utf8") };
  } catch {
    return undefined;
  }
}

/** The value under some keys of a TOML text. The program itself reports a config that does not parse. */
export function valueInToml(text: string, ...keys: string[]): unknown {
  try {
    return keys.reduce<unknown>((table, key) => Object(table)[key], parse(text));
  } catch {
    return undefined;
  }
}

/** The config files that a program may read for the files of a folder. It looks at each folder once. */
export class ConfigFiles {
  private readonly names: readonly string[];
  private readonly includes: Includes;
  private readonly byFolder = new Map<string, readonly ProjectFile[]>();

  constructor(names: readonly string[], includes: Includes = () => []) {
    this.names = names;
    this.includes = includes;
  }

  /** Those in the folder and above it, nearest first, each with the files that it takes in. */
  above(folder: string): readonly ProjectFile[] {
    let found = this.byFolder.get(folder);
    if (!found) {
      const paths = new Set(this.names.map((name) => join(folder, name)));
      const own: ProjectFile[] = [];
      for (const path of paths) {
        const config = tryRead(path);
        if (!config) continue;
        own.push(config);
        for (const included of this.includes(config)) paths.add(included);
      }
      found = dirname(folder) === folder ? own : [...own, ...this.above(dirname(folder))];
      this.byFolder.set(folder, found);
    }
    return found;
  }
}
