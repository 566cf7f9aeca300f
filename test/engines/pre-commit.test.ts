import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { initGit, runIn } from "../support/running-command.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

/** A repository with this checkout's files as they are now. Returns the hook's entry for a config. */
function publishHook() {
  const source = scratchProject();
  const list = ["git", "-C", REPOSITORY, "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const name of runIn(source, list).stdout.split("\0").slice(0, -1)) {
    if (existsSync(join(REPOSITORY, name))) cpSync(join(REPOSITORY, name), source.path(name));
  }
  const git = initGit(source);
  git("add", ".");
  git("commit", "-m", "release");
  return { repo: source.root, rev: git("rev-parse", "HEAD").trim(), hooks: [{ id: "dotfmt" }] };
}

test("pre-commit installs the hook, which stops a commit, formats, and then passes", () => {
  const project = scratchProject({
    ".pre-commit-config.yaml": { repos: [publishHook()] },
    ".formatter": { plugins: ["django"], excludes: ["vendor"] },
    "page.html": "<p>{{a}}</p>\n",
    "vendor/page.html": "<p>{{a}}</p>\n",
    "app.py": "x  =  1\n",
  });
  const git = initGit(project);
  git("add", ".");
  const run = () =>
    runIn(project, ["pre-commit", "run"], { env: { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS } });
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining("files were modified by this hook") });
  expect(["page.html", "vendor/page.html"].map(project.read)).toEqual(["<p>{{ a }}</p>\n", "<p>{{a}}</p>\n"]);
  git("add", ".");
  expect(run().status).toBe(0);
});
