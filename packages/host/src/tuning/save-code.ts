import { accessSync, constants, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { makeFolders } from "../files/make-folders.ts";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

let isWritable: boolean | undefined;

/** Clears out old files, and returns whether new ones can be written. */
function prepare(folder: string): boolean {
  try {
    makeFolders(folder, 0o700);
    accessSync(folder, constants.W_OK);
    for (const name of readdirSync(folder)) {
      const savedAt = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
      if (Date.now() - savedAt > KEPT_MS) rmSync(join(folder, name), { force: true });
    }
    return true;
  } catch {
    return false;
  }
}

/**
 * Compiles every function, and not only those that this run calls, so that the saved code serves any later run.
 * `rejected` is the script that V8 made when it refused what was saved before.
 */
export function compileAndSave(source: string, filename: string, path: string, rejected: Script | undefined): Script {
  if (!(isWritable ??= prepare(dirname(path)))) return rejected ?? new Script(source, { filename });
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-lazy");
  // For the same text, V8 would hand back what it has just compiled in part. Saved code only needs the same length.
  const script = new Script(rejected ? `${source.slice(0, -1)};` : source, { filename });
  setFlagsFromString("--lazy");
  try {
    const code = script.createCachedData();
    const temporary = `${path}.${Math.random()}`;
    writeFileSync(temporary, Buffer.concat([code, code]));
    renameSync(temporary, path);
  } catch {
    // Without it, a start only takes longer.
  }
  return script;
}
