import { expect, test } from "vitest";
import { collapseLines, flexBreak, forceBreak, group, groupBreak, hardLine, ifBreak, print } from "../src/index.ts";

const pair = (mode) => group(["[aa", groupBreak(), "bb]"], mode);
const call = (argument) => group(["f", groupBreak(), argument]);

test.each([
  ["text after a group does not count", [pair(), ";;;"], 7, "[aa bb];;;"],
  ["each line of a group is measured alone", group(["aaa", hardLine, "b", groupBreak(), "c"]), 3, "aaa\nb c"],
  ["collapseLines starts the count again", group(["aaa", collapseLines(1), "b", groupBreak(), "c"]), 3, "aaab c"],
  ["a group moves down before it splits", call(pair()), 7, "f\n[aa bb]"],
  ["an optimistic one splits where it is", call(pair("optimistic")), 7, "f [aa\nbb]"],
  ["but not under a pessimistic one", call(group(pair("optimistic"), "pessimistic")), 7, "f\n[aa bb]"],
  ["an optimistic one hides a forced break", call(group(forceBreak(["a", groupBreak()]), "optimistic")), 80, "f a\n"],
  ["a group that inherits breaks with its parent", call(pair("inherit")), 7, "f\n[aa\nbb]"],
  [
    "breaks keep their own flat text",
    group(["a", groupBreak("; "), "b", flexBreak(""), ifBreak("!", "c")]),
    5,
    "a; bc",
  ],
  ["without a limit nothing breaks", call(forceBreak("a")), Infinity, "f a"],
])("%s", (_, doc, lineLength, expected) => {
  expect(print(doc, { lineLength, fit: "elixir" })).toBe(expected);
});
