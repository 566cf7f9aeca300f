import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { linkDotfmt, runIn } from "./support/running-command.ts";
import { scratchProject } from "./support/scratch-project.ts";
import { PROBE_PLUGIN, SITE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const REJECTS = `format(source) {
  console.log("noise");
  if (source.includes("exit")) process.exit(7);
  if (source.includes("!")) throw Object.assign(new Error("no shouting"), { offset: source.indexOf("!") });
  return source.replace(/ +/g, " ");
},`;

const project = (files) =>
  linkDotfmt(
    scratchProject({ ".formatter": { plugins: ["./words.mjs"] }, "words.mjs": wordsPlugin(REJECTS), ...files }),
  );

/** Runs a script against the built package. It must end by itself, having printed nothing but its result. */
function evaluate(scratch, body) {
  const script = `import * as dotfmt from "dotfmt"; import fs from "node:fs";
    const { readFormatter, createFormatter } = dotfmt;
    const caught = (promise) => promise.catch((error) => ({ ...error, message: error.message }));
    console.log(JSON.stringify(await (async () => { ${body} })()));`;
  const { status, stdout, stderr } = runIn(scratch, [process.execPath, "--input-type=module", "-e", script]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout.replaceAll(`${scratch.root}/`, "/"));
}

test("exports only this", () => {
  expect(
    evaluate(project(), "return [Object.keys(dotfmt), Object.keys(await readFormatter()).sort().join(' ')]"),
  ).toEqual([
    ["ConfigError", "FormatError", "createFormatter", "readFormatter"],
    "configs conflicts files formatFile formatProject formatString formatterForFile isUpToDate optionsForFile reload",
  ]);
});

describe("formatting a text", () => {
  test("keeps its mark and line ends, and hands back what is skipped", () => {
    const scratch = project({ ".formatter": { plugins: ["./words.mjs"], excludes: ["vendor"] } });
    const body = `const { formatString, formatterForFile } = await readFormatter();
      const texts = await Promise.all(["a.txt", "a.bin", "vendor/a.txt"].map((path) => formatString("\\ufeffa   b\\r\\n", path)));
      return [texts, await (await formatterForFile("new.txt"))("c   d"), typeof (await formatterForFile("a.bin"))];`;
    expect(evaluate(scratch, body)).toEqual([
      ["\ufeffa b\r\n", "\ufeffa   b\r\n", "\ufeffa   b\r\n"],
      "c d",
      "undefined",
    ]);
  });

  test("rejects with the place, and survives a plugin that exits", () => {
    const body = `const { formatString } = await readFormatter();
      return Promise.all(["a\\n b!", "exit", "c  d"].map((text) => caught(formatString(text, "a.txt"))));`;
    expect(evaluate(project(), body)).toEqual([
      {
        name: "FormatError",
        path: "/a.txt",
        message: "/a.txt:2:3: no shouting",
        diagnostics: [{ severity: "error", message: "no shouting", line: 2, column: 3 }],
      },
      expect.objectContaining({ message: expect.stringContaining('plugin "words" exited with code 7') }),
      "c d",
    ]);
  });

  test("many calls share a few workers", () => {
    const stamping = wordsPlugin("structure: undefined, format: () => String(threadId),");
    const scratch = project({ "words.mjs": `import { threadId } from "node:worker_threads";${stamping}` });
    const body = `const { formatString } = await readFormatter();
      const threads = await Promise.all(Array.from({ length: 500 }, () => formatString("", "a.txt")));
      return new Set(threads).size <= (await import("node:os")).availableParallelism();`;
    expect(evaluate(scratch, body)).toBe(true);
  });
});

test("formats a file and a project, reporting failures", () => {
  const scratch = project({ "a.txt": "a   b", "b.txt": "c   d", "c.txt": "e!" });
  const body = `const formatter = await readFormatter();
    const statuses = async (options) => (await formatter.formatProject(options)).map((file) => file.status).join();
    return [await statuses({ dryRun: true }), await formatter.formatFile("a.txt"), await statuses(), await formatter.formatFile("gone.txt")];`;
  expect(evaluate(scratch, body)).toEqual([
    "changed,changed,failed",
    { path: "/a.txt", status: "changed", diagnostics: [] },
    "unchanged,changed,failed",
    expect.objectContaining({ status: "failed" }),
  ]);
  expect([scratch.read("a.txt"), scratch.read("b.txt")]).toEqual(["a b", "c d"]);
});

test("lists configs, files, conflicts and a file's options", () => {
  const scratch = project({
    ".formatter": { plugins: ["./words.mjs"], inputs: ["**/*.txt"], subdirectories: ["sub"] },
    "sub/.formatter": { plugins: ["../words.mjs"], indentWidth: "auto", options: { words: { suffix: "x" } } },
    ".editorconfig": "root = true\n[*]\nmax_line_length = 66\n",
    "a.txt": "",
    "sub/b.txt": "",
  });
  const body = `const formatter = await readFormatter();
    return [formatter.configs(), await formatter.files(), await formatter.conflicts(), await formatter.optionsForFile("sub/b.txt")];`;
  const words = {
    name: "words",
    lineLength: 66,
    indentWidth: "auto",
    useTabs: false,
    endOfLine: "auto",
    options: { suffix: "x" },
  };
  expect(evaluate(scratch, body)).toEqual([
    ["/.formatter", "/sub/.formatter"],
    ["/a.txt", "/sub/b.txt"],
    [{ config: "/.formatter", owner: "/sub/.formatter", files: ["/sub/b.txt"] }],
    { config: "/sub/.formatter", excluded: false, plugins: [words] },
  ]);
});

test("removes and replaces plugins, and passes over missing imports", () => {
  const config = { plugins: ["./words.mjs", "absent"], importDeps: ["gone"], options: { words: { suffix: "x" } } };
  const scratch = project({ ".formatter": config, "probe.mjs": PROBE_PLUGIN });
  const body = `const chain = async (options) => {
      const formatter = await readFormatter({ ignoreUnknownDeps: true, removePlugins: ["absent"], ...options });
      return (await formatter.optionsForFile("a.txt")).plugins.map((plugin) => plugin.name);
    };
    const all = [{}, { removePlugins: ["absent", "words"] }, { replacePlugins: { words: "./probe.mjs" } }, { ignoreUnknownDeps: false }];
    return Promise.all(all.map((options) => caught(chain(options))));`;
  expect(evaluate(scratch, body)).toEqual([
    ["words"],
    [],
    ["probe"],
    expect.objectContaining({ name: "ConfigError", path: "/.formatter", line: 7, column: 5 }),
  ]);
});

test("takes a config from an object, and checks it", () => {
  const body = `const formatter = await createFormatter({ plugins: ["./probe.mjs"], lineLength: 33 }, { cwd: "tools" });
    return [JSON.parse(await formatter.formatString("", "../a.txt")).lineLength, await caught(createFormatter({ plugin: [] }))];`;
  expect(evaluate(project({ "tools/probe.mjs": PROBE_PLUGIN }), body)).toEqual([
    33,
    { name: "ConfigError", path: "/<config>", message: '/<config>: unknown key "plugin". Did you mean "plugins"?' },
  ]);
});

describe("isUpToDate and reload", () => {
  const files = {
    ".formatter": { plugins: ["./words.mjs"], inputs: ["*.txt"], subdirectories: ["apps/*"], importDeps: ["./base"] },
    "base/.formatter": {},
    "a.txt": "a   b",
    "name.cjs": 'module.exports = ".txt";',
    "words.mjs": `import name from "./name.cjs";${wordsPlugin("features: () => ({ extensions: [name] }),")}`,
    "apps/a/x": "",
  };

  test.each([
    ["an import", "base/.formatter", '{ "export": { "lineLength": 5 } }', "a b"],
    ["a new subdirectory", "apps/a/.formatter", "{}", "a b"],
    ["a plugin's helper", "name.cjs", 'module.exports = ".text";', "a   b"],
    ["a plugin", "words.mjs", wordsPlugin('format: (source) => source.replace(/ +/, "\\t"),'), "a\tb"],
  ])("see %s", (_, name, content, output) => {
    const body = `const old = await readFormatter();
      await old.formatProject();
      const before = await old.isUpToDate();
      fs.writeFileSync(${JSON.stringify(name)}, ${JSON.stringify(content)});
      const [after, fresh] = [await old.isUpToDate(), await old.reload()];
      return [before, after, await fresh.isUpToDate(), await fresh.formatString("a   b", "a.txt")];`;
    expect(evaluate(project(files), body)).toEqual([true, false, true, output]);
  });

  test("see an edited script config", () => {
    const scratch = project({ ".formatter.cjs": "module.exports = { lineLength: 5 };" });
    rmSync(scratch.path(".formatter"));
    const body = `const old = await readFormatter();
      await new Promise((resolve) => setTimeout(resolve, 30));
      fs.writeFileSync(".formatter.cjs", "module.exports = { plugins: ['./words.mjs'] };");
      return [await old.isUpToDate(), await (await old.reload()).formatString("a   b", "a.txt")];`;
    expect(evaluate(scratch, body)).toEqual([false, "a b"]);
  });
});

test("a plugin given as an object is a mistake in the config", () => {
  const body = 'return caught(createFormatter({ plugins: [{ name: "x", format() {} }] }));';
  expect(evaluate(project(), body)).toMatchObject({
    name: "ConfigError",
    message: "/<config>: plugins[0] must be a string, not an object",
  });
});

test("a formatter follows project files without being read again", () => {
  const body = `const format = await (await readFormatter()).formatterForFile("a/x.txt");
    const texts = [await format("")];
    for (const text of ["made", "edited"]) { fs.writeFileSync("site.lock", text); texts.push(await format("")); }
    fs.rmSync("site.lock");
    return [...texts, await format("")];`;
  expect(evaluate(project({ "words.mjs": SITE_PLUGIN, ".git/HEAD": "" }), body)).toEqual([
    "none",
    "site.lock=made",
    "site.lock=edited",
    "none",
  ]);
});

test("overrides count for a file's options, for the files, and for being up to date", () => {
  const configWith = (lineLength) => ({ overrides: [{ files: "a", plugins: ["./words.mjs"], lineLength }] });
  const body = `const formatter = await readFormatter();
    const given = await createFormatter(${JSON.stringify(configWith(7))});
    const widths = await Promise.all([formatter, given].map(async (own) => (await own.optionsForFile("a/x.txt")).plugins[0].lineLength));
    const states = [await formatter.isUpToDate()];
    fs.writeFileSync(".formatter", '${JSON.stringify(configWith(6))}');
    states.push(await formatter.isUpToDate());
    const reloaded = await formatter.reload();
    fs.appendFileSync("words.mjs", "// edited");
    states.push(await reloaded.isUpToDate());
    return [widths, await formatter.files(), states, await (await readFormatter({ removePlugins: ["words"] })).files()];`;
  expect(evaluate(project({ ".formatter": configWith(5), "a/x.txt": "", "b/x.txt": "" }), body)).toEqual([
    [5, 7],
    ["/a/x.txt"],
    [true, false, false],
    [],
  ]);
});
