import fc from "fast-check";
import { expect, test } from "vitest";
import { formatWith, outcomeWith } from "../../../../test/support/format-with.ts";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import css from "../src/index.ts";
import { tokenize } from "../src/tokenize.ts";

const gap = fc.constantFrom("", " ", "\n  ");
const listOf = (separators, ...items) =>
  fc
    .tuple(fc.array(fc.constantFrom(...items), { minLength: 1, maxLength: 5 }), fc.constantFrom(...separators))
    .map(([all, separator]) => all.join(separator));
const selector = listOf(
  [" ", ">", " + ", ",", "\n"],
  "A",
  ".b-C",
  "#D",
  "[e=f]",
  "a:HOVER",
  ":not(g,h i)",
  "j::before",
  ":nth-child(2N+1)",
  ".k\\:l",
);
const value = listOf(
  [" ", ",", " / "],
  "0.50PX",
  "-1E3",
  "#ABC",
  "'m\"'",
  "url(n//o)",
  "calc(1px + 2%*3)",
  "var(--P,q)",
  "auto",
);
const { sheet } = fc.letrec((tie) => ({
  sheet: fc.array(tie("rule"), { maxLength: 3 }).map((rules) => rules.join("")),
  rule: fc.oneof(
    { maxDepth: 3 },
    fc.constant("/* r\n s */"),
    fc
      .tuple(selector, gap, fc.array(value, { maxLength: 3 }))
      .map(([head, space, values]) => `${head}${space}{${values.map((one) => `t:${space}${one}`).join(";")}}`),
    tie("sheet").map((inner) => `@media (min-width:1px) and (u:v){${inner}}`),
  ),
}));
const syntax = fc.constantFrom("css", "scss", "less");

test("the tokens are the source, and formatting is equivalent and stable at any width", async () => {
  const property = fc.asyncProperty(
    sheet,
    syntax,
    fc.integer({ min: 10, max: 120 }),
    async (source, name, lineLength) => {
      expect(
        tokenize(source, name)
          .map(({ text }) => text)
          .join(""),
      ).toBe(source);
      await formatWith([css], `a.${name}`, source, { css: { layout: { lineLength } } });
    },
  );
  await fc.assert(property, fuzzSettings(300));
});

test("damaged input gives a result or an error with a place", async () => {
  const property = fc.asyncProperty(
    sheet,
    syntax,
    fc.nat(),
    fc.constantFrom("", ..."{}()'\"\\;@#", "/*"),
    async (source, name, seed, scrap) => {
      const at = seed % (source.length + 1);
      const outcome = await outcomeWith([css], `a.${name}`, source.slice(0, at) + scrap + source.slice(at + 1));
      expect(outcome.failure !== "input" || outcome.diagnostics[0].located).toBe(true);
    },
  );
  await fc.assert(property, fuzzSettings(300));
});
