import { expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";
import { PROBE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const files = {
  ".formatter": `{
    "plugins": ["./probe.mjs", "./words.mjs"], "importDeps": ["./base"], "inputs": ["src/**"], "excludes": ["x", "src/vendor"],
    "endOfLine": "lf",
    "options": { "probe": { "tags": ["own"] } }
  }`,
  "base/.formatter": '{ "export": { "options": { "probe": { "tags": ["base"], "mode": "fast" } } } }',
  ".editorconfig": "root = true\n[*]\nindent_style = tab\n",
  ".gitignore": "build\n",
  "probe.mjs": PROBE_PLUGIN,
  "words.mjs": wordsPlugin(),
  "src/nested/.formatter": {},
  "src/binary.txt": "\0",
  ...Object.fromEntries(
    ["src/a.txt", "src/nested/a.txt", "src/build/a.txt", "src/node_modules/a.txt", "b.txt"].map((name) => [name, ""]),
  ),
};

test("shows the config, the chain, the sigils, and where each option comes from", () => {
  const { status, stdout } = scratchProject(files).fmt(["--explain", "src/a.txt", "--indent-width", "3"]);
  expect(status).toBe(0);
  expect(stdout.split("\n\nwords")[0]).toBe(`src/a.txt
  status   formatted
  config   .formatter
  plugins  probe, then words (by .txt)
  sigils   words -> words

probe
  lineLength   77              default
  indentWidth  3               command line
  useTabs      true            .editorconfig
  endOfLine    "lf"            .formatter:3
  tags         ["base","own"]  .formatter:4 + base/.formatter:1
  aliases      {}              default
  mode         "fast"          base/.formatter:1`);
});

test.each([
  ["src/vendor/a.txt", 'left out: "src/vendor" in excludes matches it'],
  ["src/a.bin", "left out: no listed plugin claims it (listed: probe, words)"],
  ["src/binary.txt", "left out: it is a binary file"],
  ["b.txt", "left out unless named: no glob in inputs matches it"],
  ["src/build/a.txt", "left out unless named: .gitignore covers src/build"],
  ["src/node_modules/a.txt", "left out unless named: searches never enter src/node_modules"],
  ["src/gone.txt", "there is no such file"],
  [
    "src/nested/a.txt",
    'src/nested/.formatter is nearer, but outside the tree; to use it, add "src/nested" to subdirectories',
  ],
])("%s: %s", (name, words) => {
  expect(scratchProject(files).fmt(["--explain", name]).stdout).toContain(words);
});

test("refuses a folder", () => {
  const { status, stderr } = scratchProject(files).fmt(["--explain", "src"]);
  expect([status, stderr]).toEqual([2, "src: --explain takes a file, and this is a folder\n"]);
});
