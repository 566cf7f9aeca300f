import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import json from "../src/index.ts";

test.each([
  [".formatter", '{// a\n"b":[1,],}', '{\n  // a\n  "b": [1]\n}\n'],
  [
    "package.json",
    '{"version":"1","name":"a","files":["b"]}',
    '{\n  "version": "1",\n  "name": "a",\n  "files": [\n    "b"\n  ]\n}\n',
  ],
])("the name %s sets the style", async (file, source, expected) =>
  expect(await formatWith([json], file, source)).toBe(expected),
);

test("a syntax error has its place", async () => {
  const { diagnostics } = await outcomeWith([json], "a.json", '{\n"a":1 "b":2}');
  expect(diagnostics).toMatchObject([{ line: 2, column: 7, message: "comma expected" }]);
});

test.each([
  ["a respelled number", "[1.50]", "[1.5]"],
  ["a changed string", '["a b"]', '["a  b"]'],
  ["reordered keys", '{"a":1,"b":2}', '{"b":2,"a":1}'],
  ["a dropped duplicate", '{"a":1,"a":1}', '{"a":1}'],
  ["a moved item", "[[1],2]", "[[1,2]]"],
  ["a dropped comment", "[1] // a", "[1]"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([json], "a.json", source, damaged)).toBe(true);
  expect(await guardStops([json], "a.json", source, `${source}\n`)).toBe(false);
});

test.each(["{a: 1}", "['a']"])("says what is wrong with %s", async (source) => {
  const { diagnostics } = await outcomeWith([json], "a.json", source);
  expect(diagnostics).toMatchObject([{ column: 2, message: expect.stringContaining("double quotes") }]);
});
