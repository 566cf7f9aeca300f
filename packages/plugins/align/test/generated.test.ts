import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import { formatWith } from "../../../../test/support/format-with.ts";
import erlang from "../../erlang/src/index.ts";
import { program } from "../../erlang/test/programs.ts";
import { dialectNamed } from "../src/dialects.ts";
import align from "../src/index.ts";
import { readLines, writeLines } from "../src/lines.ts";

const parameters = fuzzSettings(150);
const width = fc.integer({ min: 1, max: 100 });
const preset = fc.constantFrom("some", "more", "most");
const extension = fc.constantFrom("erl", "ex", "js", "rs", "rb", "sql", "unknown");

const common = fc.constantFrom("a", "Longer", " = ", "  -> ", " when ", " :: ", ", ", "\n", "\n", " % b");
const rare = fc.constantFrom(..."\"'`$?~%#/\\(){}\t é", "${", "#{", '"""\n', "<<A", "/*", "//", "\n ");
const soup = fc
  .array(fc.oneof({ arbitrary: common, weight: 8 }, rare), { maxLength: 60, size: "max" })
  .map((parts) => parts.join(""));

test("the tokens of any text, joined, are that text", () => {
  fc.assert(
    fc.property(soup, extension, (source, name) => writeLines(readLines(source, dialectNamed(name))) === source),
    parameters,
  );
});

test("any text is aligned stably, with only spaces changed and no line pushed past the limit", async () => {
  const aligns = async (source, name, lineLength, chosen) => {
    const settings = {
      align: { options: { preset: chosen }, layout: { lineLength, indentWidth: 1 }, extensions: [name] },
    };
    const output = await formatWith([align], `a.${name}`, source, settings);
    const squeezed = (text) => (name === "erl" ? text.replace(/[ \t]+$/gm, "") : text).replace(/[ \t]+/g, " ");
    expect(squeezed(output)).toBe(squeezed(source));
    const typed = source.split("\n");
    output
      .split("\n")
      .forEach((line, index) => expect(line.length).toBeLessThanOrEqual(Math.max(lineLength, typed[index].length)));
  };
  await fc.assert(fc.asyncProperty(soup, extension, width, preset, aligns), parameters);
});

test("after erlang, the result is equivalent and stable", async () => {
  const chains = async (source, lineLength, chosen) => {
    const settings = {
      erlang: { layout: { lineLength } },
      align: { options: { preset: chosen }, layout: { lineLength } },
    };
    await expect(formatWith([erlang, align], "a.erl", source, settings)).resolves.toMatch(/\n$/);
  };
  await fc.assert(fc.asyncProperty(program, width, preset, chains), parameters);
});

test.each(["(", '"${', "`${", "~s(", "<<A ", "/"])("200,000 of %j take no deep stack", async (piece) => {
  for (const name of ["erl", "js", "rb"]) {
    const source = piece.repeat(200_000).trimEnd();
    expect(
      await formatWith([align], `a.${name}`, source, { align: { options: { preset: "most" }, extensions: [name] } }),
    ).toBe(source);
  }
});
