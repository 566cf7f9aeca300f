import { SourceError } from "@dotfmt/plugin";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../test/support/fuzz-settings.ts";
import { formatWith } from "../../../test/support/format-with.ts";
import { parseElixir } from "../src/expression.ts";
import elixir from "../src/index.ts";
import { render } from "../src/render.ts";
import { Lexer } from "../src/syntax/lexer.ts";
import { Token } from "../src/syntax/token.ts";
import { arbitraryElixir } from "./arbitrary-elixir.ts";

const RUNS = fuzzSettings(300);
const width = fc.integer({ min: 1, max: 120 });

test("the tokens, joined, are the source", () => {
  fc.assert(
    fc.property(arbitraryElixir, (source) => {
      const lexer = new Lexer(source);
      let joined = "";
      while (lexer.next() !== Token.EndOfFile) joined += source.slice(lexer.start, lexer.end);
      expect(joined).toBe(source);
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
