import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../test/support/fuzz-settings.ts";
import * as layout from "../src/index.ts";

const { collapseLines, concat, flexBreak, forceBreak, group, groupBreak, hardLine, hug, ifBreak, join, nest } = layout;
const { columnCount, graphemeCount, nestWhenBroken, print, text, unlimited } = layout;

const list = (...items) =>
  group(
    concat([
      "[",
      nest(concat([groupBreak(""), join(items, concat([",", groupBreak()])), ifBreak(",")]), 2),
      groupBreak(""),
      "]",
    ]),
  );
const call = (argument) => group(concat(["f(", nestWhenBroken(concat([groupBreak(""), argument]), 4), ")"]));
const fill = (...items) => group(join(items, flexBreak()));

test.each([
  ["a group that just fits stays flat", list("a", "b"), 6, "[a, b]"],
  ["one column less takes all its breaks", list("a", "b"), 5, "[\n  a,\n  b,\n]"],
  ["the outer group breaks first", list(list("a"), "bbbbb"), 8, "[\n  [a],\n  bbbbb,\n]"],
  ["text after a group counts", concat([list("a"), ";;;"]), 5, "[\n  a,\n];;;"],
  ["but not past a hard line", concat([list("a"), hardLine, "long text"]), 5, "[a]\nlong text"],
  [
    "a hard line breaks every group around it",
    list(list(concat(["a", hardLine, "b"]))),
    80,
    "[\n  [\n    a\n    b,\n  ],\n]",
  ],
  ["so does forceBreak, and no group beside it", list(list("a"), forceBreak("b")), 80, "[\n  [a],\n  b,\n]"],
  ["flex breaks fill lines", fill("aa", "bb", "cc", "dd", "e"), 5, "aa bb\ncc dd\ne"],
  ["an item moves down before it splits", fill("aaaa", list("b", "c")), 8, "aaaa\n[b, c]"],
  ["a hugged argument breaks inside", call(hug(list("aaa", "bbb"))), 8, "f([\n  aaa,\n  bbb,\n])"],
  ["one that is not hugged moves down", call(list("aaa", "b")), 10, "f(\n    [\n      aaa,\n      b,\n    ])"],
  ["nest to the cursor aligns", concat(["ab ", nest(concat(["c", hardLine, "d"]), "cursor")]), 80, "ab c\n   d"],
  ["nest to the margin does not indent", nest(nest(concat(["a", hardLine, "b"]), "margin"), 4), 80, "a\nb"],
  ["blank lines carry no indentation", nest(concat(["a", hardLine, "", hardLine, "b", hardLine]), 2), 80, "a\n\n  b\n"],
  [
    "collapseLines caps only what follows it",
    concat(["a", collapseLines(1), hardLine, hardLine, "b", hardLine, hardLine, "c"]),
    80,
    "a\nb\n\nc",
  ],
  [
    "unlimited ends with its content",
    concat([unlimited(list("aaa", "b")), hardLine, list("aaa", "b")]),
    6,
    "[aaa, b]\n[\n  aaa,\n  b,\n]",
  ],
  ["a given width is believed", list(text("aaaaaaaa", 1)), 3, "[aaaaaaaa]"],
  ["a combining mark takes no column", list("e\u0301"), 3, "[e\u0301]"],
])("%s", (_, doc, lineLength, expected) => {
  expect(print(doc, { lineLength })).toBe(expected);
});

test("tabs indent, and spaces make up the rest", () => {
  expect(print(nest(concat(["a", hardLine, "b"]), 5), { lineLength: 80, useTabs: true, indentWidth: 2 })).toBe(
    "a\n\t\t b",
  );
});

test("no depth overflows the stack", () => {
  let doc = text("x");
  for (let depth = 0; depth < 200_000; depth++) doc = group(concat(["(", doc, ")"]));
  expect(print(doc, { lineLength: 80 })).toHaveLength(400_001);
});

test("only the chosen content of an ifBreak is read", () => {
  let doc = text("x");
  for (let depth = 0; depth < 100; depth++) doc = ifBreak(["(", doc], ["[", doc]);
  expect(print(doc, { lineLength: 80 })).toBe(`${"[".repeat(100)}x`);
});

test("any nested list keeps its text, and stays within a width that leaves room", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 4 }, fc.nat(999), fc.array(tie("tree"), { minLength: 1, maxLength: 5 })),
  }));
  const toDoc = (node) => (Array.isArray(node) ? list(...node.map(toDoc)) : text(String(node)));
  const property = fc.property(tree, fc.integer({ min: 14, max: 60 }), (node, lineLength) => {
    const output = print(toDoc(node), { lineLength });
    expect(output.replace(/\s/g, "").replaceAll(",]", "]")).toBe(JSON.stringify(node));
    expect(output.split("\n").filter((line) => line.length > lineLength)).toEqual([]);
  });
  fc.assert(property, fuzzSettings(500));
});

test.each([
  ["plain", 5, 5],
  ["e\u0301", 1, 1],
  ["日本語", 3, 6],
  ["👨‍👩‍👧", 1, 2],
  ["🇫🇷".repeat(300), 300, 600],
  [`a${"e\u0301".repeat(300)}`, 301, 301],
])("widths (%#)", (sample, graphemes, columns) => {
  expect([graphemeCount(sample), columnCount(sample)]).toEqual([graphemes, columns]);
});

test("the quick count of graphemes agrees with the segmenter", () => {
  const pieces = [..."aé \t\n\u00ad\u0301\u030a\ufe0f\u200d\u20e3\u0600→☎日\uffee\ufffd🗑😀🏽🇫", "\ud83d"];
  const segmenter = new Intl.Segmenter();
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }), (parts) => {
    const sample = parts.join("");
    expect(graphemeCount(sample)).toBe([...segmenter.segment(sample)].length);
  });
  fc.assert(property, fuzzSettings(5000));
});

test("a shortcut counts toward the width of the group around it", () => {
  const doc = group(concat(["a", groupBreak(), layout.shortcut("long text", () => text("long text"))]));
  expect(print(doc, { lineLength: 10 })).toBe("a\nlong text");
});
