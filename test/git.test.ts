import { chmodSync, existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { initGit } from "./support/running-command.ts";
import { FMT, scratchProject } from "./support/scratch-project.ts";
import { wordsPlugin } from "./support/toy-plugins.ts";

function repository(files = {}, overrides) {
  const config = { plugins: ["./words.mjs"], excludes: ["vendor"] };
  const project = scratchProject({ ".formatter": config, "words.mjs": wordsPlugin(overrides), ...files });
  const git = initGit(project);
  git("add", ".");
  git("commit", "-m", "first");
  const stage = (name, text) => (project.write(name, text), git("--literal-pathspecs", "add", name));
  return { ...project, git, stage, staged: (name) => git("show", `:${name}`) };
}

describe("--staged", () => {
  const GAP = "1\n2\n3\n4\n";

  test("with nothing staged succeeds, and touches nothing", () => {
    const { fmt, read } = repository({ "a.txt": "a   b\n" });
    expect(fmt(["--staged"]).status).toBe(0);
    expect(read("a.txt")).toBe("a   b\n");
  });

  test("formats and stages what is staged, from any folder, whatever its name", () => {
    const { fmt, stage, staged, git, read } = repository({ "sub/old.txt": "o   p\n" });
    const names = ["-a [1] é.txt", 'sub/"quoted\ttab.txt'];
    for (const name of [...names, "vendor/v.txt"]) stage(`./${name}`, "a   b\n");
    expect(fmt(["--staged", "--check"]).status).toBe(1);
    expect(staged(names[0])).toBe("a   b\n");
    expect(fmt(["--staged"], { cwd: "sub" }).status).toBe(0);
    expect([...names, "vendor/v.txt"].map(staged)).toEqual(["a b\n", "a b\n", "a   b\n"]);
    expect([git("diff"), read("sub/old.txt")]).toEqual(["", "o   p\n"]);
  });

  test.each([[[]], [["update-index", "--assume-unchanged", "a.txt"]]])(
    "keeps unstaged lines as typed, and unstaged (%j)",
    (command) => {
      const { fmt, stage, staged, write, read, git } = repository();
      stage("a.txt", `a   b\n${GAP}`);
      if (command.length > 0) git(...command);
      write("a.txt", `a   b\n${GAP}not   staged\n`);
      expect(fmt(["--staged"]).status).toBe(0);
      expect([staged("a.txt"), read("a.txt")]).toEqual([`a b\n${GAP}`, `a b\n${GAP}not   staged\n`]);
    },
  );

  test("leaves the file on disk alone where the unstaged changes overlap", () => {
    const { fmt, stage, staged, write, read } = repository();
    stage("a.txt", "a   b\n");
    write("a.txt", "a   b c\n");
    expect(fmt(["--staged"])).toMatchObject({ status: 0, stderr: expect.stringContaining("left as it is") });
    expect([staged("a.txt"), read("a.txt")]).toEqual(["a b\n", "a   b c\n"]);
  });

  test("leaves it alone too where an unstaged line makes the staged ones a literal", () => {
    const { fmt, stage, write, read } = repository(
      {},
      'format: (source) => (source.startsWith("RAW") ? source : source.replace(/ +/g, " ")),',
    );
    stage("a.txt", `${GAP}a   b\n`);
    write("a.txt", `RAW\n${GAP}a   b\n`);
    fmt(["--staged"]);
    expect(read("a.txt")).toBe(`RAW\n${GAP}a   b\n`);
  });

  test("checks the index, not the disk", () => {
    const { fmt, stage, write } = repository();
    stage("a.txt", "a b\n");
    write("a.txt", "a   b\n");
    expect(fmt(["--staged", "--check"]).status).toBe(0);
  });

  test("goes through git's line-ending conversion", () => {
    const { fmt, stage, staged, read } = repository({ ".gitattributes": "*.txt text eol=crlf\n" });
    stage("a.txt", "a   b\r\n");
    fmt(["--staged"]);
    expect([staged("a.txt"), read("a.txt")]).toEqual(["a b\n", "a b\r\n"]);
  });

  test("works as a hook, under commit -a too", () => {
    const { git, write, path } = repository({ "a.txt": "" });
    write(".git/hooks/pre-commit", `#!/bin/sh\nexec "${process.execPath}" "${FMT}" --staged\n`);
    chmodSync(path(".git/hooks/pre-commit"), 0o755);
    write("a.txt", "a   b\n");
    git("commit", "-am", "second");
    expect([git("show", "HEAD:a.txt"), git("status", "--porcelain")]).toEqual(["a b\n", ""]);
  });

  test("outside a repository says so", () => {
    expect(scratchProject({ ".formatter": {} }).fmt(["--staged"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^fmt: git /),
    });
  });
});

describe("--since", () => {
  test("takes what this branch changed, committed or not, and nothing that only the other did", () => {
    const { git, stage, write, statuses } = repository({
      "old.txt": "",
      "edited.txt": "",
      "gone.txt": "",
      "theirs.txt": "",
    });
    git("branch", "topic");
    stage("theirs.txt", "x");
    git("commit", "-m", "on main");
    git("checkout", "topic");
    stage("committed.txt", "x");
    git("rm", "gone.txt");
    git("commit", "-m", "on topic");
    write("edited.txt", "x");
    write("untracked.txt", "x");
    expect(Object.keys(statuses(["--since", "main"]))).toEqual(["committed.txt", "edited.txt", "untracked.txt"]);
    expect(Object.keys(statuses(["--since", "main", "e*.txt"]))).toEqual(["edited.txt"]);
  });

  test.each(["nowhere", "-oout"])("refuses %s", (ref) => {
    const { fmt, path } = repository();
    expect(fmt([`--since=${ref}`])).toMatchObject({ status: 2, stderr: expect.stringContaining(`no commit "${ref}"`) });
    expect(existsSync(path("out"))).toBe(false);
  });
});
