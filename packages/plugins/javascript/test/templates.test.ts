import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import javascript from "../src/index.ts";
import { capitalSql, EMBEDDING, sqlThat } from "./embedded-plugins.ts";

const PLUGINS = [...EMBEDDING, capitalSql];

test.each([
  ["drops", (text) => text.replace(/qz0\w*/, "")],
  ["repeats", (text) => text.replace(/qz0\w*?x/, "$& $&")],
  ["reorders", (text) => text.split(",").reverse().join(",")],
  ["parts a word from", (text) => text.replace("t_", "t_ ")],
  ["changes the case of", (text) => text.toUpperCase()],
])("a template stays as typed when its plugin %s a hole", async (_damage, damage) => {
  const source = "a = sql`select t_${b},${c}`;\n";
  expect(await formatWith([javascript, sqlThat(damage)], "a.js", source)).toBe(source);
});

test("a syntax error in a template is a warning at its place in the source", async () => {
  const outcome = await outcomeWith(PLUGINS, "a.js", "let a=1;let b=2\n\n\n\nc = css`\n  d { e: f;\n`");
  expect(outcome).toMatchObject({ status: "changed", diagnostics: [{ severity: "warning", line: 6, column: 5 }] });
});

test.each([
  ["a hole moved to another element", "html`<a>${b}</a><i></i>`", "html`<a></a><i>${b}</i>`"],
  ["swapped holes", "html`<a>${b} ${c}</a>`", "html`<a>${c} ${b}</a>`"],
  ["a hole parted from its unit", "css`a: ${b}px;`", "css`a: ${b} px;`"],
  ["a mixin moved past a declaration", "css`${a}; b: c;`", "css`b: c; ${a};`"],
  ["a mixin's lost semicolon", "css`${a};\nb: c;`", "css`${a}\nb: c;`"],
  ["other quotes around a hole", "css`a: '${b}';`", 'css`a: "${b}";`'],
  ["a changed literal", "css`a: 1px;`", "css`a: 2px;`"],
  ["a dropped comment", "gql`{ a # b\n}`", "gql`{ a }`"],
  ["a respelled escape", "html`<a>\\u00a0</a>`", "html`<a>\\u00a1</a>`"],
  ["an indented pre", "html`\n<pre>\na</pre>\n`", "html`\n  <pre>\n  a</pre>\n`"],
  ["whitespace in a template that nobody claims", "other`a b`", "other`a  b`"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops(PLUGINS, "a.js", source, damaged)).toBe(true);
  expect(await guardStops(PLUGINS, "a.js", source, `${source};\n`)).toBe(false);
});
