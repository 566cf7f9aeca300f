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

/** Compiled code is valid only under the V8 flags that it was made with, so each set of them has files of its own. */
let flagsName = "";
let isInUse = false;

export function nameFlags(name: string): void {
  flagsName = name;
}

/** Undefined in a process that does not use the cache, whose flags are not ours to touch. */
export const flagsNameInUse = (): string | undefined => (isInUse ? flagsName : undefined);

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

/** Clears out old files, and returns whether new ones can be written. */
function prepare(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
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

/** Compiles every function, and not only those that this run calls, so that the saved code serves any later run. */
function compileAndSave(source: string, filename: string, path: string): Script {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename });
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

/** Makes `require` load the bundle's chunks with the code that V8 compiled for them in an earlier run. */
export function useCodeCache(): void {
  let folder: string;
  try {
    folder = join(cacheFolder(), "code");
  } catch {
    return;
  }
  isInUse = true;
  let isWritable: boolean | undefined;
  const compile = (filename: string): Script => {
    const path = `${folder}${filename.slice(__dirname.length)}-${process.versions.node}-${process.arch}${flagsName}`;
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, "utf8")}\n}) `;
    const cachedData = readCode(path);
    const cached = cachedData && new Script(source, { filename, cachedData });
    if (cached && !cached.cachedDataRejected) return cached;
    if (!(isWritable ??= prepare(folder))) return cached ?? new Script(source, { filename });
    // For the same text, V8 would hand back what it has just compiled in part. Saved code only needs the same length.
    return compileAndSave(cached ? `${source.slice(0, -1)};` : source, filename, path);
  };
  const loadChunk = (module: NodeJS.Module, filename: string): void =>
    compile(filename).runInThisContext()(module.exports, requireFromChunk, module, filename, __dirname);
  // A chunk's path is known, so Node's search for it is spared.
  const requireFromChunk = (id: string): unknown => {
    if (!id.startsWith("./") || !CHUNK_NAME.test(id)) return require(id);
    const filename = __dirname + sep + id.slice(2);
    let module = require.cache[filename];
    if (!module) {
      module = require.cache[filename] = { id: filename, filename, exports: {}, loaded: true } as NodeJS.Module;
      loadChunk(module, filename);
    }
    return module.exports;
  };
  const loadOther = require.extensions[".js"];
  require.extensions[".js"] = (module, filename): void =>
    dirname(filename) === __dirname && CHUNK_NAME.test(filename)
      ? loadChunk(module, filename)
      : loadOther(module, filename);
}
