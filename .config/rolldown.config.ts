import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { defineConfig, type Plugin } from "rolldown";
import { buildPlayground } from "../packages/playground/build.js";
import { libraryPatches } from "./library-patches.ts";
import { packedGrammars } from "./packed-grammars.ts";

// The bundle is CommonJS, which Node starts faster than ES modules and for which it can reuse compiled code.
// The package's entries are ES modules that only name what they export.
const ENTRIES = {
  api: "packages/host/src/api/index.ts",
  testing: "packages/testing/src/index.ts",
  plugin: "packages/plugin/src/index.ts",
  markup: "packages/markup/src/kit/index.ts",
};

// The root package's dependencies hold native code or WebAssembly, so users install them. All else is bundled.
const installed = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);

function* findImports(node: unknown): Generator<number> {
  if (typeof node !== "object" || node === null) return;
  if ("type" in node && node.type === "ImportExpression" && "start" in node) yield Number(node.start);
  for (const child of Object.values(node)) yield* findImports(child);
}

/** Code that V8 reads from its cache cannot call `import()`, so one plain file does that for all. */
const importThroughPlainFile: Plugin = {
  name: "import-through-plain-file",
  renderChunk(code): string | null {
    if (!code.includes("import(")) return null;
    const starts = [...findImports(this.parse(code))].sort((a, b) => b - a);
    return starts.reduce(
      (text, at) => `${text.slice(0, at)}require("./import.js")${text.slice(at + "import".length)}`,
      code,
    );
  },
  generateBundle(): void {
    this.emitFile({
      type: "asset",
      fileName: "import.js",
      source: "module.exports = (specifier) => import(specifier);\n",
    });
  },
};

const EXPORT_GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function ?\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/** A getter on each export costs a call wherever another chunk uses it. Only a variable that can change needs one. */
const plainExports: Plugin = {
  name: "plain-exports",
  renderChunk(code): string {
    const declarations = code.matchAll(/^(?:const|(?:async )?function\*?|var(?= [\w$]+ = class )) ([\w$]+)/gm);
    const constants = new Set([...declarations].map(([, name]) => name));
    return code.replace(EXPORT_GETTER, (getter, key, name) =>
      constants.has(name) ? `exports.${key} = ${name};` : getter,
    );
  },
};

const STARTS = /[\\/](?:cli[\\/]src[\\/]fmt|workers[\\/]worker|save-code)\.ts$/;
const COPY_MARK = "?for=";

/** The entries that load and save chunks get a copy of all that they import, since they cannot wait for a chunk. */
const selfContainedStarts: Plugin = {
  name: "self-contained-starts",
  async resolveId(source, importer = "", { kind }) {
    const [path, owner = STARTS.test(path) ? basename(path, ".ts") : undefined] = importer.split(COPY_MARK);
    if (owner === undefined || kind !== "import-statement") return null;
    const resolved = await this.resolve(source, path);
    return resolved && !resolved.external ? `${resolved.id}${COPY_MARK}${owner}` : resolved;
  },
  load: (id) =>
    id.includes(COPY_MARK) ? { code: readFileSync(id.split(COPY_MARK)[0], "utf8"), moduleType: "ts" } : null,
};

/** A text of single bytes is read faster, and takes half the memory. */
const asciiOnly: Plugin = {
  name: "ascii-only",
  renderChunk: (code) =>
    code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
};

const moduleEntries: Plugin = {
  name: "module-entries",
  generateBundle(_options, bundle): void {
    this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "commonjs" }\n' });
    for (const name of Object.keys(ENTRIES)) {
      const chunk = bundle[`${name}.js`];
      if (chunk.type !== "chunk") continue;
      const source = `import entry from "./${name}.js";\n\nexport const { ${chunk.exports.join(", ")} } = entry;\n`;
      this.emitFile({ type: "asset", fileName: `${name}.mjs`, source });
    }
  },
};

const writeSchema: Plugin = {
  name: "write-schema",
  writeBundle(): void {
    const { jsonSchema } = createRequire(resolve("package.json"))("./dist/json-schema.js");
    writeFileSync("dist/schema.json", `${JSON.stringify(jsonSchema(), null, 2)}\n`);
    rmSync("dist/json-schema.js");
  },
};

/** `fmt --serve` serves it. */
const writePlayground: Plugin = { name: "write-playground", writeBundle: () => buildPlayground("dist/playground") };

export default defineConfig({
  input: {
    fmt: "packages/cli/src/fmt.ts",
    worker: "packages/host/src/run/workers/worker.ts",
    "save-code": "packages/host/src/tuning/save-code.ts",
    "module-hooks": "packages/host/src/plugins/module-hooks.ts",
    "json-schema": "packages/host/src/config/json-schema.ts",
    ...ENTRIES,
  },
  platform: "node",
  external: (id) => installed.some((name) => id === name || id.startsWith(`${name}/`)),
  resolve: { mainFields: ["module", "main"] },
  moduleTypes: { ".exs": "text" },
  output: {
    dir: "dist",
    format: "cjs",
    strict: true,
    cleanDir: true,
    comments: { legal: true, jsdoc: false, annotation: false },
    // Each chunk costs a start about a millisecond, so what every run needs is kept together.
    codeSplitting: {
      groups: [
        {
          name: "contract",
          test: /packages[\\/]plugin[\\/]src[\\/](?:load-once|source-error|width)\.ts$/,
          priority: 3,
        },
        { name: "layout", test: /packages[\\/]plugin[\\/]src[\\/]layout[\\/]/, priority: 2 },
        {
          name: "host",
          test: /packages[\\/](?:host[\\/]src[\\/]index|cli[\\/]src[\\/]terminal)\.ts$/,
          priority: 1,
        },
      ],
    },
  },
  plugins: [
    ...libraryPatches,
    packedGrammars,
    selfContainedStarts,
    importThroughPlainFile,
    plainExports,
    asciiOnly,
    moduleEntries,
    writeSchema,
    writePlayground,
  ],
});
