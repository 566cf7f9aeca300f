import { isAscii } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { sep } from "node:path";
import { Script } from "node:vm";
import { cacheFolder } from "../system/cache-folder.ts";
import { flagsNameInUse, nameFlags } from "./v8-flags-name.ts";

// This file is compiled anew at every start, as is each function of Node's that it calls, so it does little.

// The bundle names each chunk by its content, so a name never stands for two texts.
const CHUNK_NAME = /^\.\/.*-[\w-]{8}\.js$/;

// V8 copies what it needs, so one buffer serves for every file. Only the pages that get used cost anything.
let room = Buffer.allocUnsafeSlow(2 ** 21);

function read(path: string): Buffer {
  const descriptor = openSync(path, "r");
  try {
    let length = readSync(descriptor, room, 0, room.length, null);
    for (let count = length; count > 0; length += count) {
      if (length === room.length) room = Buffer.concat([room, room]);
      count = readSync(descriptor, room, length, room.length - length, null);
    }
    return room.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** V8 trusts compiled code blindly, so each file holds it twice: a comparison is cheaper than loading a checksum. */
function readCode(path: string): Buffer | undefined {
  try {
    const bytes = read(path);
    const code = bytes.subarray(0, bytes.length >> 1);
    return code.length > 0 && code.equals(bytes.subarray(code.length)) ? code : undefined;
  } catch {
    return undefined;
  }
}

function compile(filename: string, savedAs: string): Script {
  const bytes = read(filename);
  const text = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  const source = `(function (exports, require, module, __filename, __dirname) {${text}\n}) `;
  const cachedData = readCode(savedAs);
  const cached = cachedData && new Script(source, { filename, cachedData });
  if (cached && !cached.cachedDataRejected) return cached;
  const { compileAndSave }: typeof import("./save-code.ts") = require(`${__dirname}${sep}save-code.js`);
  return compileAndSave(source, filename, savedAs, cached);
}

/** Makes an entry of the bundle load its chunks with the code that V8 compiled for them in an earlier run. */
export function useCodeCache(flagsName: string = ""): void {
  let folder: string;
  try {
    folder = `${cacheFolder()}${sep}code`;
  } catch {
    return;
  }
  nameFlags(flagsName);
  const requireOther = module.require.bind(module);
  // A chunk's path is known, so Node's search for it is spared.
  const requireChunk = (id: string): unknown => {
    if (!CHUNK_NAME.test(id)) return process.getBuiltinModule(id) ?? requireOther(id);
    const name = sep + id.slice(2);
    const filename = __dirname + name;
    let chunk = require.cache[filename];
    if (!chunk) {
      chunk = require.cache[filename] = { id: filename, filename, exports: {}, loaded: true } as NodeJS.Module;
      const savedAs = `${folder}${name}-${process.versions.node}-${process.arch}${flagsNameInUse()}`;
      compile(filename, savedAs).runInThisContext()(chunk.exports, requireChunk, chunk, filename, __dirname);
    }
    return chunk.exports;
  };
  module.require = requireChunk;
}
