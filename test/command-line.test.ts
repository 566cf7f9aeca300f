import { describe, expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";
import { wordsPlugin } from "./support/toy-plugins.ts";

const project = (files, overrides) =>
  scratchProject({ ".formatter": { plugins: ["./words.mjs"] }, "words.mjs": wordsPlugin(overrides), ...files });
const LOSES_WORDS = `format: (source) => source.replace(" lost", "").replace(/ +/g, " "),`;

describe("formatting", () => {
  test("writes what changed, and then the check passes", () => {
    const { fmt, read } = project({ "a.txt": "a   b\n", "b.txt": "c d\n" });
    expect(fmt()).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringMatching(/^1 file formatted, 1 already formatted \(/),
    });
    expect(read("a.txt")).toBe("a b\n");
    expect(fmt(["--check-formatted"]).status).toBe(0);
  });

  test("a check prints a diff, writes nothing and exits 1, or 0 under --no-exit", () => {
    const { fmt, read } = project({ "a.txt": "a   b\n" });
    expect(fmt(["--check"])).toMatchObject({
      status: 1,
      stdout: "--- a.txt\n+++ a.txt\n@@ -1,1 +1,1 @@\n-a   b\n+a b\n",
    });
    expect(fmt(["--check", "--no-exit"]).status).toBe(0);
    expect(fmt(["--dry-run"])).toMatchObject({ status: 0, stdout: "a.txt\n" });
    expect(read("a.txt")).toBe("a   b\n");
  });

  test("the diff is coloured on request, and NO_COLOR wins", () => {
    const { fmt } = project({ "a.txt": "a   b\n" });
    expect(fmt(["--check"], { env: { FORCE_COLOR: "1" } }).stdout).toContain("\x1b[32m+a b");
    expect(fmt(["--check"], { env: { FORCE_COLOR: "1", NO_COLOR: "1" } }).stdout).not.toContain("\x1b");
  });

  test("migrate runs only when asked, and its result is the baseline", () => {
    const { fmt, read } = project({ "a.txt": "old   b\n" }, `migrate: (source) => source.replace("old", "new"),`);
    fmt();
    expect(read("a.txt")).toBe("old b\n");
    expect(fmt(["--migrate"]).status).toBe(0);
    expect(read("a.txt")).toBe("new b\n");
  });
});

describe("the guard", () => {
  test("leaves a damaged file alone, shows the place, and formats the others", () => {
    const { fmt, read } = project({ "a.txt": "one\ntwo lost\n", "b.txt": "c   d\n" }, LOSES_WORDS);
    const { status, stderr } = fmt();
    expect(status).toBe(3);
    expect(stderr).toMatch(
      /^a\.txt:2:5: not equivalent .* word "lost" would be lost\n {2}1 \| one\n> 2 \| two lost\n {4}\| {5}\^\n/,
    );
    expect([read("a.txt"), read("b.txt")]).toEqual(["one\ntwo lost\n", "c d\n"]);
  });

  test("the strict run writes nothing if one file fails, and all if none does", () => {
    const { fmt, read, write } = project({ "a.txt": "two lost\n", "b.txt": "c   d\n" }, LOSES_WORDS);
    expect(fmt(["--check-equivalent"])).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("nothing was written"),
    });
    expect(read("b.txt")).toBe("c   d\n");
    write("a.txt", "fine\n");
    expect(fmt(["--check-equivalent"]).status).toBe(0);
    expect(read("b.txt")).toBe("c d\n");
  });

  test.each([
    ["unproved", "structure: undefined,"],
    ["unstable", `format: (source) => source + " ",`],
  ])("an %s change fails only the strict run", (word, overrides) => {
    const { fmt } = project({ "a.txt": "a   b\n" }, overrides);
    expect(fmt(["--check-equivalent"])).toMatchObject({ status: 3, stderr: expect.stringContaining(word) });
    expect(fmt().status).toBe(0);
  });
});

describe("stdin", () => {
  test("goes to stdout, and what a plugin prints does not", () => {
    const noisy = `format(source) { console.log("noise"); process.stdout.write("more"); return source.replace(/ +/g, " "); },`;
    const { fmt, write, read } = project({}, noisy);
    write("words.mjs", `console.log("loading");${read("words.mjs")}`);
    expect(fmt(["--stdin-filename", "new/a.txt", "-"], { input: "a   b\n" })).toMatchObject({
      status: 0,
      stdout: "a b\n",
    });
  });

  test("is echoed when it is excluded or unclaimed", () => {
    const { fmt } = project({ ".formatter": { plugins: ["./words.mjs"], excludes: ["vendor"] } });
    for (const name of ["vendor/a.txt", "a.bin"])
      expect(fmt(["--stdin-filename", name, "-"], { input: "a   b" }).stdout).toBe("a   b");
  });

  test("prints nothing when it fails", () => {
    expect(project({}, LOSES_WORDS).fmt(["--stdin-filename", "a.txt", "-"], { input: "a lost" })).toMatchObject({
      status: 3,
      stdout: "",
    });
  });
});

describe("reporters", () => {
  const REJECTS = `format(source) { if (source.includes("!")) throw Object.assign(new Error("100% wrong"), { offset: source.indexOf("!") }); return source.replace(/ +/g, " "); },`;
  const files = { "a,b.txt": "x\n y!\n", "b.txt": "ok\nc   d\n", "c.txt": "e\n", "d.bin": "" };

  test("json lists every file in path order", () => {
    const { status, stdout } = project(files, REJECTS).fmt(["--reporter", "json", "--check", "d.bin", "*.txt"]);
    expect(status).toBe(2);
    expect(JSON.parse(stdout).files).toEqual([
      {
        path: "a,b.txt",
        status: "failed",
        diagnostics: [{ severity: "error", message: "100% wrong", line: 2, column: 3 }],
      },
      { path: "b.txt", status: "changed", diagnostics: [] },
      { path: "c.txt", status: "unchanged", diagnostics: [] },
      { path: "d.bin", status: "skipped", diagnostics: [expect.objectContaining({ severity: "note" })] },
    ]);
  });

  test("github annotates the place, with escapes", () => {
    expect(project(files, REJECTS).fmt(["--reporter", "github", "--check"]).stdout.split("\n")).toEqual([
      "::error file=a%2Cb.txt,line=2,col=3,title=dotfmt::100%25 wrong",
      "::error file=b.txt,line=2,col=3,title=dotfmt::This file is not formatted. Run fmt to fix it.",
      "",
    ]);
  });
});

test.each([
  [["--chek"], 'unknown flag --chek. Did you mean "--check"?'],
  [["--jobs", "0"], "--jobs takes a whole number above 0"],
  [["--reporter"], "--reporter needs a value"],
  [["--reporter", "--check"], "--reporter needs a value"],
  [["--check=yes"], "--check takes no value"],
  [["--reporter=xml"], 'not "xml"'],
  [["-hx"], "unknown flag -x"],
  [["--", "--check"], "--check: no such file"],
  [[""], "an argument is empty"],
  [["--init-plugin", ".formatter"], "a file stands where a folder should be"],
  [["missing.txt"], "missing.txt: no such file"],
])("%j is bad usage", (args, message) => {
  expect(project({}).fmt(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
