import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { wordsRepository } from "./support/words-repository.ts";

const found = ({ statuses }, args = [], options) => Object.keys(statuses(["--check", ...args], options));

/** A repository with `names` as untracked files. */
function withFiles(names, tracked) {
  const project = wordsRepository(tracked);
  for (const name of names) project.write(name, "a\n");
  return project;
}

describe("a search honours", () => {
  const NAMES = ["a.txt", "mine.txt", "notes/b.txt", "sub/mine.txt"];
  const RULES = "mine.txt\n/notes/\n";

  test(".git/info/exclude, and sees an edit to it", () => {
    const project = withFiles(NAMES);
    expect(found(project)).toEqual(NAMES);
    project.write(".git/info/exclude", RULES);
    for (const args of [[], ["."], ["**/*.txt"]]) expect(found(project, args)).toEqual(["a.txt"]);
    expect(found(project, ["mine.txt"])).toEqual(["mine.txt"]);
  });

  test.each([
    ["the default under HOME", { "../.config/git/ignore": RULES }],
    [
      "the default under XDG_CONFIG_HOME",
      { "../xdg/git/ignore": RULES },
      (home) => ({ XDG_CONFIG_HOME: `${home}/xdg` }),
    ],
    [
      "the user's setting, in place of the default",
      {
        "../.gitconfig": '[core]\nexcludesFile = "~/my rules"',
        "../my rules": RULES,
        "../.config/git/ignore": "a.txt",
      },
    ],
    [
      "a setting in an included config",
      { "../.gitconfig": "[include]\npath = more", "../more": "[core]\nexcludesfile = ~/rules", "../rules": RULES },
    ],
    [
      "a setting on its header's line, with a comment",
      { "../.gitconfig": "[core] excludesFile = ~/rules ; mine", "../rules": RULES },
    ],
    [
      "not a setting of another section, or under a condition that fails",
      {
        "../.gitconfig": '[includeIf "gitdir:/nowhere/"]\npath = more\n[core "x"]\nexcludesFile = ~/rules',
        "../more": "[core]\nexcludesFile = ~/rules",
        "../rules": "a.txt",
        "../.config/git/ignore": RULES,
      },
    ],
    [
      "a setting in the environment",
      { "../rules": RULES },
      () => ({ GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.excludesFile", GIT_CONFIG_VALUE_0: "~/rules" }),
    ],
  ])("core.excludesFile: %s", (_name, files, envFor) => {
    const project = withFiles(NAMES);
    for (const [name, text] of Object.entries(files)) project.write(name, text);
    Object.assign(project.env, envFor?.(dirname(project.root)));
    expect(project.git("ls-files", "--others", "--exclude-standard")).toBe("a.txt\n");
    expect(found(project)).toEqual(["a.txt"]);
  });

  test("the usual setting without starting git", () => {
    const project = withFiles(NAMES);
    project.write("../.gitconfig", "[core]\r\n\texcludesfile = ~/rules\r\n[include]\r\n\tpath = ~/work\r\n");
    project.write("../work", "[user]\n\tname = test\n");
    project.write("../rules", RULES);
    expect(found(project, [], { env: { PATH: "" } })).toEqual(["a.txt"]);
  });

  test("the rules in git's order of strength", () => {
    const names = ["a.txt", "b.txt", "c.txt", "out/c.txt", "out/d.txt"];
    const project = withFiles(names, { ".gitignore": "!a.txt\n!out/\n", rules: "a.txt\nb.txt\nc.txt\nout/\n" });
    project.git("config", "core.excludesFile", "rules");
    project.write(".git/info/exclude", "a.txt\n!b.txt\n");
    expect(project.git("ls-files", "--others", "--exclude-standard")).toBe("a.txt\nb.txt\nout/d.txt\n");
    expect(found(project)).toEqual(["a.txt", "b.txt", "out/d.txt"]);
  });

  test("the main repository's excludes in a linked worktree", () => {
    const project = wordsRepository();
    project.git("worktree", "add", "../linked");
    project.write(".git/info/exclude", RULES);
    for (const name of NAMES) project.write(`../linked/${name}`, "a\n");
    expect(found(project, [], { cwd: "../linked" })).toEqual(["a.txt"]);
  });
});

describe("other repositories", () => {
  function withOthers(files) {
    const project = withFiles(["a.txt"], files);
    project.git(
      "-c",
      "protocol.file.allow=always",
      "submodule",
      "add",
      wordsRepository({ "s.txt": "" }).root,
      "lib/sub",
    );
    project.git("init", "--quiet", "nested");
    project.write("nested/n.txt", "a\n");
    project.git("worktree", "add", "linked");
    project.write("linked/l.txt", "a\n");
    return project;
  }

  test("are not entered by a search", () => {
    const project = withOthers();
    for (const args of [[], ["."], ["**/*.txt"], ["--since", "HEAD"]]) expect(found(project, args)).toEqual(["a.txt"]);
    expect(found(project, ["lib"])).toEqual([]);
  });

  test("are entered where they are named, under their own rules", () => {
    const project = withOthers({
      ".formatter": { plugins: ["./words.mjs"], inputs: ["*.txt", "nested/*.txt"] },
      ".gitignore": "n.txt\n",
    });
    project.write("nested/own.txt", "a\n");
    project.write("nested/.git/info/exclude", "own.txt\n");
    expect(found(project)).toEqual(["a.txt", "nested/n.txt"]);
    expect(found(project, ["lib/sub"])).toEqual(["lib/sub/s.txt"]);
  });

  test("count for nothing in --init, nor do excluded files", () => {
    const project = withOthers();
    project.git("rm", "--quiet", ".formatter");
    for (const name of ["lib/sub/a.erl", "nested/a.erl", "mine/a.erl"]) project.write(name, "f() -> a.\n");
    project.write(".git/info/exclude", "mine\n");
    project.write("a.ex", "a\n");
    expect(project.fmt(["--init"]).status).toBe(0);
    expect(project.read(".formatter")).toContain("elixir");
    expect(project.read(".formatter")).not.toContain("erlang");
  });
});

test.each([[["--staged"]], [["--since", "HEAD"]]])("%j takes a tracked file that an ignore rule matches", (args) => {
  const project = withFiles(["out/untracked.txt"], { ".gitignore": "out/\n*.gen.txt\nvendor\n" });
  const names = ["a.gen.txt", "out/deep/b.txt", "vendor/c.txt"];
  for (const name of names) project.write(name, "a   b\n");
  project.git("add", "--force", ...names);
  expect(found(project)).toEqual([]);
  expect(project.statuses(args)).toEqual({ "a.gen.txt": "changed", "out/deep/b.txt": "changed" });
  expect(names.map(project.read)).toEqual(["a b\n", "a b\n", "a   b\n"]);
});
