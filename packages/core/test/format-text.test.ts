import { describe, expect, test } from "vitest";
import { formatWith, outcomeWith } from "../../../test/support/format-with.ts";
import { words } from "./toys.ts";

describe("line endings", () => {
  test.each([
    ["CRLF stays", "a  b\r\nc\r\n", "auto", "a b\r\nc\r\n"],
    ["mixed take the commonest", "a  b\r\nc\r\nd\n", "auto", "a b\r\nc\r\nd\r\n"],
    ["mixed take the commonest, even alone", "a\nb\nc\r\n", "auto", "a\nb\nc\n"],
    ["mixed stay where a literal would change", 'a  "b\r\nc"\nd\ne\n', "auto", 'a "b\r\nc"\nd\ne\n'],
    ["the config wins", "\ufeffa\r\n", "lf", "\ufeffa\n"],
    ["the config wins the other way", "a\n", "crlf", "a\r\n"],
  ])("%s", async (_, source, endOfLine, expected) => {
    expect(await formatWith([words], "a.txt", source, { words: { layout: { endOfLine } } })).toBe(expected);
  });
});

test("conflict markers are refused by name, but not a line that only looks like one", async () => {
  const { diagnostics } = await outcomeWith([words], "a.txt", "a\n<<<<<<< ours\nb\n=======\nc\n>>>>>>> theirs\n");
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("merge-conflict"), line: 2 }]);
  expect(await formatWith([words], "a.txt", "title  x\n=======\n")).toBe("title x\n=======\n");
});

const raise = (value) => () => {
  throw value;
};

test.each([
  [{ format: raise(new Error("oops")) }, 'plugin "words" failed: oops'],
  [{ format: raise("oops") }, 'plugin "words" failed: oops'],
  [{ format: raise(Object.create(null)) }, 'plugin "words" failed: '],
  [{ format: raise({ message: "oops", offset: NaN }) }, 'plugin "words" failed: oops'],
  [{ format: () => undefined }, "format returned undefined, not a string"],
  [
    {
      format: function recurse() {
        return recurse() + 1;
      },
    },
    'nested too deeply for plugin "words"',
  ],
  [{ structure: () => null }, "structure did not return a node"],
  [{ structure: () => ({ type: "text", children: [null, null] }) }, "not equivalent"],
  [{ hasStructure: raise(new Error("oops")) }, 'plugin "words" failed: oops'],
])("a faulty plugin is an outcome (%#)", async (overrides, message) => {
  const outcome = await outcomeWith([{ ...words, ...overrides }], "a.txt", "a  b");
  expect(outcome).toMatchObject({
    status: "failed",
    diagnostics: [{ message: expect.stringContaining(message), line: 1, column: 1 }],
  });
});

test("a tree of any depth is compared", async () => {
  function structure(source) {
    let node = { type: "leaf", value: source };
    for (let depth = 0; depth < 200_000; depth++) node = { type: "wrap", children: [node] };
    return node;
  }
  expect(await outcomeWith([{ ...words, structure }], "a.txt", "a  b")).toMatchObject({ failure: "equivalence" });
});

test("a flood of warnings is cut short", async () => {
  function format(source, { warn }) {
    for (let offset = 0; offset < source.length; offset += 2) warn("odd", offset);
    return source;
  }
  const { diagnostics } = await outcomeWith([{ ...words, format }], "a.txt", "a\n".repeat(5000));
  expect(diagnostics).toHaveLength(101);
  expect(diagnostics.at(-1).message).toContain("further");
});

test.each([
  ["a\n   b\n      c\n   d\n", "3 false"],
  ["a\n\tb\n", "2 true"],
  ["a\n", "2 false"],
])('indentWidth "auto" reads %j', async (source, expected) => {
  const probe = {
    ...words,
    structure: undefined,
    format: (_, { indentWidth, useTabs }) => `${indentWidth} ${useTabs}`,
  };
  expect(
    await formatWith([probe], "a.txt", source, { words: { layout: { indentWidth: "auto" } } }, { strict: false }),
  ).toBe(expected);
});

test("a structure whose children are not nodes proves nothing", async () => {
  const plugin = {
    name: "loose",
    features: () => ({ extensions: [".txt"] }),
    format: (text) => `${text}x`,
    structure: (text) => ({ type: "text", children: [text] }),
  };
  expect(await outcomeWith([plugin], "a.txt", "a")).toMatchObject({
    status: "failed",
    diagnostics: [{ message: expect.stringContaining("not a node") }],
  });
});
