import { expect, test } from "vitest";
import * as layout from "../src/index.ts";

const { concat, flexBreak, group, groupBreak, hardLine, join, print, shortcut, text } = layout;

const narrow = { lineLength: 1 };

const TAKERS = {
  print: (content) => content,
  concat: (content) => concat(["<", content]),
  "join's item": (content) => join([content, "z"], ","),
  "join's separator": (content) => join(["y", "z"], content),
  group: (content) => group(content),
  nest: (content) => layout.nest(content, 2),
  nestWhenBroken: (content) => group(layout.nestWhenBroken(content, 2)),
  forceBreak: (content) => group(layout.forceBreak(content)),
  "ifBreak's broken": (content) => group(["long", groupBreak(), layout.ifBreak(content)]),
  "ifBreak's flat": (content) => layout.ifBreak("", content),
  hug: (content) => layout.hug(content),
  unlimited: (content) => layout.unlimited(content),
  shortcut: (content) => shortcut("a b", () => content),
};

test("a document may be a nested array", () => {
  const doc = group(["a", groupBreak(), ["b"]]);
  expect([print(doc, { lineLength: 3 }), print(doc, { lineLength: 2 })]).toEqual(["a b", "a\nb"]);
  expect([print([], narrow), print("a", narrow)]).toEqual(["", "a"]);
});

test.each(Object.entries(TAKERS))("%s takes an array as its concatenation", (_, take) => {
  const printed = print(take(["a", [[], hardLine, ["b"]]]), narrow);
  expect(printed).toMatch(/a\n *b/);
  expect(printed).toBe(print(take(concat(["a", hardLine, "b"])), narrow));
});

test("an array is neither changed nor kept", () => {
  const inner = ["a"];
  const doc = group([inner, inner]);
  inner.push("b");
  expect([print(doc, narrow), inner]).toEqual(["aa", ["a", "b"]]);
});

test("no depth of arrays overflows the stack", () => {
  let parts = [];
  for (let depth = 0; depth < 100_000; depth++) parts = [parts, "x"];
  expect(print(parts, narrow)).toHaveLength(100_000);
});

test.each([
  [undefined, "undefined"],
  [null, "null"],
  [false, "false"],
  [5, "the number 5"],
  [Promise.resolve("a"), "a promise; await it first"],
  [groupBreak, "the function groupBreak; call it first"],
  [{ type: "atom", text: "a" }, "the object { type, text }"],
  [{ sign: 1 }, "the object { sign }"],
  [Object.create(null), "an object"],
])("a wrong value is named (%#)", (value, name) => {
  expect(() => group(["a", ["b", "c", value]])).toThrow(
    new TypeError(`a document needs a string, an array or a builder's result at index 2, but got ${name}`),
  );
  for (const take of Object.values(TAKERS)) {
    // Left out, the flat content of `ifBreak` is empty.
    if (value !== undefined || take !== TAKERS["ifBreak's flat"])
      expect(() => print(take(value), narrow)).toThrow(`but got ${name}`);
  }
});

test.each([
  [() => text(5), "a string, but got the number 5"],
  [() => text(undefined, 1), "a string, but got undefined"],
  [() => text(hardLine), "a string, but got a builder's result"],
  [() => groupBreak(null), "a string, but got null"],
  [() => flexBreak([" "]), "a string, but got an array"],
  [() => concat("a", "b"), 'an array, but got the string "a"'],
  [() => join(undefined, ","), "an array, but got undefined"],
  [() => shortcut("a", text("a")), "a function, but got a builder's result"],
])("so is a wrong argument (%#)", (build, message) => {
  expect(build).toThrow(new TypeError(`a document needs ${message}`));
});
