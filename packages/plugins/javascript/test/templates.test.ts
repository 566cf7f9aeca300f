import css from "@dotfmt/plugin-css";
import graphql from "@dotfmt/plugin-graphql";
import html from "@dotfmt/plugin-html";
import markdown from "@dotfmt/plugin-markdown";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import javascript from "../src/index.ts";

const sqlThat = (format) => ({
  name: "sql",
  features: () => ({ sigils: ["sql"] }),
  format,
  structure: (source) => ({ type: "query", value: source.toLowerCase().replaceAll(/\s+/g, " ").trim() }),
});
const PLUGINS = [javascript, html, css, graphql, markdown, sqlThat((source) => source.replaceAll("select", "SELECT"))];
const format = (source, options) => formatWith(PLUGINS, "a.ts", source, { javascript: { options } });

describe("what picks the plugins", () => {
  test.each([
    "sql`select 1`",
    "sql<Row>`select 1`",
    "/* SQL */ `select 1`",
    "db.query`select 1`",
    "orm.a(b).c`select 1`",
  ])("%s", async (code) => {
    expect(await format(`a = ${code};\n`, { tags: { "db.query": "sql", "orm.*": "sql" } })).toBe(
      `a = ${code.replace("select", "SELECT")};\n`,
    );
  });

  test.each([
    "a = other`select 1`;\n",
    "a = `select 1`;\n",
    "a = styled.sql`b:c;`;\n",
    "// prettier-ignore\na = sql`select 1`;\n",
    "a = css`b:hover`;\n",
    'a = html`<p   title=\\"b  c\\">`;\n',
    "a = html`<p   >b\\nc</p>`;\n",
    "f(() => {\n  a = html`<pre   >\nb\n`;\n});\n",
  ])("%j stays as typed", async (source) => expect(await format(source, { tags: { "styled.*": "" } })).toBe(source));
});

test.each([
  [
    "a styled component, with holes as statements, names, values and in strings",
    "a = styled(B).attrs({})`${c};\n${d}\n${E}:hover &{${f}:-${g}px}\n// h\ncontent:'${i}'`",
    "a = styled(B).attrs({})`\n  ${c};\n  ${d}\n  ${E}:hover & {\n    ${f}: -${g}px;\n  }\n  // h\n  content: '${i}';\n`;\n",
  ],
  ["keyframes", "a = keyframes`from,5%{b:c}`", "a = keyframes`\n  from,\n  5% {\n    b: c;\n  }\n`;\n"],
  [
    "a query with fragments",
    "a = gql`{b{...C}}\n${C}`",
    "a = gql`\n  {\n    b {\n      ...C\n    }\n  }\n  ${C}\n`;\n",
  ],
  [
    "Lit's bindings and a computed name",
    "a = html`\n<${B}   .someProp=${c} @myEvent=${d} ?isOn=${e}></${B}>\n`",
    "a = html`\n  <${B} .someProp=${c} @myEvent=${d} ?isOn=${e}></${B}>\n`;\n",
  ],
  [
    "escapes",
    "a = html`\n<p>\\`\\${b}\\` \\\\ \\u00A0 \\$</p>\n`",
    "a = html`\n  <p>\\`\\${b}\\` \\\\ \\u00A0 \\$</p>\n`;\n",
  ],
  [
    "templates in holes",
    "a = html`\n<ul>\n${b.map(c=>{return html`\n<li>${c}</li>\n`})}\n</ul>\n`",
    "a = html`\n  <ul>\n    ${b.map((c) => {\n      return html`\n        <li>${c}</li>\n      `;\n    })}\n  </ul>\n`;\n",
  ],
  [
    "a pre, which does not move with the code",
    "{a = html`\n<div>\n<pre>b\n c</pre>\n</div>\n`}",
    "{\n  a = html`\n    <div>\n      <pre>b\n c</pre>\n    </div>\n  `;\n}\n",
  ],
  [
    "a body that moves with the code",
    "{a = sql`\nselect 1\n from b\n`}",
    "{\n  a = sql`\n    SELECT 1\n     from b\n  `;\n}\n",
  ],
  ["a string that does not", "{a = sql`select 'b\nc'`}", "{\n  a = sql`SELECT 'b\nc'`;\n}\n"],
  ["Markdown, which keeps its margin", "{a = md`\n* b\n* c\n`}", "{\n  a = md`\n- b\n- c\n  `;\n}\n"],
  ["text that looks like a placeholder", "a = sql`select qz0x, ${b}`", "a = sql`SELECT qz0x, ${b}`;\n"],
])("formats %s", async (_what, source, expected) => expect(await format(source)).toBe(expected));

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
