import css from "@dotfmt/plugin-css";
import graphql from "@dotfmt/plugin-graphql";
import html from "@dotfmt/plugin-html";
import markdown from "@dotfmt/plugin-markdown";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops } from "../../../../test/support/format-with.ts";
import javascript from "../src/index.ts";

const requoting = {
  name: "sql",
  features: () => ({ sigils: ["sql"] }),
  format: (source) => source.replaceAll("'", '"').replaceAll(/\((\w+)\)/g, "$1"),
  structure: (source) => ({ type: "query", value: source.replaceAll(/['"()]/g, "") }),
};
const PLUGINS = [javascript, html, css, graphql, markdown, requoting];
const format = (source) => formatWith(PLUGINS, "a.tsx", source);

describe("a hole in a script is any text", () => {
  test.each([
    "f('${a}')",
    "b = (${a}) * 2",
    "b = {'${a}': 1}",
    "b = {${a}}",
    "b = [${a},]",
    "b = new ${a}",
    "b = ${a}+1.50",
    "${a}",
    "class B {${a}}",
    "b = 1\n  ${a}",
  ])("%s stays, and its neighbours are formatted", async (statement) => {
    expect(await format(`x = /* js */ \`\n  let   y=1;;\n  y++\n  ${statement}\n  let   z\n  f( z )\n\`;\n`)).toMatch(
      `\n  ${statement}\n  let`,
    );
    const page = await format(
      `x = html\`\n<script>\nlet   y=1;\ny++;\n${statement.replace("\n  ", "\n")}\n</script>\n\`;\n`,
    );
    expect(page).toContain("let y = 1;");
    expect(page.replaceAll(/\n +/g, "\n  ")).toContain(`\n  ${statement}\n`);
  });

  test("only the innermost statement stays", async () => {
    expect(await format("x = /* js */ `\nif(a){\nf('${b}');\ng('c')}\n`")).toBe(
      "x = /* js */ `\n  if (a) {\n    f('${b}');\n    g(\"c\");\n  }\n`;\n",
    );
  });
});

test.each([
  "[a=${b}] { c: d }",
  "a { b: '${c}' }",
  "a { b: calc(${c}*2) }",
  "a { b: ${c}+${d} }",
  "a { b: ${c}/1.50 }",
])("in a style sheet, the text around the hole of %s stays", async (rule) => {
  const [kept] = /[^\s:]*\$\S*/.exec(rule);
  for (const template of [`css\`${rule} e{f:g}\``, `html\`\n<style>${rule} e{f:g}</style>\n\``]) {
    const output = await format(`x = ${template}`);
    expect(output).toContain(kept);
    expect(output).toContain("f: g;");
  }
});

test("words in camel case keep it", async () => {
  expect(await format("x = styled.View`marginTop:1px;COLOR:red;@media (minWidth: 1px){WebkitFlex:1}`")).toBe(
    "x = styled.View`\n  marginTop: 1px;\n  color: red;\n  @media (minWidth: 1px) {\n    WebkitFlex: 1;\n  }\n`;\n",
  );
});

test.each([
  ["an expression", "x = /* js */ `a+b`;\n"],
  ["an object", "x = /* js */ `{a:1}`;\n"],
  ["a quoted hole in another language", "x = sql`select 'a ${b} c'`;\n"],
  ["a hole in parentheses in another language", "x = sql`where a in (${b})`;\n"],
  ["rows of a table", "x = md`\n|a|b|\n|-|-|\n${rows}\n`;\n"],
  ["items of a list", "x = md`\n* a\n\n${items}\n`;\n"],
  ["a block string", 'x = gql`{a(b:"""${c}""")}`;\n'],
  ["a hole that opens a pre", 'x = html`\n${a ? "<pre>" : ""}\nb\n`;\n'],
  ["a name that opens a pre", 'const a = "<pre>";\nx = html`\n${a}\nb\n`;\n'],
  ["the end of a pre", "x = html`\na\n</pre>\n`;\n"],
  ["a class list that says so", 'x = html`\n<p class=${a ? "whitespace-pre" : ""}>\nb\n</p>\n`;\n'],
  ["a style object that says so", 'x = html`\n<p style=${f({ whiteSpace: "pre" })}>\nb\n</p>\n`;\n'],
  [
    "a class that the file styles",
    'y = css`\n  .a {\n    white-space: pre;\n  }\n`;\nx = html`\n<p class="a">\nb\n</p>\n`;\n',
  ],
  ["a template in a pre", "x = html`<pre>${html`<b>\nc\n</b>`}</pre>`;\n"],
  ["a pre that loses its margin", 'import { html } from "common-tags";\nx = html`\n<pre>\nb</pre>\n`;\n'],
  ["a value that is indented like its hole", 'import { html } from "common-tags";\nx = html`\n<p>\n${a}\n</p>\n`;\n'],
])("a template stays as typed with %s", async (_what, source) => {
  expect(await format(`${source}let   z`)).toBe(`${source}let z;\n`);
});

test("a handler that speaks of a textarea says nothing of whitespace", async () => {
  expect(await format("x = html`\n<p @click=${this.textarea}>a</p>\n`")).toContain("\n  <p @click");
});

test("Markdown away from a hole is formatted", async () => {
  expect(await format("x = md`\n# ${a}\n\n* b\n`")).toBe("x = md`\n# ${a}\n\n- b\n`;\n");
});

describe("whitespace that htm would read otherwise", () => {
  const template = `x = html\`\n<span class="${"a".repeat(70)}" id="b"> and \${c} </span><b>d</b>\n\`;\n`;

  test.each([
    'import { html } from "htm/preact";\n',
    'import "lit";\nconst html = htm.bind(h);\n',
    'import { html } from "./helpers.js";\n',
    "",
  ])("stays after %j, and the rest is laid out", async (head) => {
    const output = await format(head + template);
    expect(output).toContain("> and ${c} </span>");
    expect(output).toContain("\n  <span");
  });

  test("does not part the slash after a hole from its bracket", async () => {
    expect(await format("x = html`\n<img\nid=${a} src=${b}/>\n`")).toBe(
      "x = html`\n  <img\n    id=${a}\n    src=${b}/>\n`;\n",
    );
  });

  test.each(['import { html } from "lit";\n', "y = html`<a @click=${b}></a>`;\n"])("is free after %j", async (head) => {
    expect(await format(head + template)).toMatch(/\$\{c\}\n *<\/span>/);
  });
});

test.each([
  ["other quotes in a script", "html`<script>f('${a}');</script>`", 'html`<script>f("${a}");</script>`'],
  ["lost parentheses", "/* js */ `b = (${a});`", "/* js */ `b = ${a};`"],
  ["a semicolon before a hole", "/* js */ `let b = 1\n${a};`", "/* js */ `let b = 1;\n${a};`"],
  ["other quotes in a style sheet", "html`<style>a{b:'${c}'}</style>`", 'html`<style>a{b:"${c}"}</style>`'],
  ["quotes added in a selector", "css`[a=${b}]{}`", 'css`[a="${b}"]{}`'],
  ["a property in lower case", "css`marginTop: 1px;`", "css`margintop: 1px;`"],
  ["a line break for a space", "html`<b>a</b> <i>c</i>`", "html`<b>a</b>\n<i>c</i>`"],
  ["a slash parted from its bracket", "html`<img src=${a}/>`", "html`<img src=${a}/\n>`"],
  ["other quotes in a query", "sql`'${a}'`", 'sql`"${a}"`'],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops(PLUGINS, "a.js", source, damaged)).toBe(true);
  expect(await guardStops(PLUGINS, "a.js", source, `${source};\n`)).toBe(false);
});
