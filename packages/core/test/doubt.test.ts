import { describe, expect, test, vi } from "vitest";
import { outcomeWith } from "../../../test/support/format-with.ts";
import { quote, words } from "./toys.ts";

const LINE = /^(\w+): +(.*)$/gm;

/** Each line is a sigil, a colon and a region. `putBack` stands for the escaping and indenting of a real language. */
const list = (region = {}, putBack = (text) => text) => ({
  name: "list",
  features: () => ({ extensions: [".list"], sigils: ["list"] }),
  async format(source, { embed }) {
    const lines = this.structure(source).children.map(async ({ sigil, value, offset }) => {
      const text = await embed({ sigil, text: value, offset, ...region });
      return `${sigil}: ${text === undefined ? value : putBack(text)}`;
    });
    return (await Promise.all(lines)).join("\n");
  },
  structure: (source) => ({
    type: "list",
    children: [...source.matchAll(LINE)].map(({ 0: line, 1: sigil, 2: value, index }) => ({
      type: "item",
      sigil,
      value,
      offset: index + line.length - value.length,
    })),
  }),
});

const lose = (text) => text.replace(" lost", "");
const lossy = { ...words, format: (source) => lose(words.format(source)) };
const outside = { ...lossy, name: "outside", features: () => ({ sigils: ["outside"] }) };
const own = (...names) => Object.fromEntries(names.map((name) => [name, { isOwn: true }]));
const OURS = own("list", "quote", "words");

describe("a region in which one of our languages fails the proof", () => {
  test.each([
    [undefined, "warning"],
    ["fail", "warning"],
    ["note", "note"],
  ])("stays as typed under onError %s, with a %s, and the rest is proved and stable", async (onError, severity) => {
    const run = (source) => outcomeWith([list({ onError }), lossy], "a.list", source, OURS);
    const message =
      'not equivalent after formatting with "words": word "lost" would be lost (this words region is left as typed)';
    const first = await run("words:   a   b\nwords: c   lost\nwords: d   e");
    expect(first).toEqual({
      status: "changed",
      output: "words: a b\nwords: c   lost\nwords: d e",
      proved: true,
      diagnostics: [{ severity, message, line: 2, column: 12, located: true }],
    });
    expect(await run(first.output)).toEqual({ status: "unchanged", diagnostics: first.diagnostics });
  });

  test("costs nothing of the regions around it", async () => {
    const source = "list\n> words:   a   b\n> words:   c   lost";
    expect(await outcomeWith([quote(), list(), lossy], "a.quote", source, OURS)).toMatchObject({
      output: "list\n> words: a b\n> words: c   lost",
      diagnostics: [{ line: 3, column: 16 }],
    });
  });

  test.each([
    ["its result does not parse", { ...words, format: (source) => words.format(source).replace("lost", "!") }, "lost"],
    ["its structure cannot read it", { ...words, format: (source) => source.replace(/ +/, " ") }, "d!"],
  ])("stays as typed where %s", async (_, plugin, word) => {
    const outcome = await outcomeWith([list(), plugin], "a.list", `words: a   b\nwords: c   ${word}`, OURS);
    expect(outcome).toMatchObject({ output: `words: a b\nwords: c   ${word}`, diagnostics: [{ line: 2 }] });
  });

  test("stays as typed where the damage is done in putting it back", async () => {
    const source = "words: a   lost\nwords: b   c\nwords: d   lost";
    expect(await outcomeWith([list({}, lose), words], "a.list", source, OURS)).toMatchObject({
      output: "words: a   lost\nwords: b c\nwords: d   lost",
      diagnostics: [{ line: 1 }, { line: 3 }],
    });
  });

  test("stays as typed inside an outside plugin's file too", async () => {
    const outcome = await outcomeWith([list(), lossy], "a.list", "words: a   b\nwords: c   lost", own("words"));
    expect(outcome).toMatchObject({ output: "words: a b\nwords: c   lost" });
  });

  test("keeps a migration's warning, and does not double the others", async () => {
    const migrate = (source, { warn }) => (warn("migrated"), source);
    const outcome = await outcomeWith([{ ...list(), migrate }, lossy], "a.list", "words: a!\nwords: c   lost", OURS, {
      migrate: true,
    });
    expect(outcome.diagnostics.map(({ message }) => message.split(" ")[0])).toEqual(["migrated", "no", "not"]);
  });
});

test.each([
  ["an outside plugin, beside one of ours", [list(), lossy, outside], "words: a   lost\noutside: b lost", OURS],
  ["an outside plugin, inside one of ours", [list(), outside], "list: outside:  b lost", OURS],
  ["a chain with an outside plugin", [list(), words, { ...lossy, name: "after" }], "words: a lost", OURS],
  ["an outside plugin that puts our region back", [list({}, lose), words], "words: a lost", own("words")],
  [
    "our language outside of its regions",
    [{ ...list(), format: async (...all) => `${await list().format(...all)}\nx: y` }, words],
    "words: a  b",
    OURS,
  ],
])("the file still fails for damage by %s", async (_, plugins, source, settings) => {
  expect(await outcomeWith(plugins, "a.list", source, settings)).toMatchObject({ failure: "equivalence" });
});

test("a file that passes is formatted once and judged once", async () => {
  const counted = { ...words, format: vi.fn(words.format), structure: vi.fn(words.structure) };
  await outcomeWith([list(), counted], "a.list", "words: a   b", OURS, { strict: false });
  expect([counted.format.mock.calls.length, counted.structure.mock.calls.length]).toEqual([1, 2]);
});
