import { mkdirSync, rmSync, truncateSync, utimesSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runIn } from "./support/running-command.ts";
import { scratchProject } from "./support/scratch-project.ts";
import { SITE_PLUGIN, wordsPlugin } from "./support/toy-plugins.ts";

const project = (files, plugins = ["./site.mjs"]) =>
  scratchProject({ ".formatter": { plugins }, "site.mjs": SITE_PLUGIN, ".git/HEAD": "", ...files });

describe("a plugin gets its project files", () => {
  const files = { "site.lock": "top", "a/site-2.yml": "\ufefftwo\r\n", "a/site.yml": "one", "b/site.lock": "beside" };
  const expected = "site-2.yml=two\n site.yml=one site.lock=top";

  test("from the file's folder and above, nearest first, on disk and on stdin", () => {
    const { fmt, read } = project({ ...files, "a/site.yaml": "no", "a/my-site.yml": "no", "a/deep/x.txt": "" });
    expect(fmt().status).toBe(0);
    expect(read("a/deep/x.txt")).toBe(expected);
    expect(fmt(["--stdin-filename", "a/not/there/x.txt"], { input: "" }).stdout).toBe(expected);
  });

  test("in a region", () => {
    const { fmt, read } = project({ "site.lock": "top", "a/x.md": "```site\n?\n```\n" }, ["markdown", "./site.mjs"]);
    fmt();
    expect(read("a/x.md")).toBe("```site\nsite.lock=top\n```\n");
  });

  test("in migrate and structure too, and only those that it names", () => {
    const { fmt, read } = project(
      {
        "site.lock": "top",
        "own.lock": "own",
        "x.txt": "a   b",
        "words.mjs": wordsPlugin(`projectFiles: ["own.lock"],
          migrate: (source, { projectFiles }) => source + projectFiles.map((file) => file.text),
          structure: (_, { projectFiles }) => ({ type: projectFiles[0].text }),`),
        "site.mjs": SITE_PLUGIN.replace('".txt"', ""),
      },
      ["./words.mjs", "./site.mjs"],
    );
    expect(fmt(["--migrate"]).status).toBe(0);
    expect(read("x.txt")).toBe("a bown");
  });

  test("from above the config, but not from outside the file's git repository", () => {
    const { fmt, read, path } = project({
      "../site.yml": "outer",
      "x.txt": "?",
      "vendored/.git": "",
      "site.lock": "top",
    });
    fmt();
    expect(read("x.txt")).toBe("site.lock=top");
    expect(fmt(["--stdin-filename", "vendored/x.txt"], { input: "?" }).stdout).toBe("none");
    rmSync(path(".git"), { recursive: true });
    fmt();
    expect(read("x.txt")).toBe("site.lock=top site.yml=outer");
  });

  test("with no text where one is huge or binary, and not at all where it is a folder or a pipe", () => {
    const scratch = project({ "site-big.yml": "", "site-bytes.yml": "\0", "x.txt": "" });
    truncateSync(scratch.path("site-big.yml"), 2 ** 31);
    mkdirSync(scratch.path("site.lock"));
    runIn(scratch, ["mkfifo", "site-pipe.yml"]);
    expect(scratch.fmt().status).toBe(0);
    expect(scratch.read("x.txt")).toBe("site-big.yml= site-bytes.yml=");
    expect(scratch.fmt(["--explain", "x.txt"]).stdout).toContain(
      "project  site-big.yml, for site (taken as empty: it is larger than the limit of 4 MiB)",
    );
  });
});

test.each(['"site.lock"', '["config/site.yml"]', "[1]"])("projectFiles: %s is refused in the config", (value) => {
  const { status, stderr } = project({ "site.mjs": wordsPlugin(`projectFiles: ${value},`) }).fmt();
  expect(status).toBe(2);
  expect(stderr).toMatch(/^\.formatter:3:5: .*"projectFiles" must be a list of file names/);
});

describe("the cache", () => {
  test.each([
    ["made", ({ write }) => write("a/site-new.yml", "new")],
    ["edited", ({ write }) => write("site.lock", "pot")],
    ["removed", ({ path }) => rmSync(path("site.lock"))],
  ])("notices a project file that is %s, also after the file was touched", (_, change) => {
    const scratch = project({ "site.lock": "top", "a/x.txt": "site.lock=top" });
    expect(scratch.fmt(["--check"]).status).toBe(0);
    utimesSync(scratch.path("a/x.txt"), 1e9, 1e9);
    expect(scratch.fmt(["--check"]).status).toBe(0);
    change(scratch);
    expect(scratch.fmt(["--check"]).status).toBe(1);
  });

  test("forgets only the files that a plugin which reads it has had, as a whole or in a region", () => {
    const { fmt, write } = project(
      {
        "words.mjs": wordsPlugin(`features: () => ({ extensions: [".w"] }),
          async format(source, { file, embed }) {
            console.log(file.slice(-3));
            if (source) await embed({ sigil: "site", text: source, offset: 0 });
            return source;
          },`),
        "a.w": "",
        "b.w": "region",
      },
      ["./words.mjs", "./site.mjs"],
    );
    const formatted = () => fmt().stderr.match(/^\w\.w$/gm) ?? [];
    expect(formatted()).toEqual(["a.w", "b.w"]);
    expect(formatted()).toEqual([]);
    write("site.lock", "new");
    expect(formatted()).toEqual(["b.w"]);
    expect(formatted()).toEqual([]);
  });
});

describe("--explain", () => {
  test("prints the readings, and names the project files", () => {
    const { fmt } = project({ "site.lock": "", "a/site.yml": "", "a/x.txt": "\ufeffa\r\n", "x.md": "" }, [
      "./site.mjs",
      "markdown",
    ]);
    expect(fmt(["--explain", "a/x.txt"]).stdout).toContain(`
  reading  a site, since it has 2 characters and 2 project files
  project  a/site.yml, for site
  project  site.lock, for site
`);
    expect(fmt(["--explain", "x.md"]).stdout).toContain("project  site.lock, for site in regions\n");
  });

  test("says that a file which does not exist is read as empty", () => {
    const { status, stdout } = project().fmt(["--explain", "new/x.txt"]);
    expect(status).toBe(0);
    expect(stdout).toContain("note     the reading is that of an empty file");
    expect(stdout).toContain("reading  a site, since it has 0 characters");
  });

  test.each([
    ['() => { throw new Error("no idea"); }', "no idea"],
    ['async () => ["text"]', "explain did not return a list of { reading, evidence }"],
  ])("survives the explain %s", (explain, problem) => {
    const files = { "words.mjs": wordsPlugin(`explain: ${explain},`), "x.txt": "" };
    const { status, stdout } = project(files, ["./words.mjs", "./site.mjs"]).fmt(["--explain", "x.txt"]);
    expect(status).toBe(0);
    expect(stdout).toContain(`reading  words: not known: plugin "words" failed: ${problem}\n  reading  site: a site,`);
  });
});
