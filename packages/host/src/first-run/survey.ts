import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { join } from "node:path";
import { decode } from "../files/encoding.ts";
import { pathFrom } from "../files/paths.ts";
import { tryStat } from "../files/read-source.ts";
import { Walker } from "../search/walk.ts";
import { plainPluginOf } from "./claims.ts";
import { whyFolderIsForeign } from "./ownership/foreign-folders.ts";
import { groupBy, nameOf } from "./project-paths.ts";

const HEAD_BYTES = 16_384;
const TAIL_BYTES = 512;
const MOST_BYTES = 4_000_000;

/** The two ends of a file. */
export interface Glimpse {
  readonly head: string;
  readonly tail: string;
}

const scratch = Buffer.allocUnsafe(HEAD_BYTES);

/** A look through a project, from the top down, leaving out what git ignores. */
export class Survey {
  readonly root: string;
  /** Relative to the root, with forward slashes. The shallow ones come first. */
  readonly files: string[] = [];
  /** The files that some built-in could take, each with the plugin that its name points to. */
  readonly claimed: Map<string, string> = new Map();
  /** The folders that were not entered, each with the reason why it is not the project's own. */
  readonly foreignFolders: Map<string, string> = new Map();
  /** Whether the project has more entries than were looked at. */
  readonly isPartial: boolean = false;
  private readonly byName: Map<string, string[]>;

  constructor(root: string, mostEntries: number) {
    this.root = root;
    const walker = new Walker(root);
    const folders = [root];
    for (const folder of folders) {
      this.isPartial = this.files.length + folders.length > mostEntries && folder !== root;
      if (this.isPartial) break;
      const files: string[] = [];
      for (const entry of walker.list(folder)) {
        const path = join(folder, entry.name);
        if (entry.isFile()) files.push(path);
        if (!entry.isDirectory()) continue;
        const reason = whyFolderIsForeign(pathFrom(root, path), (name) => this.has(name));
        if (reason === undefined) folders.push(path);
        else this.foreignFolders.set(pathFrom(root, path), reason);
      }
      for (const path of walker.withoutIgnored(files)) this.files.push(pathFrom(root, path));
    }
    this.byName = groupBy(this.files, nameOf);
    for (const file of this.files) {
      const plugin = plainPluginOf(file);
      if (plugin !== undefined) this.claimed.set(file, plugin);
    }
  }

  has(name: string): boolean {
    return existsSync(join(this.root, name));
  }

  /** The files that have one of these names, in any folder. */
  named(...names: string[]): string[] {
    return names.flatMap((name) => this.byName.get(name) ?? []);
  }

  sizeOf(name: string): number {
    return tryStat(join(this.root, name))?.size ?? 0;
  }

  /** Empty where the file cannot be read, or is too large to be written by hand. */
  read(name: string): string {
    try {
      const size = this.sizeOf(name);
      if (size === 0 || size > MOST_BYTES) return "";
      return decode(readFileSync(join(this.root, name)))?.text.replace(/^\ufeff/, "") ?? "";
    } catch {
      return "";
    }
  }

  glimpse(name: string): Glimpse {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(join(this.root, name), "r");
      const length = readSync(descriptor, scratch, 0, HEAD_BYTES, 0);
      const head = scratch.toString("utf8", 0, length).replace(/^\ufeff/, "");
      if (length < HEAD_BYTES) return { head, tail: head.slice(-TAIL_BYTES) };
      const tailLength = readSync(descriptor, scratch, 0, TAIL_BYTES, fstatSync(descriptor).size - TAIL_BYTES);
      return { head, tail: scratch.toString("utf8", 0, tailLength) };
    } catch {
      return { head: "", tail: "" };
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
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
}
