// oxlint's `import/no-cycle` does not follow `import()`, which is how a plugin's index reaches its implementation.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** An expression holds expressions, so the files that parse or print a grammar may call each other. */
const GRAMMARS = [
  "plugins/elixir/src/print/",
  "plugins/elixir/src/syntax/parse-",
  "plugins/erlang/src/print/",
  "plugins/erlang/src/syntax/",
];

const inPackages = (path) => new URL(`../packages/${path}`, import.meta.url);

function sourcesIn(folder) {
  return readdirSync(inPackages(folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : sourcesIn(path);
    return /\/src\/.*\.ts$/.test(path) ? [path] : [];
  });
}

function importsOf(file) {
  const matches = readFileSync(inPackages(file), "utf8").matchAll(/\b(?:from|import)[ (]"(\.[^"]+\.ts)"/g);
  return [...matches].map(([, specifier]) => posix.join(posix.dirname(file), specifier));
}

const imports = new Map(sourcesIn(".").map((file) => [file, importsOf(file)]));

function reaches(from, to) {
  const reached = new Set([from]);
  for (const file of reached) for (const next of imports.get(file) ?? []) reached.add(next);
  return reached.has(to);
}

/** Each import that lies on a circle, types and `import()` included. */
const circular = [...imports].flatMap(([file, targets]) =>
  targets.filter((target) => reaches(target, file)).map((target) => [file, target]),
);

const isWithin = (grammar, pair) => pair.every((file) => file.startsWith(grammar));

test("no imports form a circle outside a grammar", () => {
  expect(circular.filter((pair) => !GRAMMARS.some((grammar) => isWithin(grammar, pair)))).toEqual([]);
});

test.each(GRAMMARS)("%s still needs its exception", (grammar) => {
  expect(circular.some((pair) => isWithin(grammar, pair))).toBe(true);
});
