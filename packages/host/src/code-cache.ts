import { accessSync, constants, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "./cache-folder.ts";

// The bundle names each chunk by its content, so a name never stands for two texts.
const CHUNK_NAME = /-[\w-]{8}\.js$/;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** V8 trusts compiled code blindly, so each file holds it twice: a comparison is cheaper than loading a checksum. */
function readCode(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    const code = bytes.subarray(0, bytes.length >> 1);
    return code.length > 0 && code.equals(bytes.subarray(code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function saveCode(folder: string, scripts: ReadonlyMap<string, Script>): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
    for (const name of readdirSync(folder)) if (Date.now() - statSync(join(folder, name)).mtimeMs > KEPT_MS) rmSync(join(folder, name));
    for (const [path, script] of scripts) {
      const code = script.createCachedData();
      const temporary = `${path}.${process.pid}`;
      writeFileSync(temporary, Buffer.concat([code, code]));
      renameSync(temporary, path);
    }
  } catch {
    // Without it, a start only takes longer.
  }
}

/**
 * Makes `require` load the bundle's chunks with the code that V8 compiled for them in an earlier run, which halves the
 * time to format one file. It is saved at exit, by when V8 has compiled the functions that a run calls.
 */
export function useCodeCache({ saves }: { readonly saves: boolean }): void {
  let folder: string;
  try {
    folder = join(cacheFolder(), "code");
  } catch {
    return;
  }
  const unsaved = new Map<string, Script>();
  const loadOther = require.extensions[".js"];
  require.extensions[".js"] = (module, filename): void => {
    if (dirname(filename) !== __dirname || !CHUNK_NAME.test(filename)) return loadOther(module, filename);
    const path = join(folder, `${basename(filename, ".js")}-${process.versions.node}-${process.arch}`);
    const cachedData = readCode(path);
    const wrapped = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(wrapped, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(path, script);
    script.runInThisContext()(module.exports, (id: string): unknown => module.require(id), module, filename, __dirname);
  };
  if (saves) process.once("exit", () => unsaved.size > 0 && saveCode(folder, unsaved));
}
