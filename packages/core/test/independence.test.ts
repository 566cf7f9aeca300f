import { describe, expect, test } from "vitest";
import { outcomeWith } from "../../../test/support/format-with.ts";
import { tagger, words } from "./toys.ts";

const lossy = { ...words, format: (source) => source.replace(" b", "") };
const CAUGHT = {
  failure: "equivalence",
  diagnostics: [{ message: expect.stringContaining('word "b" would be lost') }],
};

describe.each([true, false])("with isOwn %s, a loss is caught although structure", (isOwn) => {
  const run = (structure) =>
    outcomeWith([{ ...lossy, structure }], "a.txt", "a b", { words: { isOwn } }, { strict: false });

  test("fills one object twice", async () => {
    const tree = {};
    expect(await run((source) => Object.assign(tree, words.structure(source)))).toMatchObject(CAUGHT);
  });

  test("alters its first tree, deep down, in the second call", async () => {
    const children = [];
    function structure(source) {
      children.splice(0, Infinity, ...words.structure(source).children);
      return { type: "file", children: [{ type: "text", children }] };
    }
    expect(await run(structure)).toMatchObject(CAUGHT);
  });
});

test("judging one region cannot alter the next", async () => {
  const nodes = [0, 1].map(() => ({ type: "part", sigil: "words" }));
  const outer = tagger(
    "outer",
    { extensions: [".x"] },
    {
      format: () => "a|a",
      structure: (source) => ({
        type: "parts",
        children: source.split("|").map((value, index) => Object.assign(nodes[index], { value })),
      }),
    },
  );
  const meddling = { ...words, structure: (source) => ((nodes[1].value = "a b"), words.structure(source)) };
  expect(await outcomeWith([outer, meddling], "a.x", "a |a b", {}, { strict: false })).toMatchObject(CAUGHT);
});

test("the strict run catches an outside printer that alters a parse which its structure remembers", async () => {
  const parses = new Map();
  const structure = (source) => parses.get(source) ?? parses.set(source, words.structure(source)).get(source);
  function format(source) {
    const tree = structure(source);
    tree.children = tree.children.filter(({ value }) => value !== "b");
    return tree.children.map(({ value }) => value).join(" ");
  }
  expect(await outcomeWith([{ ...words, format, structure }], "a.txt", "a b")).toMatchObject(CAUGHT);
});

describe("a printer cannot change the options that the guard reads", () => {
  const plugin = (reach) => ({
    ...words,
    options: { noise: { type: "array", items: { type: "string" }, default: [], help: "Words without meaning." } },
    format(source, context) {
      reach(context).noise.push("b");
      return lossy.format(source);
    },
    structure(source, { options }) {
      const { children } = words.structure(source);
      return { type: "text", children: children.filter(({ value }) => !options.noise.includes(value)) };
    },
  });
  const WAYS = [
    ["options", (context) => context.options],
    ["optionsOf", (context) => context.optionsOf("words")],
  ];

  test.each(WAYS)("an outside one has a copy in %s", async (_, reach) => {
    expect(await outcomeWith([plugin(reach)], "a.txt", "a b", {}, { strict: false })).toMatchObject(CAUGHT);
  });

  test.each(WAYS)("one of ours finds %s frozen", async (_, reach) => {
    expect(await outcomeWith([plugin(reach)], "a.txt", "a b", { words: { isOwn: true } })).toMatchObject({
      diagnostics: [{ message: expect.stringContaining("not extensible") }],
    });
  });
});

test.each([
  [true, 0],
  [false, 2],
])("with isOwn %s, a frozen node that stands in both trees is opened %i times", async (isOwn, times) => {
  let opened = 0;
  const shared = Object.freeze({
    type: "form",
    get children() {
      opened++;
      return [];
    },
  });
  const plugin = { ...words, structure: () => ({ type: "text", children: [shared] }) };
  const outcome = await outcomeWith([plugin], "a.txt", "a  b", { words: { isOwn } }, { strict: false });
  expect([outcome.status, Math.min(opened, 2)]).toEqual(["changed", times]);
});
