import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { surfaceOf } from "./released/surface.ts";
import { REPOSITORY, scratchProject } from "./support/scratch-project.ts";

// What has been released keeps working. At a release, the files in released/ gain what is new, and lose nothing.
// public-types.test.ts holds the released types to that.
const RELEASED = join(REPOSITORY, "test/released");

test("every released command, export, flag and config key is still there", async () => {
  const present = new Set(await surfaceOf(REPOSITORY));
  const released = readFileSync(join(RELEASED, "names.txt"), "utf8").trimEnd().split("\n");
  expect(released.filter((line) => !present.has(line))).toEqual([]);
});

test("the report has its released fields, and the command its released exit statuses", () => {
  const lossy = `export default { name: "lossy", features: () => ({ extensions: [".x"] }), format: () => "",
    structure: (value) => ({ type: "text", value }) };`;
  const { fmt } = scratchProject({
    ".formatter": { plugins: ["django", "./lossy.mjs"] },
    "lossy.mjs": lossy,
    "tidy.html": "<hr>\n",
    "messy.html": "<p>{{a}}</p>\n",
    "broken.html": "<p>{% if a %}",
    "lost.x": "a",
    "other.bin": "a",
  });
  const names = ["tidy.html", "messy.html", "broken.html", "lost.x", "other.bin"];
  expect(names.map((name) => fmt(["--check", name]).status)).toEqual([0, 1, 2, 3, 0]);
  const problem = (severity, column) => [{ severity, message: expect.any(String), line: 1, column }];
  expect(JSON.parse(fmt(["--check", "--reporter", "json", ...names]).stdout)).toMatchObject({
    files: [
      { path: "broken.html", status: "failed", diagnostics: problem("error", 4) },
      { path: "lost.x", status: "failed", diagnostics: problem("error", 1) },
      { path: "messy.html", status: "changed", diagnostics: [] },
      { path: "other.bin", status: "skipped", diagnostics: problem("note", 1) },
      { path: "tidy.html", status: "unchanged", diagnostics: [] },
    ],
  });
});
