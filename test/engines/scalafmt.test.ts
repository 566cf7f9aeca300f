import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

// Installed by .ci/engines/scalafmt.
const ENGINE = join(REPOSITORY, ".engines/scalafmt");

function scalaProject(files, rules = "") {
  const project = scratchProject({
    ".formatter": { plugins: ["exec"], options: { exec: { programs: { scalafmt: { command: ["./scalafmt"] } } } } },
    ".scalafmt.conf": `version = ${readFileSync(join(ENGINE, "version"), "utf8")}runner.dialect = scala213\n${rules}`,
    scalafmt: `#!/bin/sh\necho call >>calls\nexec java -XX:TieredStopAtLevel=1 -cp '${ENGINE}/lib/*' org.scalafmt.cli.Cli "$@"\n`,
    ...files,
  });
  chmodSync(project.path("scalafmt"), 0o755);
  return project;
}

test("formats many files in one call, by .scalafmt.conf, and proves them", () => {
  const numbers = Array.from({ length: 12 }, (_, number) => number);
  const source = (number) => `object A${number}{\n// why\ndef f(x:Int)=List("a  b",x).map(_.toString)}\n`;
  const project = scalaProject(
    Object.fromEntries(numbers.map((number) => [`src/A${number}.scala`, source(number)])),
    "maxColumn = 40\n",
  );
  expect(project.fmt().status).toBe(0);
  for (const number of numbers) {
    expect(project.read(`src/A${number}.scala`)).toBe(
      `object A${number} {\n// why\n  def f(x: Int) =\n    List("a  b", x).map(_.toString)\n}\n`,
    );
  }
  expect(project.read("calls")).toBe("call\n");
});

test("a file with a syntax error fails alone, at its line, and a rewrite is refused", () => {
  const files = {
    "Bad.scala": "\nobject B { def f( = 1 }\n",
    "Good.scala": "object G{val a=1}\n",
    "Sorted.scala": "import a.{c, b}\n",
  };
  const project = scalaProject(files, "rewrite.rules = [SortImports]\n");
  const report = JSON.parse(project.fmt(["--reporter", "json"]).stdout).files;
  expect(report.map(({ status }) => status)).toEqual(["failed", "changed", "failed"]);
  expect(report[0].diagnostics[0].line).toBe(2);
  expect(report[2].diagnostics[0].message).toContain("not equivalent");
  expect(project.read("Sorted.scala")).toBe(files["Sorted.scala"]);
});
