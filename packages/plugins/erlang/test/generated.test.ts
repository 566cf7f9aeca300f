import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import { readForms } from "../src/syntax/scanner.ts";
import { outcomeOf } from "./format-erlang.ts";
import { program } from "./programs.ts";

const parameters = fuzzSettings(150);
const width = fc.integer({ min: 1, max: 120 });

test("tokens and comments, with the blanks between them, are the source", () => {
  const isLossless = (source) => {
    const pieces = [];
    for (const { tokens, from, to, comments } of readForms(source)) {
      for (let edge = from; edge < to; edge += 2) pieces.push([tokens.offsets[edge], tokens.textAt(edge)]);
      for (const { offset, lines } of comments) pieces.push([offset, lines.join("\n")]);
    }
    let joined = "";
    for (const [offset, text] of pieces.sort(([one], [other]) => one - other)) {
      joined += source.slice(joined.length, offset).replace(/\S/g, "") + text;
    }
    expect(joined.trimEnd()).toBe(source.trimEnd());
  };
  fc.assert(fc.property(program, isLossless), parameters);
});

test("formatting is equivalent and stable at any width", async () => {
  const formats = async (source, lineLength) => {
    const { status, diagnostics } = await outcomeOf(source, { lineLength });
    expect(diagnostics).toEqual([]);
    expect(status).not.toBe("failed");
  };
  await fc.assert(fc.asyncProperty(program, width, formats), parameters);
});

test("damaged input gives a result or an error with its place", async () => {
  const splinter = fc.constantFrom(
    "",
    '"',
    "'",
    "$",
    "(",
    "]",
    "end",
    ". ",
    ",",
    ";",
    "?",
    "#",
    "~",
    '"""\n',
    "\\",
    "%",
    "\r",
    "é",
  );
  const survives = async (source, place, length, inserted, lineLength) => {
    const at = place % source.length;
    const outcome = await outcomeOf(source.slice(0, at) + inserted + source.slice(at + length), { lineLength });
    if (outcome.status !== "failed") return;
    expect(outcome).toMatchObject({ failure: "input" });
    expect(outcome.diagnostics[0]).toMatchObject({
      located: true,
      message: expect.stringMatching(/never closed|text ends/),
    });
  };
  await fc.assert(fc.asyncProperty(program, fc.nat(), fc.nat(6), splinter, width, survives), parameters);
});
