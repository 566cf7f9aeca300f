import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import handlebars from "../src/index.ts";

const { format, stops } = templateRunner(handlebars, "a.txt.hbs");

test.each([
  ['{{f   a\t"b  c"  [d  e].f}}', '{{f a "b  c" [d  e].f}}'],
  ["{{f ( g  a ) b = 1}}", "{{f (g a) b=1}}"],
  ["{{#each a  as  | b  c |}}{{/each}}", "{{#each a as |b c|}}{{/each}}"],
  ["{{>  card  a}}", "{{> card a}}"],
])("%s becomes %s", async (source, spaced) => expect(await format(source)).toBe(spaced));

test.each(["{{a | b}}", "{{f true =1}}", "{{f\n  a   = 1\n  bcd = 2\n}}"])("%s stays", async (source) =>
  expect(await format(source)).toBe(source),
);

test("a name in Mustache keeps its spaces", async () => {
  const source = "{{first  name}}";
  expect(await format(source, { file: "a.txt.mustache" })).toBe(source);
  expect(await stops(source, "{{first name}}", { file: "a.txt.mustache" })).toBe(true);
  expect(await format(`${source}{{it 'is}}`)).toBe(`${source}{{it 'is}}`);
});

test.each([
  ["{{f a b}}", "{{f ab}}"],
  ["{{f a.b}}", "{{f a .b}}"],
  ["{{f @a}}", "{{f @ a}}"],
  ['{{f "a  b"}}', '{{f "a b"}}'],
  ["{{f [a  b]}}", "{{f [a b]}}"],
  ["{{f true =1}}", "{{f true=1}}"],
  ["{{#f as |a|}}{{/f}}", "{{#f as|a|}}{{/f}}"],
  ["{{! a  b }}", "{{! a b }}"],
])("the guard stops %s from becoming %s", async (source, damaged) => expect(await stops(source, damaged)).toBe(true));
