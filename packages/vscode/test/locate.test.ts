import { expect, test } from "vitest";
import { scratchProject } from "../../../test/support/scratch-project.ts";
import { findConfig, findProgram, projectFolders } from "../src/locate.ts";

const NPM = "node_modules/dotfmt/dist/fmt.js";
const projectWith = (...names) => scratchProject(Object.fromEntries(names.map((name) => [name, ""])));

function find(names, setting = "") {
  const { path, root } = projectWith(...names);
  const program = findProgram(path("site/app/a.html"), path("site"), setting, { PATH: path("bin") });
  return program?.command.map((part) => part.replace(`${root}/`, ""));
}

test("the project's own dotfmt comes first, then the setting, then the PATH", () => {
  const all = [`site/${NPM}`, "site/.venv/bin/dotfmt", "site/tools/dotfmt", "bin/dotfmt", "bin/node"];
  expect(find(all, "tools/dotfmt")).toEqual(["bin/node", `site/${NPM}`]);
  expect(find(all.slice(1), "tools/dotfmt")).toEqual(["site/.venv/bin/dotfmt"]);
  expect(find(all.slice(2), "tools/dotfmt")).toEqual(["site/tools/dotfmt"]);
  expect(find(all.slice(2))).toEqual(["bin/dotfmt"]);
  expect(find(all.slice(4))).toBeUndefined();
});

test("the install nearest to the file wins", () => {
  expect(find([`site/${NPM}`, "site/app/venv/bin/dotfmt"])).toEqual(["site/app/venv/bin/dotfmt"]);
});

test("a wrong setting does not fall back on the PATH", () => {
  expect(find(["bin/dotfmt"], "typo")).toBeUndefined();
});

test("with no Node on the PATH, the editor's own runs the package", () => {
  expect(find([`site/${NPM}`])).toEqual([process.execPath, `site/${NPM}`]);
});

test("the search leaves the workspace folder only within its repository", () => {
  expect(find([".venv/bin/dotfmt"])).toBeUndefined();
  expect(find([".venv/bin/dotfmt", ".git/HEAD"])).toEqual([".venv/bin/dotfmt"]);
});

test("a package.json is a config only with the key formatter", () => {
  const { path, root } = scratchProject({
    "a/package.json": { formatter: {} },
    "b/package.json": { name: "formatter" },
  });
  expect(findConfig(projectFolders(path("a/x.html"), root))).toBe(path("a/package.json"));
  expect(findConfig(projectFolders(path("b/x.html"), root))).toBeUndefined();
});
