import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { initGit, runIn } from "../support/running-command.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

/** A repository with this checkout's files as they are now. */
function publish() {
  const source = scratchProject();
  const list = ["git", "-C", REPOSITORY, "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  for (const name of runIn(source, list).stdout.split("\0").slice(0, -1)) {
    if (existsSync(join(REPOSITORY, name))) cpSync(join(REPOSITORY, name), source.path(name));
  }
  const git = initGit(source);
  git("add", ".");
  git("commit", "-m", "release");
  return { repo: source.root, rev: git("rev-parse", "HEAD").trim() };
}

// An install reaches the registry, which may need these.
const env = { NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS };

test.each([
  ["4.2.0", "dotfmt"],
  ["current", "dotfmt"],
  ["current", "dotfmt-python"],
])("pre-commit %s installs the hook %s, which fails, formats, and then passes", (release, id) => {
  const project = scratchProject({
    ".pre-commit-config.yaml": { repos: [{ ...publish(), hooks: [{ id }] }] },
    ".formatter": { plugins: ["django"], excludes: ["vendor"] },
    "page.html": "<p>{{a}}</p>\n",
    "vendor/page.html": "<p>{{a}}</p>\n",
    "app.py": "x  =  1\n",
  });
  const git = initGit(project);
  git("add", ".");
  const program = join(REPOSITORY, ".engines/pre-commit", release, "bin/pre-commit");
  const run = () => runIn(project, [program, "run"], { env });
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining("files were modified by this hook") });
  expect(["page.html", "vendor/page.html"].map(project.read)).toEqual(["<p>{{ a }}</p>\n", "<p>{{a}}</p>\n"]);
  git("add", ".");
  expect(run().status).toBe(0);
});

test.each([
  ["globally", ["--global"], "bin"],
  ["in a project", [], "node_modules/.bin"],
])("npm installs the package from git %s, with its native dependencies", (_where, flags, folder) => {
  const project = scratchProject({ ".formatter": { plugins: ["javascript"] }, "a.js": "f( 1 )" });
  const prefix = scratchProject({ "package.json": {} }).root;
  const install = ["npm", "install", ...flags, "--prefix", prefix, `git+file://${publish().repo}`];
  expect(runIn(project, install, { env })).toMatchObject({ status: 0 });
  expect(runIn(project, [join(prefix, folder, "dotfmt"), "a.js"])).toMatchObject({ status: 0 });
  expect(project.read("a.js")).toBe("f(1);\n");
});

test("npm installs the packed tarball, which formats a project", () => {
  const project = scratchProject({ "package.json": {}, ".formatter": { plugins: ["css"] }, "a.css": "a{b:c}" });
  const packed = runIn(project, ["npm", "pack", "--ignore-scripts", "--silent", REPOSITORY]).stdout.trim();
  expect(runIn(project, ["npm", "install", `./${packed}`], { env })).toMatchObject({ status: 0 });
  expect(runIn(project, [project.path("node_modules/.bin/dotfmt"), "a.css"])).toMatchObject({ status: 0 });
  expect(project.read("a.css")).toBe("a {\n  b: c;\n}\n");
});
