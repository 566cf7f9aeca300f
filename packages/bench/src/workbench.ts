import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const REPOSITORY = fileURLToPath(new URL("../../..", import.meta.url));
export const FMT = join(REPOSITORY, "dist/fmt.js");

/** Files by their relative paths. */
export type Files = ReadonlyMap<string, Buffer>;

export function readFiles(folder: string, pattern: RegExp): Files {
  const names = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = names
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .filter((path) => pattern.test(path));
  return new Map(paths.sort().map((path) => [path, readFileSync(join(folder, path))]));
}

/** Below a first line, a byte-order mark would be text. */
const withoutMark = (bytes: Buffer): Buffer => bytes.subarray(bytes.toString("utf8", 0, 3) === "\ufeff" ? 3 : 0);

/** Several copies, each file made distinct by a first line, so that no tool gains by remembering contents. */
export function multiply(files: Files, copies: number, comment: (text: string) => string): Files {
  const all = new Map<string, Buffer>();
  for (let copy = 0; copy < copies; copy++) {
    for (const [path, bytes] of files)
      all.set(
        `copy${copy}/${path}`,
        Buffer.concat([Buffer.from(`${comment(`file ${all.size}`)}\n`), withoutMark(bytes)]),
      );
  }
  return all;
}

/** Every program of that name, in the order of PATH. */
export function findPrograms(name: string): string[] {
  const folders = [...(process.env.PATH ?? "").split(delimiter), join(REPOSITORY, "node_modules/.bin")];
  return folders.map((folder) => join(folder, name)).filter((path) => existsSync(path));
}

/** A scratch folder, with a cache of its own, in which commands are run and timed. */
export class Workbench {
  readonly env: NodeJS.ProcessEnv;
  private readonly root = mkdtempSync(join(tmpdir(), "dotfmt-bench-"));
  private folders = 0;

  constructor() {
    // Extra certificates add about 50 ms to every start of Node.
    const { NODE_EXTRA_CA_CERTS: _slow, ...inherited } = process.env;
    this.env = { ...inherited, XDG_CACHE_HOME: join(this.root, "cache") };
  }

  /** Writes files into a new folder, or over those of an old one. */
  lay(
    files: Iterable<readonly [string, Buffer | string]>,
    folder: string = join(this.root, String(++this.folders)),
  ): string {
    mkdirSync(folder, { recursive: true });
    for (const [path, content] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    return folder;
  }

  run(command: readonly string[], cwd: string, input?: Buffer): SpawnSyncReturns<string> {
    return spawnSync(command[0], command.slice(1), {
      cwd,
      input,
      env: this.env,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
  }

  /** Waits for the files that were laid to reach the disk, so that no timed command pays for that. */
  settle(): void {
    spawnSync("sync");
  }

  clear(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}
