// The workspaces are not published, so the declarations must reach each other by relative paths.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const root = "dist/types";
for (const name of readdirSync(root, { recursive: true })) {
  if (!name.endsWith(".d.ts")) continue;
  const path = join(root, name);
  const toRoot = relative(dirname(path), root).replaceAll("\\", "/");
  const linked = readFileSync(path, "utf8")
    .replaceAll(/"@dotfmt\/([\w-]+)"/g, `"${toRoot}/$1/src/index.ts"`)
    .replaceAll(/("\.[^"]*)\.ts"/g, '$1.js"');
  writeFileSync(path, linked);
}
// The bundle around them is CommonJS, but they describe the package's ES module entries.
writeFileSync(join(root, "package.json"), '{ "type": "module" }\n');
