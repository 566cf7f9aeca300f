import { readFileSync } from "node:fs";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

/** A line for each kind of value that a key takes, such as `options.django.mode: "tags"`. */
function configLines(schema, path) {
  if (schema.anyOf) return schema.anyOf.flatMap((choice) => configLines(choice, path));
  if (schema.enum) return schema.enum.map((value) => `${path}: ${JSON.stringify(value)}`);
  if (schema.items) return configLines(schema.items, `${path}[]`);
  if (!schema.properties) return [`${path}: ${schema.type}`];
  return Object.entries(schema.properties).flatMap(([key, inner]) => configLines(inner, path ? `${path}.${key}` : key));
}

/** All that a program or a config can name in the build at `root`, a line each. */
export async function surfaceOf(root) {
  const { exports: entries, bin } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const lines = Object.keys(bin).map((name) => `command ${name}`);
  for (const [entry, target] of Object.entries(entries)) {
    const module = target.default ? await import(pathToFileURL(join(root, target.default)).href) : {};
    lines.push(
      `entry ${entry}`,
      ...Object.keys(module).map((name) => `export ${entry} ${name}: ${typeof module[name]}`),
    );
  }
  const help = spawnSync(process.execPath, [join(root, bin.fmt), "--help"], { encoding: "utf8" }).stdout;
  for (const [, flag] of help.matchAll(/^ {2}((?:-\w, )?--[\w-]+(?: [A-Z]+)?) /gm)) lines.push(`flag ${flag}`);

  const schema = JSON.parse(readFileSync(join(root, entries["./schema.json"]), "utf8"));
  return [...lines, ...configLines(schema, "").map((line) => `key ${line}`)];
}
