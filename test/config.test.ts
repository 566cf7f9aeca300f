import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";
import { PROBE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const probe = (project, args = [], name = "a.txt", cwd) =>
  JSON.parse(project.fmt([...args, "--stdin-filename", name, "-"], { input: "", cwd }).stdout);

test("nested .editorconfig files merge up to the one that is a root", () => {
  const project = scratchProject({
    ".formatter": { plugins: ["./probe.mjs"] },
    "probe.mjs": PROBE_PLUGIN,
    ".editorconfig": "[*]\nindent_style = tab\n",
    "a/.editorconfig": "root = true\n[*]\nindent_size = 3\nmax_line_length = 60\n",
    "a/b/.editorconfig": "[c/*.txt]\nmax_line_length = 70\n",
  });
  expect(probe(project, [], "a/b/c/x.txt")).toMatchObject({ lineLength: 70, indentWidth: 3, useTabs: false });
  expect(probe(project, [], "a/b/x.txt")).toMatchObject({ lineLength: 60 });
  expect(probe(project, [], "x.txt")).toMatchObject({ useTabs: true });
});

describe("finding the config", () => {
  test.each([
    [".formatter", '// comment\n{ "plugins": ["./probe.mjs"], "lineLength": 50, }'],
    [".formatter", Buffer.from('\ufeff{ "plugins": ["./probe.mjs"],\r\n"lineLength": 50 }', "utf16le")],
    [".formatter.json", { plugins: ["./probe.mjs"], lineLength: 50 }],
    [".formatter.mjs", 'export default { plugins: ["./probe.mjs"], lineLength: 50 };'],
    [".formatter.cjs", 'module.exports = { plugins: ["./probe.mjs"], lineLength: 50 };'],
    ["package.json", { formatter: { plugins: ["./probe.mjs"], lineLength: 50 } }],
  ])("reads %s from a folder below it", (name, content) => {
    const project = scratchProject({ [name]: content, "probe.mjs": PROBE_PLUGIN, "deep/package.json": {} });
    expect(probe(project, [], "a.txt", "deep").lineLength).toBe(50);
  });

  test.each([
    [".formatter.mjs", "export default {\n  inputs: [1 2],\n};", "2:14"],
    [".formatter.js", "export default {\n  inputs: [1 2],\n};", "2:14"],
    [".formatter.cjs", "module.exports = {\n  inputs: [1 2],\n};", "2:14"],
    [".formatter.mjs", "const a = 1;\n  missing(a);", "2:3"],
  ])("says where %s fails to run", (name, content, place) => {
    expect(scratchProject({ [name]: content }).fmt().stderr).toContain(`${name}:${place}: cannot run this config`);
  });

  test("says where a plugin fails to load", () => {
    const project = scratchProject({
      ".formatter": { plugins: ["./p.mjs"] },
      "p.mjs": "export default {\n a: [1 2] }",
    });
    expect(project.fmt().stderr).toContain("cannot load this plugin: p.mjs:2:8: Unexpected number");
  });

  test("stops at the git root", () => {
    const { fmt } = scratchProject({ ".formatter": {}, "repository/.git/HEAD": "" });
    expect(fmt([], { cwd: "repository" })).toMatchObject({ status: 2, stderr: expect.stringContaining("no config") });
  });

  test("loads a plugin by its package name", () => {
    const project = scratchProject({
      ".formatter": { plugins: ["acme"] },
      "node_modules/acme/package.json": { name: "acme", type: "module", exports: { import: "./main.js" } },
      "node_modules/acme/main.js": PROBE_PLUGIN,
    });
    expect(probe(project).lineLength).toBe(77);
  });
});

describe("merging", () => {
  test("the strongest source of a layout key wins", () => {
    const project = scratchProject({ "probe.mjs": PROBE_PLUGIN, "base/.formatter": { export: { lineLength: 60 } } });
    const lengthWith = (config, args) => (
      project.write(".formatter", { plugins: ["./probe.mjs"], ...config }),
      probe(project, args).lineLength
    );
    expect(lengthWith({})).toBe(77);
    project.write(".editorconfig", "root = true\n[*.txt]\nmax_line_length = 70\nindent_style = tab\nindent_size = 3\n");
    expect(probe(project)).toMatchObject({ lineLength: 70, useTabs: true, indentWidth: 3 });
    const all = { importDeps: ["./base"], lineLength: 50, options: { probe: { lineLength: 40 } } };
    expect(lengthWith({ importDeps: ["./base"] })).toBe(60);
    expect(lengthWith({ ...all, options: {} })).toBe(50);
    expect(lengthWith(all)).toBe(40);
    expect(lengthWith(all, ["--line-length", "30"])).toBe(30);
  });

  test("imports join lists and merge maps, bring their plugins, and are not transitive", () => {
    const project = scratchProject({
      ".formatter": { importDeps: ["ui"], options: { probe: { tags: ["own"], aliases: { a: "own" }, mode: "slow" } } },
      "node_modules/ui/probe.mjs": PROBE_PLUGIN,
      "node_modules/ui/.formatter": {
        importDeps: ["./deeper"],
        export: {
          plugins: ["./probe.mjs"],
          options: { probe: { tags: ["ui"], aliases: { a: "ui", b: "ui" }, mode: "fast" } },
        },
      },
      "node_modules/ui/deeper/.formatter": { export: { lineLength: 10 } },
    });
    expect(probe(project)).toMatchObject({
      lineLength: 77,
      tags: ["ui", "own"],
      aliases: { a: "own", b: "ui" },
      mode: "slow",
    });
  });
});

describe("the tree", () => {
  const config = (lineLength, more) => ({
    plugins: [lineLength === 10 ? "./probe.mjs" : "../../probe.mjs"],
    lineLength,
    ...more,
  });
  const files = {
    "probe.mjs": PROBE_PLUGIN,
    ".formatter": config(10, { subdirectories: ["apps/*"], inputs: ["**/*.txt"], indentWidth: 7 }),
    "apps/a/.formatter": config(20),
    "apps/b/.formatter": config(30),
    "other/c/.formatter": config(40),
  };

  test("a file belongs to the deepest listed config, from any folder, and inherits nothing", () => {
    const project = scratchProject(files);
    expect(probe(project, [], "apps/a/x.txt")).toMatchObject({ lineLength: 20, indentWidth: 2 });
    expect(probe(project, [], "../b/x.txt", "apps/a").lineLength).toBe(30);
    expect(probe(project, [], "other/c/x.txt").lineLength).toBe(10);
    expect(probe(project, [], "../../other/c/x.txt", "apps/a").lineLength).toBe(10);
  });

  test("inputs that reach into a subdirectory get one warning", () => {
    const { fmt, read } = scratchProject({ ...files, "apps/a/x.txt": "", "apps/a/y.txt": "" });
    expect(fmt().stderr.match(/warning.*/g)).toEqual([expect.stringMatching(/of \.formatter .* apps\/a\/\.formatter/)]);
    expect(JSON.parse(read("apps/a/x.txt")).lineLength).toBe(20);
  });

  test("a cycle is an error", () => {
    const { fmt } = scratchProject({
      ".formatter": { subdirectories: ["a"] },
      "a/.formatter": { subdirectories: [".."] },
    });
    expect(fmt()).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a\/\.formatter:3:5: the subdirectories form a cycle/),
    });
  });
});

describe("finding files", () => {
  const names = [
    "a.txt",
    ".hidden/b.txt",
    "build/c.txt",
    "src/d.txt",
    "src/d.gen.txt",
    "src/kept.gen.txt",
    "vendor/e.txt",
    "node_modules/f.txt",
    "[id].txt",
  ];
  const project = () =>
    scratchProject({
      ...Object.fromEntries(names.map((name) => [name, "x\n"])),
      ".formatter": { plugins: ["./words.mjs"], excludes: ["vendor/**"] },
      "words.mjs": wordsPlugin(),
      ".gitignore": "build/\n*.gen.txt\n",
      "src/.gitignore": "!kept.gen.txt\n",
    });

  test("honours ignores and excludes, matches dot files and follows no symlinks", () => {
    const { statuses, path } = project();
    symlinkSync(path("build"), path("linked"));
    symlinkSync(path("build/c.txt"), path("link.txt"));
    const expected = [".hidden/b.txt", "[id].txt", "a.txt", "src/d.txt", "src/kept.gen.txt"];
    for (const args of [[], ["."], ["**/*.txt"]]) expect(Object.keys(statuses(args))).toEqual(expected);
  });

  test("a named file is no glob, and only excludes keep it out", () => {
    expect(project().statuses(["[id].txt", "build/c.txt", "vendor/e.txt"])).toEqual({
      "[id].txt": "unchanged",
      "build/c.txt": "unchanged",
      "vendor/e.txt": "skipped",
    });
  });
});

test.each([
  ['{\n  "input": []\n}', '.formatter:2:3: unknown key "input". Did you mean "inputs"?'],
  ['{ "inputs": "*.txt" }', '.formatter:1:13: inputs must be a list, not "*.txt". Did you mean ["*.txt"]?'],
  ['{ "lineLength": "80" }', "lineLength must be a whole number of at least 1"],
  ['{ "inputs": [] "plugins": [] }', '.formatter:1:16: not valid JSON: expected ","'],
  ['{ "plugins": ["./gone.js"] }', '.formatter:1:15: cannot find the plugin "./gone.js"'],
  ['{ "importDeps": ["gone"] }', 'cannot import "gone": it is not installed'],
  ['{ "plugins": ["./probe.mjs"], "options": { "prob": {} } }', 'Did you mean "probe"?'],
  [
    '{ "plugins": ["./probe.mjs"], "options": { "probe": { "mode": "fats" } } }',
    'options.probe.mode must be "fast" or "slow", not "fats". Did you mean "fast"?',
  ],
])("%s is refused with its place", (config, message) => {
  const { status, stderr } = scratchProject({ ".formatter": config, "probe.mjs": PROBE_PLUGIN }).fmt();
  expect(status).toBe(2);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ['() => ({ sigils: "sql" })', 'features().sigils must be a list, not "sql". Did you mean ["sql"]?'],
  ["() => {}", "features() must be an object, not undefined"],
  ["async () => ({})", "features() must not be async"],
  ["() => { throw new Error('no'); }", "no"],
])("a plugin whose features are %s is refused by name", (features, problem) => {
  const plugin = `export default { name: "x", features: ${features}, format: (source) => source };`;
  const { status, stderr } = scratchProject({ ".formatter": { plugins: ["./x.mjs"] }, "x.mjs": plugin }).fmt();
  expect([status, stderr]).toEqual([2, expect.stringContaining(`plugin "x" cannot say what it formats: ${problem}`)]);
});

test("a run that finds nothing to do says why", () => {
  const { fmt, write } = scratchProject({ ".formatter": {}, "a.html": "" });
  expect(fmt().stderr).toBe('warning: .formatter: it lists no "plugins", so it formats nothing\nNo files to format\n');
  write(".formatter", { subdirectories: ["apps/*"] });
  expect(fmt().stderr).toBe("No files to format\n");
  expect(fmt(["a.html"]).stderr).toMatch(/^1 file skipped; --verbose says why/);
});
