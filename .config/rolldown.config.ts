import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { defineConfig, type Plugin } from "rolldown";

// The root package's dependencies hold native code or WebAssembly, so users install them. All else is bundled.
const installed = Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies);

const writeSchema: Plugin = {
  name: "write-schema",
  async writeBundle(): Promise<void> {
    const { jsonSchema } = await import(pathToFileURL("dist/json-schema.js").href);
    writeFileSync("dist/schema.json", `${JSON.stringify(jsonSchema(), null, 2)}\n`);
    rmSync("dist/json-schema.js");
  },
};

export default defineConfig({
  input: {
    fmt: "packages/cli/src/fmt.ts",
    worker: "packages/host/src/run/worker.ts",
    api: "packages/host/src/api/index.ts",
    testing: "packages/testing/src/index.ts",
    plugin: "packages/plugin/src/index.ts",
    "json-schema": "packages/host/src/config/json-schema.ts",
  },
  platform: "node",
  external: (id) => installed.some((name) => id === name || id.startsWith(`${name}/`)),
  resolve: { mainFields: ["module", "main"] },
  moduleTypes: { ".wasm": "binary" },
  output: { dir: "dist", format: "esm", cleanDir: true },
  plugins: [writeSchema],
});
