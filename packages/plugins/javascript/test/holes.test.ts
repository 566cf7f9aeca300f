import { describe, expect, test } from "vitest";
import { formatWith, guardStops } from "../../../../test/support/format-with.ts";
import { EMBEDDING, requotingSql } from "./embedded-plugins.ts";

const PLUGINS = [...EMBEDDING, requotingSql];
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

test("a handler that speaks of a textarea says nothing of whitespace", async () => {
  expect(await format("x = html`\n<p @click=${this.textarea}>a</p>\n`")).toContain("\n  <p @click");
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
