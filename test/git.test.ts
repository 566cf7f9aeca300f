import { chmodSync, existsSync, renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FMT, scratchProject } from "./support/scratch-project.ts";
import { wordsRepository as repository } from "./support/words-repository.ts";

/** Makes `--staged` the pre-commit hook in a git folder, run from `folder`. */
function addHook({ write, path }, folder = ".", gitFolder = ".git") {
  write(`${gitFolder}/hooks/pre-commit`, `#!/bin/sh\ncd ${folder} && exec "${process.execPath}" "${FMT}" --staged\n`);
  chmodSync(path(`${gitFolder}/hooks/pre-commit`), 0o755);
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

  describe.each([
    ["a repository", (project) => (addHook(project, "sub"), ".")],
    [
      "a linked worktree",
      (project) => (project.git("worktree", "add", "../linked"), addHook(project, "sub"), "../linked"),
    ],
    [
      "a submodule",
      (project) => {
        project.git("-c", "protocol.file.allow=always", "submodule", "add", project.root, "inner");
        addHook(project, "sub", ".git/modules/inner");
        return "inner";
      },
    ],
  ])("as a hook that changes folder in %s", (_name, setUp) => {
    test.each([[[]], [["-a"]], [["sub/a.txt"]], [["--include", "sub/a.txt"]]])("commit %j ends clean", (args) => {
      const project = repository({ "sub/a.txt": "" });
      const top = setUp(project);
      const git = (...rest) => project.git("-C", top, ...rest);
      project.write(`${top}/sub/a.txt`, "a   b\n");
      if (args.length === 0) git("add", ".");
      git("commit", "-m", "second", ...args);
      expect([git("show", "HEAD:sub/a.txt"), git("status", "--porcelain")]).toEqual(["a b\n", ""]);
    });
  });

  test("under commit FILE, what else is staged stays staged as typed", () => {
    const project = repository({ "a.txt": "" });
    addHook(project);
    project.stage("b.txt", "c   d\n");
    project.write("a.txt", "a   b\n");
    project.git("commit", "-m", "second", "a.txt");
    expect([project.git("status", "--porcelain"), project.staged("b.txt")]).toEqual(["A  b.txt\n", "c   d\n"]);
  });

  test("follows GIT_DIR and GIT_WORK_TREE to a repository that is kept elsewhere", () => {
    const { fmt, stage, path, read } = repository();
    stage("sub/a.txt", "a   b\n");
    renameSync(path(".git"), path("../store"));
    expect(fmt(["--staged"], { cwd: "sub", env: { GIT_DIR: "../../store", GIT_WORK_TREE: ".." } }).status).toBe(0);
    expect(read("sub/a.txt")).toBe("a b\n");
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

test("GitHub annotations give paths from the repository's root, or else from the workspace", () => {
  const { fmt, root, path } = repository({ "web/pages/a.txt": "a   b\n" });
  const annotate = (env) => fmt(["--check", "--reporter", "github"], { cwd: "web", env }).stdout;
  expect(annotate({ GITHUB_WORKSPACE: path("..") })).toMatch(/^::error file=web\/pages\/a\.txt,line=1,/);
  rmSync(path(".git"), { recursive: true });
  expect(annotate({ GITHUB_WORKSPACE: root })).toMatch(/^::error file=web\/pages\/a\.txt,line=1,/);
});
