import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "rolldown";

const here = fileURLToPath(new URL(".", import.meta.url));
const plugins = join(here, "../plugins");

/** A plugin whose package is type-checked without Node's types cannot use Node, so it runs in a browser. */
function runsInBrowser(name) {
  const config = join(plugins, name, "tsconfig.json");
  return existsSync(config) && !readFileSync(config, "utf8").includes('"node"');
}

function listPlugins() {
  const entries = readdirSync(plugins)
    .filter(runsInBrowser)
    .map((name) => join(plugins, name, "src/index.ts"));
  const imports = entries.map((entry, index) => `import plugin${index} from ${JSON.stringify(entry)};`);
  return `${imports.join("\n")}\nexport default [${entries.map((_, index) => `plugin${index}`).join(", ")}];`;
}

/** Builds the static page into a folder. */
export async function buildPlayground(dir) {
  const browserPlugins = {
    name: "browser-plugins",
    resolveId: (id) => (id === "virtual:plugins" ? "\0plugins" : null),
    load: (id) => (id === "\0plugins" ? listPlugins() : null),
  };
  await build({
    input: { page: join(here, "src/page.ts"), worker: join(here, "src/worker.ts") },
    platform: "browser",
    plugins: [browserPlugins],
    output: { dir, format: "esm", minify: true, cleanDir: true },
  });
  cpSync(join(here, "public"), dir, { recursive: true });
}
