import { describe, expect, test } from "vitest";
import { formatWith, outcomeWith } from "../../../test/support/format-with.ts";
import { quote, tagger, words } from "./toys.ts";

const nested = (body) => `quote\n> words\n> > first\n> >   ${body}`;

test("regions nest, and are proved at every depth", async () => {
  expect(await formatWith([quote(), words], "a.quote", nested("a   b"))).toBe(nested("a b"));
});

test("a region gets its sigil, modifiers and room, unless its plugin has a line length of its own", async () => {
  const probe = tagger(
    "probe",
    { sigils: ["p"] },
    { format: (_, { sigil, modifiers, lineLength, extension }) => `${sigil} ${modifiers} ${lineLength} ${extension}` },
  );
  const run = (settings) =>
    formatWith(
      [quote({ modifiers: "m", lineLength: 7 }), probe],
      "a.quote",
      "p\n> ",
      { probe: settings },
      { strict: false },
    );
  expect(await run({ layout: { lineLength: 50 } })).toBe("p\n> p m 7 undefined");
  expect(await run({ layout: { lineLength: 50 }, ownsLineLength: true })).toBe("p\n> p m 50 undefined");
});

describe("an error two regions deep", () => {
  test.each([
    ["fail", "failed", "error"],
    [undefined, "unchanged", "warning"],
    ["note", "unchanged", "note"],
  ])("with onError %s is placed in the file", async (onError, status, severity) => {
    for (const source of [nested("a   b!"), `\ufeff${nested("a   b!").replaceAll("\n", "\r\n")}`]) {
      const outcome = await outcomeWith([quote({ onError }), words], "a.quote", source);
      expect(outcome).toMatchObject({ status, diagnostics: [{ severity, line: 4, column: 12 }] });
    }
  });

  test("is placed right where the line's text also occurs in its quote marks", async () => {
    const picky = { ...words, format: () => Promise.reject({ message: "no", line: 2, column: 1 }) };
    const outcome = await outcomeWith([quote({ onError: "fail" }), picky], "a.quote", "words\n> a\n> >");
    expect(outcome.diagnostics).toMatchObject([{ line: 3, column: 3 }]);
  });

  test("without a place points at the region", async () => {
    const broken = { ...words, format: () => 5 };
    const { diagnostics } = await outcomeWith([quote({ onError: "fail" }), broken], "a.quote", nested("a"));
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('"words" failed'), line: 3, column: 5 }]);
  });
});

test("damage in a region is stopped, and placed in the file", async () => {
  const lossy = { ...words, format: (source) => source.replace(" b", "") };
  expect(await outcomeWith([quote(), lossy], "a.quote", nested("a b"))).toMatchObject({
    failure: "equivalence",
    diagnostics: [{ message: expect.stringContaining('word "b" would be lost'), line: 4, column: 9 }],
  });
});

test("a region whose plugin has no structure is unproved, which only the strict run refuses", async () => {
  const run = (strict) =>
    outcomeWith([quote(), { ...words, structure: undefined }], "a.quote", nested("a   b"), {}, { strict });
  expect(await run(false)).toMatchObject({ output: nested("a b"), proved: false });
  expect(await run(true)).toMatchObject({
    failure: "equivalence",
    diagnostics: [{ message: expect.stringMatching(/unproved.*"words"/) }],
  });
});

test.each([
  ["no plugin claims", "other\n> a   b"],
  ["does not parse", "words\n> a   b!"],
])("a region that %s must stay exactly as typed", async (_, source) => {
  const meddling = { ...quote(), format: (text) => text.replace("   ", " ") };
  expect(await outcomeWith([meddling, words], "a.quote", source)).toMatchObject({ failure: "equivalence" });
});

test("a cycle of regions ends with one message", async () => {
  const cyclic = tagger(
    "loop",
    { extensions: [".x"], sigils: ["x"] },
    { format: (text, { embed }) => embed({ sigil: "x", text, offset: 0 }) },
  );
  expect(await outcomeWith([cyclic], "a.x", "a")).toMatchObject({
    failure: "input",
    diagnostics: [{ message: expect.stringContaining("regions nest more than 16 deep") }],
  });
});

describe("a region inside another", () => {
  /** Embeds its whole text as a quote, once for each of the given rewritings. */
  const outer = (region, ...rewritings) => ({
    name: "outer",
    features: () => ({ extensions: [".outer"] }),
    async format(source, { embed }) {
      for (const rewrite of rewritings) await embed({ sigil: "quote", text: rewrite(source), offset: 0, ...region });
      return source;
    },
  });
  const asTyped = (text) => text;
  const diagnosticsOf = async (plugin) =>
    (await outcomeWith([plugin, quote(), words], "a.outer", "words\n> a!\n> b\n")).diagnostics;

  test("is no louder than that one", async () => {
    expect(await diagnosticsOf(outer({ onError: "note" }, asTyped))).toMatchObject([{ severity: "note" }]);
    expect(await diagnosticsOf(outer({ onError: "fail" }, asTyped))).toMatchObject([{ severity: "warning" }]);
  });

  test("is reported once, at its typed place, where that one is embedded again", async () => {
    const moved = (text) => text.replace("> a!", "> c\n> a!");
    expect(await diagnosticsOf(outer({}, asTyped, moved))).toMatchObject([{ line: 2, column: 4 }]);
  });
});
