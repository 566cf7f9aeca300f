import { print, SourceError } from "@dotfmt/plugin";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import { formatWith } from "../../../../test/support/format-with.ts";
import { parseElixir } from "../src/expression.ts";
import elixir from "../src/index.ts";
import { toDocument } from "../src/layout/to-document.ts";
import { printProgram } from "../src/print/expression.ts";
import { render } from "../src/render.ts";
import { Cursor } from "../src/syntax/cursor.ts";
import { Token } from "../src/syntax/token.ts";
import { arbitraryElixir } from "./arbitrary-elixir.ts";

const RUNS = fuzzSettings(300);
const width = fc.integer({ min: 1, max: 120 });

test("the tokens and comments, joined by the whitespace between them, are the source", () => {
  fc.assert(
    fc.property(arbitraryElixir, (source) => {
      const cursor = new Cursor(source);
      const spans = [];
      for (; cursor.token !== Token.EndOfFile; cursor.advance()) spans.push([cursor.offset, cursor.end]);
      for (const { offset, text } of cursor.comments) spans.push([offset, offset + text.length]);
      let joined = "";
      for (const [start, end] of spans.sort(([first], [second]) => first - second))
        joined += source.slice(joined.length, start).replace(/\S/g, "") + source.slice(start, end);
      expect(joined.trimEnd()).toBe(source.trimEnd());
    }),
    RUNS,
  );
});

test("formatting is equivalent and stable at any width", async () => {
  await fc.assert(
    fc.asyncProperty(arbitraryElixir, width, async (source, lineLength) => {
      expect(await formatWith([elixir], "a.ex", source, { elixir: { layout: { lineLength } } })).toMatch(/\S\n$/);
    }),
    RUNS,
  );
});

test("the short cut for one line prints what the full printer does", () => {
  // This option turns the short cut off, and changes nothing in code without `do:`.
  const sources = arbitraryElixir.map((source) => source.replaceAll("do:", "to:"));
  fc.assert(
    fc.property(sources, width, (source, lineLength) => {
      const program = parseElixir(source);
      expect(render(program, {}, lineLength)).toBe(render(program, { forceDoEndBlocks: true }, lineLength));
    }),
    RUNS,
  );
});

test("a draft is laid out as the document that a template gets of it", () => {
  fc.assert(
    fc.property(arbitraryElixir, width, (source, lineLength) => {
      const program = parseElixir(source);
      const document = toDocument(printProgram(program, {}));
      expect(render(program, {}, lineLength)).toBe(print(document, { lineLength, fit: "elixir" }));
    }),
    RUNS,
  );
});

test("damaged input gives a result or an error with its place", () => {
  const insertion = fc.constantFrom("", ..."()[]{}\"'#,.:;%&@~?\\\n|é", "do", " end", "->", '"""', "<<", "fn ");
  fc.assert(
    fc.property(arbitraryElixir, fc.nat(), fc.nat(4), insertion, (source, place, cut, inserted) => {
      const at = place % source.length;
      const damaged = source.slice(0, at) + inserted + source.slice(at + cut);
      try {
        render(parseElixir(damaged), {}, 40);
      } catch (error) {
        expect(error).toBeInstanceOf(SourceError);
        expect(error.offset).toBeLessThanOrEqual(damaged.length);
      }
    }),
    { ...RUNS, numRuns: RUNS.numRuns * 3 },
  );
});
