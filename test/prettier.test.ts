import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";

const PRETTIER = dirname(createRequire(import.meta.url).resolve("prettier/package.json"));

function projectWith(files, prettier = {}) {
  const project = scratchProject({ ".formatter": { plugins: ["prettier"], options: { prettier } }, ...files });
  mkdirSync(project.path("node_modules"));
  symlinkSync(PRETTIER, project.path("node_modules/prettier"), "junction");
  return project;
}

const pluginThat = (print) => `
export const languages = [{ name: "shout", extensions: [".shout"], parsers: ["shout"] }];
export const parsers = { shout: { parse: (text) => ({ text }), astFormat: "shout", locStart: () => 0, locEnd: () => 0 } };
export const printers = { shout: { print: ({ node }) => ${print} } };
`;

test("runs the project's prettier by its own config and ignore files, which are in the cache key", () => {
  const project = projectWith({ "ci/a.yml": 'a:   "x"\n', "kept.yml": "a:   1\n", ".prettierignore": "kept.yml\n" });
  expect(project.statuses()).toEqual({ "ci/a.yml": "changed", "kept.yml": "unchanged" });
  expect(project.statuses()["ci/a.yml"]).toBe("unchanged");
  project.write("ci/.prettierrc", { singleQuote: true });
  project.fmt();
  expect(project.read("ci/a.yml")).toBe("a: 'x'\n");
});

test("loads prettier's plugins from the config's folder, wherever it is run", () => {
  const files = { "shout.mjs": pluginThat("node.text.toUpperCase()"), "src/a.shout": "hi\n" };
  const project = projectWith(files, { extensions: [".shout"], plugins: ["./shout.mjs"] });
  expect(project.fmt(["a.shout"], { cwd: "src" }).status).toBe(0);
  expect(project.read("src/a.shout")).toBe("HI\n");
});

test("a prettier plugin that exits fails its file alone", () => {
  const files = { "shout.mjs": pluginThat("process.exit(0)"), "a.shout": "hi\n", "b.yml": "a:   1\n" };
  const project = projectWith(files, { extensions: [".shout", ".yml"], plugins: ["./shout.mjs"] });
  expect(project.statuses()).toEqual({ "a.shout": "failed", "b.yml": "changed" });
});

test("a syntax error has its place", () => {
  expect(projectWith({ "a.yml": "a: 1\nb: [\n" }).fmt().stderr).toMatch(/^a\.yml:[23]:\d+: /);
});

test("says how to get a prettier that is missing", () => {
  const project = scratchProject({ ".formatter": { plugins: ["prettier"] }, "a.yml": "a: 1\n" });
  expect(project.fmt().stderr).toContain("npm install --save-dev prettier");
});
