import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { eventually, startFmt } from "./support/running-command.ts";
import { REPOSITORY, scratchProject } from "./support/scratch-project.ts";

const pluginWith = (format) => `{ name: "words", features: () => ({ extensions: [".txt"] }), format: ${format} }`;
const PRINT = `(source) => print(source.trim().split(/ +/).join(" "), { lineLength: 80 }) + "\\n"`;
const IMPORTING = `import { print } from "dotfmt/plugin";\nexport default ${pluginWith(PRINT)};`;
const projectWith = (files) =>
  scratchProject({ ".formatter": { plugins: [`./${Object.keys(files)[0]}`] }, "a.txt": "a   b\n", ...files });

describe("in a project that has no dotfmt installed", () => {
  test.each([
    ["an ES module", { "words.mjs": IMPORTING }],
    [
      "CommonJS",
      { "words.cjs": `const { print } = require("dotfmt/plugin");\nmodule.exports = ${pluginWith(PRINT)};` },
    ],
    [
      "a printer that loads late",
      {
        "words.mjs": `export default ${pluginWith('async (source) => (await import("./printer.mjs")).default(source)')};`,
        "printer.mjs": `import { print } from "dotfmt/plugin";\nexport default ${PRINT};`,
      },
    ],
  ])("%s imports dotfmt/plugin", (_kind, files) => {
    const project = projectWith(files);
    expect(project.fmt(["--jobs", "2"])).toMatchObject({ status: 0 });
    expect(project.read("a.txt")).toBe("a b\n");
  });

  test("a dialect imports dotfmt/markup", () => {
    const dialect = readFileSync(join(REPOSITORY, "examples/dialect/src/index.js"), "utf8");
    const project = projectWith({ "tera.mjs": dialect, "a.tera": "<p>{{a}}</p>\n" });
    expect(project.fmt()).toMatchObject({ status: 0 });
    expect(project.read("a.tera")).toBe("<p>{{ a }}</p>\n");
  });

  test("a plugin that is edited into importing it is read anew", async () => {
    const project = projectWith({ "words.mjs": `export default ${pluginWith("(source) => source")};` });
    const running = startFmt(project, ["--watch"]);
    await eventually(() => expect(running.stderr).toContain("Watching"));
    project.write("words.mjs", IMPORTING);
    await eventually(() => expect(project.read("a.txt")).toBe("a b\n"));
    project.write("words.mjs", IMPORTING.replace('join(" ")', 'join(" - ")').replace("/ +/", "/[ -]+/"));
    await eventually(() => expect(project.read("a.txt")).toBe("a - b\n"));
  });
});

test("a dotfmt that is installed above the plugin is the one that it imports", () => {
  const project = projectWith({
    "words.mjs": IMPORTING,
    "node_modules/dotfmt/package.json": { exports: { "./plugin": "./plugin.mjs" } },
    "node_modules/dotfmt/plugin.mjs": 'export const print = () => "installed";',
  });
  project.fmt();
  expect(project.read("a.txt")).toBe("installed\n");
});

describe("a plugin in TypeScript", () => {
  const FILES = {
    "words.mts": `import { definePlugin, type Plugin } from "dotfmt/plugin";
import { gap } from "./gap.mts";
export default definePlugin(${pluginWith("(source: string): string => source.replace(/[ _-]+/g, gap)")}) satisfies Plugin;`,
    "gap.mts": 'export const gap: string = "_";',
  };

  test("runs without a build, and anew once a file that it imports is edited", async () => {
    const project = projectWith(FILES);
    const running = startFmt(project, ["--watch"]);
    await eventually(() => expect(running.stderr).toContain("Watching"));
    expect(project.read("a.txt")).toBe("a_b\n");
    project.write("gap.mts", 'export const gap: string = "-";');
    await eventually(() => expect(project.read("a.txt")).toBe("a-b\n"));
  });

  test("has its syntax error placed", () => {
    const { fmt } = projectWith({ "words.mts": "const a: number = 1;\nconst b = ;\n" });
    expect(fmt()).toMatchObject({ status: 2, stderr: expect.stringContaining("words.mts:2:") });
  });
});
