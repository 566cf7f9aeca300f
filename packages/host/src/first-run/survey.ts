import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../files/encoding.ts";
import { pathFrom } from "../files/paths.ts";
import { Walker } from "../files/walk.ts";

// Enough to see every kind of file in a project, and quick in a home folder.
const MOST_ENTRIES = 20_000;

const FOREIGN_FOLDERS = new Set(["vendor", "vendors", "third_party", "bower_components", "site-packages", "_build"]);
const OUTPUT_FOLDERS = new Set(["deps", "dist", "coverage", "htmlcov", "staticfiles"]);
const GENERATED_FILES: readonly (readonly [RegExp, string])[] = [
  [/\.min\.js$/, "**/*.min.js"],
  [/\.min\.css$/, "**/*.min.css"],
  [/^package-lock\.json$/, "**/package-lock.json"],
];

/** A look through a project, from the top down, leaving out what git ignores. */
export class Survey {
  readonly root: string;
  /** Relative to the root, with forward slashes. */
  readonly files: string[] = [];
  /** Globs of what others wrote or tools generate. */
  readonly foreign: Set<string> = new Set();

  constructor(root: string) {
    this.root = root;
    const walker = new Walker(root);
    const folders = [root];
    for (const folder of folders) {
      if (this.files.length + folders.length > MOST_ENTRIES) break;
      for (const entry of walker.list(folder)) {
        const path = join(folder, entry.name);
        const glob = entry.isDirectory() ? this.foreignFolder(folder, entry.name) : generatedFile(entry.name);
        if (glob !== undefined) this.foreign.add(glob);
        else if (entry.isDirectory()) folders.push(path);
        else this.files.push(pathFrom(root, path));
      }
    }
  }

  has(name: string): boolean {
    return existsSync(join(this.root, name));
  }

  /** Empty where the file cannot be read. */
  read(name: string): string {
    try {
      return decode(readFileSync(join(this.root, name)))?.text.replace(/^\ufeff/, "") ?? "";
    } catch {
      return "";
    }
  }

  /** The texts of the first few files whose path matches. */
  sample(pattern: RegExp, most: number = 40): string {
    const matching = this.files.filter((file) => pattern.test(file));
    return matching
      .slice(0, most)
      .map((file) => this.read(file))
      .join("\n");
  }

  private foreignFolder(parent: string, name: string): string | undefined {
    if (FOREIGN_FOLDERS.has(name)) return `**/${name}/**`;
    const isOutput = parent === this.root && OUTPUT_FOLDERS.has(name);
    const isVirtualEnvironment = existsSync(join(parent, name, "pyvenv.cfg"));
    return isOutput || isVirtualEnvironment ? `${pathFrom(this.root, join(parent, name))}/**` : undefined;
  }
}

const generatedFile = (name: string): string | undefined =>
  GENERATED_FILES.find(([pattern]) => pattern.test(name))?.[1];
