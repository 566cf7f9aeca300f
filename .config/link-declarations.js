// The workspaces are not published, so the declarations must reach each other by relative paths.
// Only those that the package's entries reach are kept.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

const root = "dist/types";
const { exports: entries } = JSON.parse(readFileSync("package.json", "utf8"));
const reached = new Map();

function link(path) {
  if (reached.has(path)) return;
  const toRoot = relative(dirname(path), root).replaceAll("\\", "/");
  const linked = readFileSync(path, "utf8")
    .replaceAll(/"@dotfmt\/([\w-]+)"/g, `"${toRoot}/$1/src/index.ts"`)
    .replaceAll(/("\.[^"]*)\.ts"/g, '$1.js"');
  reached.set(path, linked);
  for (const [, name] of linked.matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g))
    link(join(dirname(path), `${name}.d.ts`));
}

for (const { types } of Object.values(entries)) if (types) link(join(types));
rmSync(root, { recursive: true });
for (const [path, linked] of reached) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, linked);
}
// The bundle around them is CommonJS, but they describe the package's ES module entries.
writeFileSync(join(root, "package.json"), '{ "type": "module" }\n');
