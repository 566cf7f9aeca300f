import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { REPOSITORY, scratchProject } from "./support/scratch-project.ts";
import { PROBE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const project = (config, files) =>
  scratchProject({ ".formatter": config, "probe.mjs": PROBE_PLUGIN, "words.mjs": wordsPlugin(), ...files });
const probing = (config, files) => project({ plugins: ["./probe.mjs"], ...config }, files);

/** What the plugin is given for a file. */
function given({ fmt }, name, args = []) {
  const { stdout, stderr } = fmt(["--stdin-filename", name, ...args], { input: "" });
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

test("two engines share an extension, and a plain run finds what only an override's plugin claims", () => {
  const { fmt, read } = project(
    {
      plugins: ["django"],
      overrides: [
        { files: "**/jinja2/**", plugins: ["jinja"], options: { jinja: { extensions: [".html"] } } },
        { files: "notes", plugins: ["./words.mjs"] },
        { files: "**/raw.html", plugins: [] },
      ],
    },
    {
      "app/templates/a.html": "<p>{{a|b}}</p>\n",
      "app/templates/raw.html": "<p>{{a}}</p>\n",
      "app/jinja2/a.html": "<p>{%-if a-%}{{b(1)}}{%-endif-%}</p>\n",
      "notes/a.txt": "a   b",
      "a.txt": "a   b",
    },
  );
  expect(fmt(["--check-equivalent"]).status).toBe(0);
  expect(read("app/templates/a.html")).toBe("<p>{{ a|b }}</p>\n");
  expect(read("app/jinja2/a.html")).toBe("<p>{%- if a -%}{{ b(1) }}{%- endif -%}</p>\n");
  expect(["app/templates/raw.html", "notes/a.txt", "a.txt"].map(read)).toEqual(["<p>{{a}}</p>\n", "a b", "a   b"]);
});

test("a config may list its plugins in overrides alone, and hold their options at its top", () => {
  const config = { options: { words: { suffix: "" } }, overrides: [{ files: "*.txt", plugins: ["./words.mjs"] }] };
  const { fmt, read } = project(config, { "a.txt": "a   b" });
  expect(fmt().stderr).not.toContain("warning");
  expect(read("a.txt")).toBe("a b");
});

test.each([
  ["*.txt", ["a.txt"]],
  ["./src/", ["src/a.txt", "src/.old/a.txt"]],
  [
    ["**/a.txt", "!./src/.old"],
    ["a.txt", "src/a.txt"],
  ],
  ["{src,lib}/*.txt", ["src/a.txt"]],
  ["SRC", []],
])("files: %j matches %j", (files, expected) => {
  const names = ["a.txt", "src/a.txt", "src/.old/a.txt"];
  const { fmt, read } = probing(
    { overrides: [{ files, lineLength: 5 }] },
    Object.fromEntries(names.map((name) => [name, ""])),
  );
  fmt([], { cwd: "src" });
  expect(names.filter((name) => JSON.parse(read(name)).lineLength === 5)).toEqual(expected);
});

test("later entries win over earlier ones and over the config, and flags over all", () => {
  const scratch = probing({
    options: { probe: { lineLength: 10, mode: "fast" } },
    overrides: [
      { files: "a", lineLength: 20, indentWidth: 3, options: { probe: { indentWidth: 4 } } },
      { files: "a/b", options: { probe: { lineLength: 30, mode: "slow" } } },
      { files: "**/last.txt", lineLength: 40 },
    ],
  });
  expect(given(scratch, "x.txt")).toMatchObject({ lineLength: 10, indentWidth: 2, mode: "fast" });
  expect(given(scratch, "a/x.txt")).toMatchObject({ lineLength: 20, indentWidth: 4, mode: "fast" });
  expect(given(scratch, "a/b/x.txt")).toMatchObject({ lineLength: 30, indentWidth: 4, mode: "slow" });
  expect(given(scratch, "a/b/last.txt")).toMatchObject({ lineLength: 40, mode: "slow" });
  expect(given(scratch, "a/b/last.txt", ["--line-length", "50"])).toMatchObject({ lineLength: 50 });
});

test("maps merge, and a list replaces the config's own but not that of an import", () => {
  const scratch = probing(
    {
      importDeps: ["./base"],
      options: { probe: { tags: ["own"], aliases: { a: "own", b: "own" } } },
      overrides: [{ files: "a", options: { probe: { tags: ["new"], aliases: { b: "new" } } } }],
    },
    { "base/.formatter": { export: { options: { probe: { tags: ["base"] } } } } },
  );
  expect(given(scratch, "a/x.txt")).toMatchObject({ tags: ["base", "new"], aliases: { a: "own", b: "new" } });
});

test("an override reaches the regions of its files", () => {
  const fence = "```js\nf('a');\n```\n";
  const { fmt, read } = project(
    { plugins: ["markdown", "javascript"], overrides: [{ files: "a.md", options: { javascript: { sigils: [] } } }] },
    { "a.md": fence, "b.md": fence },
  );
  fmt(["a.md", "b.md"]);
  expect(["a.md", "b.md"].map(read)).toEqual([fence, fence.replaceAll("'", '"')]);
});

test("a subdirectory has its own overrides and those that it imports, all from its own folder", () => {
  const scratch = probing(
    {
      subdirectories: ["app"],
      overrides: [{ files: "**", indentWidth: 7 }],
      export: {
        plugins: ["./probe.mjs"],
        overrides: [
          { files: "docs", lineLength: 20, useTabs: true },
          { files: "notes", plugins: ["./words.mjs"] },
        ],
      },
    },
    { "app/.formatter": { importDeps: [".."], overrides: [{ files: "docs/own.txt", lineLength: 30 }] } },
  );
  expect(given(scratch, "docs/x.txt")).toMatchObject({ lineLength: 77, indentWidth: 7 });
  expect(given(scratch, "app/docs/x.txt")).toMatchObject({ lineLength: 20, indentWidth: 2 });
  expect(given(scratch, "app/docs/own.txt")).toMatchObject({ lineLength: 30, useTabs: true });
  expect(scratch.fmt(["--stdin-filename", "app/notes/x.txt"], { input: "a   b" }).stdout).toBe("a b");
});

test("the cache notices a new value, and a glob that comes to match", () => {
  const { fmt, write } = probing({}, { "a.txt": "" });
  for (const [files, lineLength, status] of [
    ["b.txt", 5, 0],
    ["a.txt", 5, 1],
    ["a.txt", 6, 1],
  ]) {
    fmt();
    expect(fmt(["--check"]).status).toBe(0);
    write(".formatter", { plugins: ["./probe.mjs"], overrides: [{ files, lineLength }] });
    expect(fmt(["--check"]).status).toBe(status);
  }
});

test("workers give each file its own rules", () => {
  const names = Array.from({ length: 120 }, (_, index) => `${index % 2 ? "wide" : "usual"}-${index}.css`);
  const { fmt, read } = project(
    { plugins: ["css"], overrides: [{ files: "wide-*", indentWidth: 4 }] },
    Object.fromEntries(names.map((name) => [name, "a{b:c}"])),
  );
  expect(fmt(["--jobs", "2", "--timeout", "60"]).status).toBe(0);
  expect(names.map(read)).toEqual(names.map((_, index) => `a {\n${index % 2 ? "    " : "  "}b: c;\n}\n`));
});

describe("a fault is placed, even in an entry that matches nothing", () => {
  test.each([
    ['{ "lineLength": 80 }', '3:1: overrides[1] needs "files"'],
    ['{ "file": "a" }', '3:3: unknown key "file" in overrides[1]. Did you mean "files"?'],
    ['{ "files": 1 }', "3:12: overrides[1].files must be a string or a list, not 1"],
    ['{ "files": ["a", 1] }', "3:18: overrides[1].files[1] must be a string, not 1"],
    ['{ "files": "a", "overrides": [] }', '3:17: unknown key "overrides" in overrides[1]'],
    ['{ "files": "a", "plugins": ["jinga"] }', '3:29: cannot find the plugin "jinga". Did you mean "jinja"?'],
    ['{ "files": "a", "options": { "prob": {} } }', '3:30: there are options for "prob", but no listed plugin'],
    ['{ "files": "a", "options": { "probe": { "mode": "fats" } } }', "3:49: overrides[1].options.probe.mode must be"],
    ['{ "files": "a", "plugins": ["./mute.mjs"] }', '3:28: plugin "words" cannot say what it formats'],
  ])("%s", (entry, message) => {
    const config = `{ "plugins": ["./probe.mjs"], "overrides": [\n{ "files": "b" },\n${entry}\n] }`;
    const { status, stderr } = project(config, { "mute.mjs": wordsPlugin("features: () => 1,") }).fmt();
    expect(stderr).toContain(`.formatter:${message}`);
    expect(status).toBe(2);
  });

  test("in a script", () => {
    const script = 'export default { overrides: [\n{ files: "a", useTabs: true },\n{ files: "b", useTabs: 1 },\n] };';
    expect(scratchProject({ ".formatter.mjs": script }).fmt().stderr).toContain(".formatter.mjs:3:15: overrides[1]");
  });
});

test("--explain names the entries that match, and the line of each value", () => {
  const config = `{ "plugins": ["./words.mjs"], "options": { "probe": { "tags": ["own"], "aliases": { "a": "b" } } },
    "overrides": [
      { "files": "src", "plugins": ["./probe.mjs"], "lineLength": 20 },
      { "files": "lib", "lineLength": 30 },
      { "files": ["**/*.txt", "!b.txt"], "options": { "probe": { "tags": ["new"], "aliases": { "c": "d" } } } }
    ] }`;
  expect(project(config, { "src/a.txt": "" }).fmt(["--explain", "src/a.txt"]).stdout).toBe(`src/a.txt
  status   formatted
  config   .formatter
  override "src" in .formatter:3, which lists the plugins
  override "**/*.txt", "!b.txt" in .formatter:5
  plugins  probe (by .txt)

probe
  lineLength   20                 .formatter:3
  indentWidth  2                  default
  useTabs      false              default
  endOfLine    "auto"             default
  tags         ["new"]            .formatter:5
  aliases      {"a":"b","c":"d"}  .formatter:5 + .formatter:1
  mode         "slow"             default
`);
});

test("the schema describes an entry, with the options of the built-ins", () => {
  const { properties } = JSON.parse(readFileSync(join(REPOSITORY, "dist/schema.json"), "utf8"));
  const { items } = properties.overrides;
  expect(items).toMatchObject({ required: ["files"], additionalProperties: false });
  expect(items.properties.options).toEqual(properties.options);
  expect(properties.export.properties.overrides).toEqual(properties.overrides);
});
