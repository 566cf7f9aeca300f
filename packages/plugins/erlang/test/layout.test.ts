import { expect, test } from "vitest";
import { formatErlang } from "./format-erlang.ts";

test("what follows a broken item of a tuple starts a line, however far below the break", async () => {
  const output = await formatErlang(`{ok, begin g(\na), ${"x, ".repeat(30)}x end, b}.\n`);
  expect(output).toMatch(/end,\n {4}b\}\.\n$/);
});

test.each([
  ["begin a, b end", "end,\n    c}."],
  ["maybe a ?= b else d -> e end", "end,\n    c}."],
  ["maybe a ?= b, d end", "end, c}."],
])("after %s, the next item of a tuple is placed as by erlfmt", async (block, ending) => {
  expect((await formatErlang(`{ok, ${block}, c}.\n`)).slice(-ending.length - 1)).toBe(`${ending}\n`);
});
