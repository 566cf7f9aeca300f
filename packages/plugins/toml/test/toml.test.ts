import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import toml from "../src/index.ts";

test.each(["a=1\nb = {{ cookiecutter.b }}\n", "a=1\n{% if b %}\nc = 1\n{% endif %}\n", "a=<%= b %>\n"])(
  "the template %j stays as typed, in silence",
  async (source) =>
    expect(await outcomeWith([toml], "a.toml", source)).toEqual({ status: "unchanged", diagnostics: [] }),
);

test.each(["pylock.toml", "pylock.dev.toml", "env/Manifest.toml"])("%s stays as typed", async (file) =>
  expect(await formatWith([toml], file, "a=1\n")).toBe("a=1\n"),
);

test.each(["Cargo.lock", "poetry.lock", "uv.lock", "Pipfile.lock"])("%s is not claimed", async (file) =>
  expect(await outcomeWith([toml], file, "a=1\n")).toMatchObject({ status: "skipped" }),
);

test.each([
  ["a mistake", "a = 1\nb = = 2\n"],
  ["deep brackets", `\na = ${"[".repeat(9000)}${"]".repeat(9000)}\n`],
])("%s is an error with its place", async (_name, source) =>
  expect(await outcomeWith([toml], "a.toml", source)).toMatchObject({ failure: "input", diagnostics: [{ line: 2 }] }),
);

test("a valid file that oxfmt refuses is a warning", async () =>
  expect(await outcomeWith([toml], "a.toml", "01.23=true\n")).toMatchObject({
    status: "unchanged",
    diagnostics: [{ severity: "warning" }],
  }));

test.each([
  ["a respelled number", "a = 1.50\n", "a = 1.5\n"],
  ["other quotes", "a = 'b'\n", 'a = "b"\n'],
  ["a trimmed line in a string", 'a = """\nb \n"""\n', 'a = """\nb\n"""\n'],
  ["reordered keys", "a = 1\nb = 2\n", "b = 2\na = 1\n"],
  ["a key moved into a table", "a = 1\n[b]\n", "[b]\na = 1\n"],
  ["a table made an array's", "[a]\n", "[[a]]\n"],
  ["a dotted key made one name", "a.b = 1\n", '"a.b" = 1\n'],
  ["a dropped comment", "a = 1 # b\n", "a = 1\n"],
  ["a line break that TOML 1.0 refuses", "a = { b = 1 }\n", "a = {\n  b = 1\n}\n"],
  ["a comma that TOML 1.0 refuses", "a = { b = 1 }\n", "a = { b = 1, }\n"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([toml], "a.toml", source, damaged)).toBe(true);
  expect(await guardStops([toml], "a.toml", source, `\n${source}`)).toBe(false);
});
