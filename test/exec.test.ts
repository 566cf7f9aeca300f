import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";

const SCALA_GRAMMAR = createRequire(import.meta.url).resolve("tree-sitter-scala/tree-sitter-scala.wasm");
const SQUEEZE = 'text.replace(/ +/g, " ")';

/** A project whose one program prints the value of `expression`, which may use `text`. */
function projectWith(expression, files, program = {}, plugins = ["exec"]) {
  const tool = { command: [process.execPath, "tool.cjs"], extensions: [".txt"], ...program };
  return scratchProject({
    ".formatter": { plugins, options: { exec: { programs: { tool } } } },
    "tool.cjs": `const fs = require("fs"), text = fs.readFileSync(0, "utf8"); process.stdout.write(${expression});`,
    ...files,
  });
}

test("pipes files and regions through a program", () => {
  const project = projectWith(
    SQUEEZE,
    { "a.txt": "a   b\n", "b.md": "> ```words\n> c   d\n> ```\n" },
    { sigils: ["words"] },
    ["exec", "markdown"],
  );
  expect(project.fmt(["--check-equivalent"]).status).toBe(0);
  expect([project.read("a.txt"), project.read("b.md")]).toEqual(["a b\n", "> ```words\n> c d\n> ```\n"]);
});

test("a file's name reaches the program as one argument, whatever it holds", () => {
  const name = "$& `a b`; {lineLength}.txt";
  const command = [process.execPath, "tool.cjs", "--name={file}", "{lineLength}"];
  const project = projectWith("JSON.stringify(process.argv.slice(2))", { [name]: "x" }, { command, structure: "none" });
  expect(project.fmt().status).toBe(0);
  expect(JSON.parse(project.read(name))).toEqual([`--name=${project.path(name)}`, "100"]);
});

test.each([
  ["fails", '(console.error("no good"), process.exitCode = 4, "a b")', {}, /exited with status 4\s+no good/],
  ["prints nothing", '""', {}, /gave no output/],
  ["prints other bytes than UTF-8", "Buffer.from([0xff])", {}, /not UTF-8/],
  ["hangs", "(setInterval(() => {}, 99), text)", { timeout: 0.5 }, /timed out after 0.5 s/],
  ["is missing", "text", { command: ["./absent"] }, /cannot find the program ".\/absent"/],
])("a program that %s leaves the file alone", (_what, expression, program, message) => {
  const project = projectWith(expression, { "a.txt": "a   b\n" }, { structure: "none", ...program });
  const { status, stderr } = project.fmt();
  expect([status, project.read("a.txt")]).toEqual([2, "a   b\n"]);
  expect(stderr).toMatch(message);
});

test("a missing preset says how to get it, and an unknown one is a config error", () => {
  const config = (programs) => ({ plugins: ["exec"], options: { exec: { programs } } });
  const project = scratchProject({ ".formatter": config({ efmt: {} }), "a.erl": "f()->1.\n" });
  expect(project.fmt([], { env: { PATH: "" } }).stderr).toContain("cargo install efmt");
  project.write(".formatter", config({ emft: {} }));
  expect(project.fmt().stderr).toContain('"emft" needs a "command"');
});

test("the program and its config files are in the cache key", () => {
  const project = projectWith(
    'text.replace(/ +/g, fs.readFileSync("gap", "utf8"))',
    { "a.txt": "a b\n", gap: " " },
    { configFiles: ["gap"] },
  );
  expect(project.statuses()).toEqual({ "a.txt": "unchanged" });
  project.write("gap", "  ");
  expect(project.statuses()).toEqual({ "a.txt": "changed" });
  expect(project.statuses()).toEqual({ "a.txt": "unchanged" });
  project.write("tool.cjs", 'process.stdout.write("a b\\n")');
  expect(project.statuses()).toEqual({ "a.txt": "changed" });
});

test("a program that needs two passes gets them", () => {
  const project = projectWith('text.replace("  ", " ")', { "a.txt": "a   b\n" });
  expect([project.fmt().status, project.read("a.txt")]).toEqual([0, "a b\n"]);
});

test("without a structure a change is written, but not in the strict run", () => {
  const project = projectWith("text.toUpperCase()", { "a.txt": "a\n" }, { structure: "none" });
  expect(project.fmt(["--check-equivalent"]).status).toBe(3);
  expect([project.fmt().status, project.read("a.txt")]).toEqual([0, "A\n"]);
});

describe.each([
  ["tokens", { lineComment: "//" }],
  ["a grammar", { structure: SCALA_GRAMMAR }],
])("the structure from %s", (_name, program) => {
  const source = 'object A {\n  // why\n  val a = f("x  y", 10)\n}\n';
  const statusAfter = (from, to) =>
    projectWith(JSON.stringify(source.replace(from, to)), { "a.txt": source }, program).fmt(["--check-equivalent"])
      .status;

  test("allows new layout", () => expect(statusAfter(" = f(", " =\n    f( ")).toBe(0));

  test.each([
    ["a changed string", "x  y", "x y"],
    ["a changed number", "10", "1 0"],
    ["a dropped comment", "// why", ""],
    ["code drawn into a comment", "why\n", "why"],
    ["swapped arguments", '"x  y", 10', '10, "x  y"'],
  ])("catches %s", (_damage, from, to) => expect(statusAfter(from, to)).toBe(3));
});

test("a missing program is one error for all its files and regions", () => {
  const project = scratchProject({
    ".formatter": { plugins: ["exec", "markdown"], options: { exec: { programs: { ruff: {} } } } },
    "a.md": "```python\na\n```\n\n```python\nb\n```\n",
    "b.py": "a\n",
    "c.py": "a\n",
  });
  const { status, stderr } = project.fmt([], { env: { PATH: "" } });
  expect([status, stderr.match(/pip install ruff/g).length]).toEqual([2, 1]);
  expect(stderr).toMatch(/^b\.py: .*\n +2 more files are affected/);
});

test("a refusal names the setting that chooses the proof", () => {
  const { status, stderr } = projectWith("text.toUpperCase()", { "a.txt": "a\n" }).fmt();
  expect(status).toBe(3);
  expect(stderr).toContain('set options.exec.programs.tool.structure to "none"');
});

test("a script with no extension is claimed by its #! line", () => {
  const files = { a: "#!/usr/bin/env -S lua -W\na   b\n", b: "#!/bin/sh\na   b\n", "c.d": "#!/bin/lua\na   b\n" };
  expect(projectWith(SQUEEZE, files, { interpreters: ["lua"] }).statuses()).toEqual({ a: "changed" });
});

test("an entry with its own command and files is piped, even under the name of a preset", () => {
  const gofmt = { command: [process.execPath, "tool.cjs"], extensions: [".txt"], structure: "tokens" };
  const project = projectWith(SQUEEZE, { "a.txt": "a   b\n", "a.go": "package  a\n" });
  project.write(".formatter", { plugins: ["exec"], options: { exec: { programs: { gofmt } } } });
  expect([project.statuses(), project.read("a.txt")]).toEqual([{ "a.txt": "changed" }, "a b\n"]);
});
