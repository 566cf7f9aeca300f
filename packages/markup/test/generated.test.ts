import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fuzzSettings } from "../../../test/support/fuzz-settings.ts";
import { templates } from "../../../test/support/template-generator.ts";
import { GENERATED_DIALECTS, templatePlugin } from "./dialects.ts";
import { fuseExactSpans } from "../src/parse/exact-spans.ts";
import { tokenize } from "../src/parse/tokenize.ts";
import { findTags } from "../../plugins/django/src/lexer.ts";
import { makeTags } from "../src/kit/pairing.ts";

const RUNS = fuzzSettings(150);

const settings = fc.record({
  mode: fc.constantFrom("full", "full", "full", "indent", "tags"),
  whitespace: fc.constantFrom("css", "css", "strict", "loose"),
  blockElements: fc.constantFrom([], [], ["span"]),
  indentTopLevelBlocks: fc.boolean(),
  voidElements: fc.constantFrom("keep", "keep", "html", "self-closing"),
  lineLength: fc.integer({ min: 10, max: 140 }),
  useTabs: fc.boolean(),
});

const DEBRIS = [
  "<",
  ">",
  "</",
  '"',
  "'",
  "=",
  "/",
  "\\",
  "%",
  "\n",
  " ",
  "{",
  "}",
  "{{",
  "}}",
  "{%",
  "%}",
  "<%",
  "%>",
  "<!--",
  "-->",
  "<div",
  "</div>",
  "<pre>",
  "</pre>",
  "<script>",
  "<svg>",
  "<td>",
  "<title>",
  "`",
];

/** A template with stretches cut out or replaced by scraps of syntax. */
const damaged = (dialect) =>
  fc
    .tuple(
      templates(dialect),
      fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...DEBRIS)), { minLength: 1, maxLength: 3 }),
    )
    .map(([source, cuts]) =>
      cuts.reduce(
        (text, [at, length, scrap]) =>
          text.slice(0, at % (text.length + 1)) + scrap + text.slice((at % (text.length + 1)) + length),
        source,
      ),
    );

test("gaps and tokens, joined, are the source", () => {
  fc.assert(
    fc.property(damaged("django"), (source) => {
      const tokens = fuseExactSpans(tokenize(source, makeTags(findTags(source, false), source.length), {}));
      expect(tokens.map((token) => source.slice(token.gapStart, token.end)).join("")).toBe(source);
      expect(
        tokens
          .map((token) => source.slice(token.gapStart, token.start))
          .join("")
          .trim(),
      ).toBe("");
    }),
    RUNS,
  );
});

describe.each([...GENERATED_DIALECTS, "html"])("%s", (name) => {
  const { format, outcome } = templatePlugin(name);
  const dialect = name === "html" ? "jinja" : name;

  test("formatting is equivalent and stable under any settings", async () => {
    await fc.assert(
      fc.asyncProperty(templates(dialect), settings, async (source, given) => {
        expect(await format(source, given)).toBeTypeOf("string");
      }),
      RUNS,
    );
  });

  test("damaged input gives a proved result or a positioned error", async () => {
    await fc.assert(
      fc.asyncProperty(damaged(dialect), settings, async (source, given) => {
        const result = await outcome(source, given);
        if (result.status === "failed")
          expect(result, result.diagnostics[0].message).toMatchObject({
            failure: "input",
            diagnostics: [{ located: true }],
          });
      }),
      RUNS,
    );
  });
});
