import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import type { Plugin } from "rolldown";

/** Bundles a tree-sitter grammar with its licence. Compressed, it takes about a tenth of the room. */
export const packedGrammars: Plugin = {
  name: "packed-grammars",
  load: {
    filter: { id: /\.wasm$/ },
    handler(id) {
      const licence = readFileSync(join(dirname(id), "LICENSE"), "utf8");
      const packed = gzipSync(readFileSync(id)).toString("base64");
      const code = `import { gunzipSync } from "node:zlib";
        /*! ${basename(id, ".wasm")}\n\n${licence} */
        export default gunzipSync(Buffer.from("${packed}", "base64"));`;
      return { code, moduleType: "js" };
    },
  },
};
