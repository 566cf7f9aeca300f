import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "./cache-folder.ts";

// The bundle names each chunk by its content, so a name never stands for two texts.
const CHUNK_NAME = /-[\w-]{8}\.js$/;
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

let leave: (() => void) | undefined;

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
    for (const name of readdirSync(folder))
      if (Date.now() - statSync(join(folder, name)).mtimeMs > KEPT_MS) rmSync(join(folder, name));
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
  const loadChunk = (module: NodeJS.Module, filename: string): void => {
    const path = `${folder}${filename.slice(__dirname.length)}-${process.versions.node}-${process.arch}`;
    const cachedData = readCode(path);
    const wrapped = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n})`;
    const script = new Script(wrapped, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(path, script);
    script.runInThisContext()(module.exports, requireFromChunk, module, filename, __dirname);
  };
  // A chunk's path is known, so Node's search for it is spared.
  const requireFromChunk = (id: string): unknown => {
    if (!leave || !id.startsWith("./") || !CHUNK_NAME.test(id)) return require(id);
    const filename = __dirname + sep + id.slice(2);
    let module = require.cache[filename];
    if (!module) {
      module = require.cache[filename] = { id: filename, filename, exports: {}, loaded: true } as NodeJS.Module;
      loadChunk(module, filename);
    }
    return module.exports;
  };
  require.extensions[".js"] = (module, filename): void =>
    dirname(filename) === __dirname && CHUNK_NAME.test(filename)
      ? loadChunk(module, filename)
      : loadOther(module, filename);
  leave = (): void => {
    require.extensions[".js"] = loadOther;
    if (saves && unsaved.size > 0) saveCode(folder, unsaved);
    leave = undefined;
  };
  process.once("exit", leaveCodeCache);
}

/** Saves what there is, and loads later chunks the usual way. */
export const leaveCodeCache = (): void => leave?.();
