import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import json from "../src/index.ts";

const QUOTES = { json: { options: { singleQuote: true, quoteProps: "preserve" } } };

test("the options for quotes bear on JSON5 alone", async () => {
  expect(await formatWith([json], "a.json5", '{"a":"b"}', QUOTES)).toBe("{ 'a': 'b' }\n");
  expect(await formatWith([json], "a.json", '{"a":"b"}', QUOTES)).toBe('{ "a": "b" }\n');
});

test("a keyword may be a key", async () =>
  expect(await formatWith([json], "a.json5", "{null:null,nullable:1,true:true,NaN:NaN,'false':-.5}")).toBe(
    "{ null: null, nullable: 1, true: true, NaN: NaN, false: -.5 }\n",
  ));

test("a file of comments stays", async () => expect(await formatWith([json], "a.json5", "// a\n")).toBe("// a\n"));

test("another plugin that claims .json5 has it alone", async () => {
  const other = { name: "other", features: () => ({ extensions: [".json5"] }), format: (text) => text.toUpperCase() };
  const outcome = await outcomeWith([json, other], "a.json5", "{a:1}", {}, { strict: false });
  expect(outcome).toMatchObject({ output: "{A:1}" });
});

test.each([
  ["{\na:1 b:2}", "unexpected token Identifier"],
  [`\n${"[".repeat(9000)}`, "this is nested more than 500 deep"],
])("a mistake has its place", async (source, message) =>
  expect((await outcomeWith([json], "a.json5", source)).diagnostics).toMatchObject([{ line: 2, message }]),
);

test.each([
  ["a respelled number", "[0xFF]", "[255]"],
  ["a changed string", "['a b']", "['a  b']"],
  ["a number made a string", "[1]", "['1']"],
  ["reordered keys", "{a:1,b:2}", "{b:2,a:1}"],
  ["a dropped comment", "[1] // a", "[1]"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([json], "a.json5", source, damaged)).toBe(true);
  expect(await guardStops([json], "a.json5", source, `${source}\n`)).toBe(false);
});
