import { spawnSync } from "node:child_process";
import { symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runIn } from "./support/running-command.ts";
import { FMT, scratchProject } from "./support/scratch-project.ts";
import { PROBE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const project = (files, overrides) =>
  scratchProject({ ".formatter": { plugins: ["./words.mjs"] }, "words.mjs": wordsPlugin(overrides), ...files });

const FORMS = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "single bytes": (text) => Buffer.from(text, "latin1"),
  "single bytes after a UTF-8 mark": (text) => Buffer.concat([Buffer.from("\ufeff"), Buffer.from(text, "latin1")]),
};

describe.each(Object.entries(FORMS))("%s", (_, save) => {
  test("a source gives the clean result in its own form, on disk and on stdin", () => {
    const { fmt, bytes, root, env } = project(
      { "a.txt": save("  café   b\nc\n") },
      'format: (source) => source.replace(/^ +/, "").replace(/ +/g, " "),',
    );
    const piped = spawnSync(process.execPath, [FMT, "--stdin-filename", "a.txt"], {
      cwd: root,
      env,
      input: bytes("a.txt"),
    });
    expect(fmt().status).toBe(0);
    expect([bytes("a.txt"), piped.stdout]).toEqual([save("café b\nc\n"), save("café b\nc\n")]);
  });

  test("a config is read", () => {
    const config = save('// é\n{\n"plugins": ["./probe.mjs",], "options": { "probe": { "tags": ["é"], }, },\n}');
    const { fmt } = scratchProject({ ".formatter": config, "probe.mjs": PROBE_PLUGIN });
    expect(JSON.parse(fmt(["--stdin-filename", "a.txt"], { input: "" }).stdout).tags).toEqual(["é"]);
  });
});

test("an .editorconfig with a mark and CRLF is read", () => {
  const editorConfig = "\ufeff[*]\r\nindent_size = 3\r\n";
  const { fmt } = scratchProject({
    ".formatter": { plugins: ["./probe.mjs"] },
    "probe.mjs": PROBE_PLUGIN,
    ".editorconfig": editorConfig,
  });
  expect(JSON.parse(fmt(["--stdin-filename", "a.txt"], { input: "" }).stdout).indentWidth).toBe(3);
});

test("a result that single bytes cannot hold is refused", () => {
  const source = Buffer.from("é", "latin1");
  const { fmt, bytes } = project({ "a.txt": source }, 'structure: undefined, format: () => "€",');
  expect(fmt()).toMatchObject({ status: 2, stderr: expect.stringContaining("not UTF-8") });
  expect(bytes("a.txt")).toEqual(source);
});

test("odd paths are found by search, folder and name, in a project whose own path looks like a glob", () => {
  const home = "[x] (y) {a,b} #1 %20 проект";
  const names = ["!a.txt", "-dash.txt", "LOUD.TXT", "[id]/(group)/a b.txt", "empty.txt", "日本語/é.txt"];
  const files = names.map((name) => [`${home}/${name}`, name === "empty.txt" ? "" : "a   b"]);
  const config = { plugins: ["./words.mjs"], excludes: ["[slug]/**"] };
  const { statuses } = scratchProject({
    ...Object.fromEntries(files),
    [`${home}/.formatter`]: config,
    [`${home}/words.mjs`]: wordsPlugin(),
    [`${home}/[slug]/a.txt`]: "",
  });
  const expected = Object.fromEntries(names.map((name) => [name, name === "empty.txt" ? "unchanged" : "changed"]));
  for (const args of [[], ["."], ["--", ...names]])
    expect(statuses(["--dry-run", ...args], { cwd: home })).toEqual(expected);
  expect(Object.keys(statuses(["[id]"], { cwd: home }))).toEqual(["[id]/(group)/a b.txt"]);
});

test("a binary file is skipped, and a pipe, a broken link and a conflict are refused by name", () => {
  const scratch = project({ "binary.txt": "a   \0", "conflict.txt": "<<<<<<< a\n=======\n>>>>>>> b\n" });
  runIn(scratch, ["mkfifo", "pipe.txt"]);
  symlinkSync("nowhere", scratch.path("link.txt"));
  const { status, stderr } = scratch.fmt(["binary.txt", "conflict.txt", "link.txt", "pipe.txt"]);
  expect([status, scratch.read("binary.txt")]).toEqual([2, "a   \0"]);
  expect(stderr).toMatch(
    /merge-conflict[^]*link\.txt: no such file[^]*pipe\.txt: .* not a regular file\n1 file skipped, 3 failed/,
  );
});

describe("limits", () => {
  test("more than 64 MiB is refused, in a file and on stdin", () => {
    const { fmt, path } = project({ "a.txt": "" });
    truncateSync(path("a.txt"), 2 ** 26 + 1);
    const refusal = { status: 2, stdout: "", stderr: expect.stringContaining("larger than the limit of 64 MiB") };
    expect(fmt()).toMatchObject(refusal);
    expect(fmt(["--stdin-filename", "a.txt"], { input: "a".repeat(2 ** 26 + 1) })).toMatchObject(refusal);
  });

  test("an error in a 10 MB line gets a short frame", () => {
    const rejects = 'format(source) { throw Object.assign(new Error("no"), { offset: source.indexOf("!") }); },';
    const { stderr } = project({ "a.txt": `${"a".repeat(1e7)}!` }, rejects).fmt();
    expect(stderr).toMatch(/^a\.txt:1:10000001: no\n> 1 \| …a+!\n/);
    expect(stderr.length).toBeLessThan(400);
  });

  test.each(["[", '{"a":', "/**/["])("a config of 200,000 times %s is refused with its place", (opener) => {
    const { status, stderr } = scratchProject({ ".formatter": opener.repeat(200_000) }).fmt();
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^\.formatter:1:\d+: .*nested/)]);
  });

  test("so is one that closes them all", () => {
    const { status, stderr } = scratchProject({
      ".formatter": `{"inputs":${"[".repeat(200_000)}${"]".repeat(200_000)}}`,
    }).fmt();
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^\.formatter:1:\d+: inputs\[0\] must be a string/)]);
  });
});

test("names and text stay text in every reporter", () => {
  const name = "\x1b[31m\n::error::x\u202e.txt";
  const { fmt } = project({ [name]: "\x1b]0;title\x07   b\n::warning::y\n" });
  const run = (...args) => fmt([...args, name]);
  for (const args of [["--check"], ["--dry-run", "--verbose"], ["--check", "--reporter", "github"], ["--explain"]]) {
    const { stdout, stderr } = run(...args);
    expect([..."\x1b\x07\u202e"].filter((control) => (stdout + stderr).includes(control))).toEqual([]);
    expect(stdout + stderr).not.toMatch(/^::(?:error|warning)::/m);
    expect(stdout).toContain("\\x1b[31m");
  }
  expect(JSON.parse(run("--check", "--reporter", "json").stdout).files[0].path).toBe(name);
});

test("excludes hold for a name with a line break", () => {
  const { statuses } = project({
    ".formatter": { plugins: ["./words.mjs"], excludes: ["vendor"] },
    "vendor/a\nb.txt": "a   b",
  });
  expect(statuses(["vendor/a\nb.txt"])).toEqual({ "vendor/a\nb.txt": "skipped" });
});

test("a search finds paths with line breaks", () => {
  const names = ["a\nb/c.txt", "d/e\nf.txt", "g\r.txt", "h\u2028/i.txt"];
  const { statuses } = project(Object.fromEntries(names.map((name) => [name, "a   b"])));
  for (const args of [[], ["."], ["**/*.txt"]]) expect(Object.keys(statuses(["--dry-run", ...args]))).toEqual(names);
});

test("stdin may stand for a file in a folder that does not exist, outside the project", () => {
  const { fmt } = project({});
  const result = fmt(["--stdin-filename", "../not/there/a.ex"], { input: "f( 1 )" });
  expect(result).toEqual({ status: 0, stdout: "f(1)\n", stderr: "" });
});

test("a name that is not UTF-8 is refused for that reason", () => {
  const { fmt, root } = project({});
  writeFileSync(Buffer.concat([Buffer.from(`${root}/`), Buffer.from("caf\u00e9.txt", "latin1")]), "a   b");
  expect(fmt()).toMatchObject({ status: 2, stderr: expect.stringContaining("its path is not valid UTF-8") });
});
