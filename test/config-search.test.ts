import { expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";

const configOf = (manifest) =>
  scratchProject({ ".formatter": { plugins: ["json"] }, "a/package.json": manifest, "a/x.json": "1" }).fmt(
    ["--explain", "x.json"],
    { cwd: "a" },
  );

test.each([
  ['{ "formatter": { "plugins": ["json"] } }', "package.json"],
  ['\ufeff{ "formatter": {} }', "package.json"],
  ['{ "scripts": { "formatter": "x" } }', "../.formatter"],
  ['"formatter"', "../.formatter"],
  ["{ broken", "../.formatter"],
  ["", "../.formatter"],
])("beside the package.json %j, the config is %s", (manifest, config) => {
  expect(configOf(manifest).stdout).toContain(`config   ${config}\n`);
});

test.each(['{ "formatter": null }', '{ "formatter": false }', '{ "formatter": { broken'])(
  "the package.json %s is a wrong config, and is not passed over",
  (manifest) => {
    expect(configOf(manifest)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^package\.json:1:\d+: /) });
  },
);

test("a config that the search cannot read is an error without a stack trace", () => {
  const { status, stderr } = scratchProject({ ".formatter/x": "" }).fmt();
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^.*cannot read the nearest config: it is a folder\n$/)]);
});
