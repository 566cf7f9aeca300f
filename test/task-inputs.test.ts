import { execFileSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY } from "./support/scratch-project.ts";

const OWN_IMPORT =
  /(?:^(?:import|export|\})[^"\n;]*from |^import |\bimport\()"((?:\.\.?\/[^"]*\.ts|@dotfmt\/[^"]*))"/gm;

const turbo = [join(REPOSITORY, "node_modules/turbo/bin/turbo"), "run", "test", "test:end-to-end", "--dry=json"];
const { tasks } = JSON.parse(
  execFileSync(process.execPath, turbo, { cwd: REPOSITORY, maxBuffer: Infinity, stdio: "pipe" }),
);
const taskOf = (id) => tasks.find(({ taskId }) => taskId === id);
const ownInputs = ({ directory, inputs }) => Object.keys(inputs).map((path) => join(REPOSITORY, directory, path));

/** The starting points, and all that `next` leads to from them. */
function reach(starts, next) {
  const found = new Set(starts);
  for (const item of found) for (const other of next(item)) found.add(other);
  return [...found];
}

/** The files whose change makes turbo run a task again. */
const watchedBy = (id) =>
  new Set(
    reach([id], (other) => taskOf(other).dependencies)
      .map(taskOf)
      .flatMap(ownInputs),
  );

const importsOf = (file) =>
  [...readFileSync(file, "utf8").matchAll(OWN_IMPORT)].map(([, name]) =>
    realpathSync(createRequire(file).resolve(name)),
  );

const testsOf = (task) =>
  ownInputs(task).filter(
    (file) => file.startsWith(join(REPOSITORY, task.directory, "test")) && file.endsWith(".test.ts"),
  );

const tested = tasks.filter((task) => task.task === "test" && testsOf(task).length > 0);

test.each(tested)("$package runs its tests, and again when any file that they import changes", (task) => {
  expect(task.command, "add a test script to its package.json").toContain("vitest");
  const watched = watchedBy(task.taskId);
  const unwatched = reach(testsOf(task), importsOf).filter((file) => !watched.has(file));
  expect(unwatched, `name these, or their packages, in ${task.directory}/turbo.json`).toEqual([]);
});

test("a change to one plugin does not rerun the tests of a plugin that has no use for it", () => {
  const erb = join(REPOSITORY, "packages/plugins/erb/src/index.ts");
  expect(watchedBy("@dotfmt/plugin-erb#test")).toContain(erb);
  expect(watchedBy("@dotfmt/plugin-django#test")).not.toContain(erb);
});

test("the end-to-end tests run again when the code, an example or the manual changes", () => {
  const watched = watchedBy("//#test:end-to-end");
  for (const path of ["packages/core/src/index.ts", "examples/plugin/package.json", "docs/plugins.md"])
    expect(watched).toContain(join(REPOSITORY, path));
});
