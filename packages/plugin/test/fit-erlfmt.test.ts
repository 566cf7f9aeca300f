import { expect, test } from "vitest";
import { concat, flexBreak, group, groupBreak, hug, join, nestWhenBroken, print, shortcut } from "../src/index.ts";

const render = (doc, lineLength) => print(doc, { lineLength, fit: "erlfmt" });
const list = (...items) =>
  group(concat(["[", nestWhenBroken(concat([groupBreak(""), join(items, groupBreak())]), 2), groupBreak(""), "]"]));

test("a group leaves room for the one text after it, and for no more", () => {
  expect(render(concat([list("a", "b"), ";"]), 5)).toBe("[\n  a\n  b\n];");
  expect(render(concat([list("a", "b"), ";", " and more"]), 6)).toBe("[a b]; and more");
  expect(render([list("a", "b"), [";"]], 5)).toBe("[a b];");
});

test("a hug counts up to its first break, unless a hug around it is disabled", () => {
  const hugging = list("f", hug(list("long", "items")));
  expect(render(hugging, 8)).toBe("[f [\n  long\n  items\n]]");
  expect(render(list(hug(hugging, false)), 10)).toBe("[\n  [f [\n    long\n    items\n  ]]\n]");
});

test("the flex break after a broken group is taken", () => {
  const filled = group(concat([list("long", "items"), flexBreak(), "a", flexBreak(), "b"]));
  expect(render(filled, 8)).toBe("[\n  long\n  items\n]\na b");
  const inARow = group([list("long", "items"), list("more", "items"), flexBreak(), "a", flexBreak(), "b"]);
  expect(render(inARow, 8)).toBe("[\n  long\n  items\n][\n  more\n  items\n]\na b");
});

test("a shortcut prints as what it stands for at any width, and is not built where it clearly fits", () => {
  let builds = 0;
  const build = () => {
    builds++;
    return list("one", "two");
  };
  render(list("f", shortcut("[one two]", build)), 80);
  expect(builds).toBe(0);
  for (let width = 1; width < 20; width++) {
    expect(render(list("f", hug(shortcut("[one two]", build))), width)).toBe(render(list("f", hug(build())), width));
  }
});
