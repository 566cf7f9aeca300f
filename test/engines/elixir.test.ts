import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arbitraryElixir } from "../../packages/plugins/elixir/test/arbitrary-elixir.ts";
import { findFixtures } from "../../packages/testing/src/fixtures.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

const inputsIn = (folder) =>
  findFixtures(join(REPOSITORY, "packages/plugins/elixir/test/fixtures", folder)).map(({ inputPath }) =>
    readFileSync(inputPath, "utf8"),
  );

const SOURCES = [
  ...inputsIn("mix-format"),
  ...inputsIn("kept-parentheses").flatMap((text) => text.trimEnd().split("\n\n")),
  ...fc.sample(arbitraryElixir, { numRuns: 300, seed: 1 }),
];

function verdictsOn(project, paths) {
  const options = { cwd: project.root, encoding: "utf8", env: { ...process.env, LC_ALL: "C.UTF-8" }, stdio: "pipe" };
  return execFileSync("elixir", [join(REPOSITORY, "test/engines/same-ast.exs"), ...paths], options)
    .trim()
    .split("\n");
}

test("the judge tells different code apart", () => {
  const project = scratchProject({ a: "(a + b) * c", b: "a + b * c", c: "(a+b)*c" });
  expect(verdictsOn(project, ["a", "b", "a", "c"])).toEqual(["different", "same"]);
});

test.each([10, 40, 200])("at width %i, Code.string_to_quoted reads the same code as before", (lineLength) => {
  const files = SOURCES.flatMap((source, index) => [
    [`${index}.before`, source],
    [`${index}.ex`, source],
  ]);
  const project = scratchProject({ ...Object.fromEntries(files), ".formatter": { plugins: ["elixir"], lineLength } });
  expect(project.fmt(["--check-equivalent"])).toMatchObject({ status: 0 });
  const verdicts = verdictsOn(
    project,
    files.map(([name]) => name),
  );
  expect(verdicts).toHaveLength(SOURCES.length);
  expect(SOURCES.filter((_source, index) => verdicts[index] !== "same")).toEqual([]);
});
