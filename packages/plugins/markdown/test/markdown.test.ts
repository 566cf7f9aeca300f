import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import markdown from "../src/index.ts";
import { parseRemembered } from "../src/printer/compare.ts";

const PLUGINS = [markdown, javascript, css, elixir];

test.each([
  [
    "prose",
    "---\na:   1\n---\n* *b*\n* [X] __c__\n\n|d|\n|:-|\n|e|\n",
    "---\na:   1\n---\n\n- _b_\n- [x] **c**\n\n| d   |\n| :-- |\n| e   |\n",
  ],
  [
    "a fence in a list in a quote",
    "> 1. a\n>\n>    ~~~JS title\n>    b=1\n>\n>    c=2\n>    ~~~\n",
    "> 1. a\n>\n>    ```JS title\n>    b = 1;\n>\n>    c = 2;\n>    ```\n",
  ],
  ["a fence in a footnote", "[^a]: b\n\n    ```js\n    c=1\n    ```\n", "[^a]: b\n\n    ```js\n    c = 1;\n    ```\n"],
  ["a fence that is never closed", "```js\na=1", "```js\na = 1;\n```\n"],
  ["an empty fence", "*a*\n\n~~~\n~~~\n", "_a_\n\n```\n```\n"],
  ["a region in a fence", "```js\ncss`a:b;`\n```\n", "```js\ncss`a: b;`;\n```\n"],
  ["around code that nobody claims", "* a\n\n```diff\n+ b  \n \n```\n", "- a\n\n```diff\n+ b  \n \n```\n"],
  ["around an admonition of MkDocs", '* a\n\n!!! note "b"\n    c\n\n*d*\n', '- a\n\n!!! note "b"\n    c\n\n_d_\n'],
  ["around tabs of MkDocs", '=== "a"\n    b\n=== "c"\n    d\n\n*e*\n', '=== "a"\n    b\n=== "c"\n    d\n\n_e_\n'],
  ...[
    ["Jekyll's highlight", "{% highlight py %}\nif a:\n    b\n\n__c__\n{% endhighlight %}"],
    ["a paired shortcode of Hugo", "{{< chart x >}}\na:\n  b: 1\n\n\n* c\n{{< /chart >}}"],
    ["kramdown's attributes for a list", "- b\n{: .c}"],
  ].map(([what, kept]) => [`around ${what}`, `*a*\n\n${kept}\n\n*d*\n`, `_a_\n\n${kept}\n\n_d_\n`]),
  ["around a shortcode in a paragraph", "*a*\n{{< b >}}*c*{{< /b >}}\n*d*\n", "_a_\n{{< b >}}*c*{{< /b >}}\n_d_\n"],
  ["after a shortcode that is not paired", "{{< a >}}\n\n* b\n", "{{< a >}}\n\n- b\n"],
  ["around a block that oxfmt would misread", "* a\n\nb\\\n:::c\nd\n:::\n\n*e*\n", "- a\n\nb\\\n:::c\nd\n:::\n\n_e_\n"],
  [
    "around ignored fences",
    "<!-- prettier-ignore -->\n```js\na=1\n```\n\n```js\nb=1\n```\n",
    "<!-- prettier-ignore -->\n```js\na=1\n```\n\n```js\nb = 1;\n```\n",
  ],
])("formats %s", async (_what, source, expected) => expect(await formatWith(PLUGINS, "a.md", source)).toBe(expected));

test("wraps prose on request", async () => {
  const settings = { markdown: { options: { proseWrap: "always" }, layout: { lineLength: 10 } } };
  expect(await formatWith(PLUGINS, "a.md", "one two three four\n", settings)).toBe("one two\nthree four\n");
});

test("formats the sigil M, in a heredoc or on one line", async () => {
  expect(await formatWith(PLUGINS, "a.ex", '~M"""\n* a\n"""\n\n~M"*b*"\n')).toBe('~M"""\n- a\n"""\n\n~M"_b_"\n');
});

test("a fence that does not parse stays, with a note at its place in the source", async () => {
  const outcome = await outcomeWith(PLUGINS, "a.md", "a\n\n\n\n> ```js\n> b  = = 1\n> ```\n");
  expect(outcome).toMatchObject({
    output: "a\n\n> ```js\n> b  = = 1\n> ```\n",
    diagnostics: [{ severity: "note", line: 6, column: 8 }],
  });
});

test("a result that would close its fence is not used", async () => {
  const fencing = { name: "fencing", features: () => ({ sigils: ["a"] }), format: () => "```\n" };
  expect(await formatWith([markdown, fencing], "a.md", "```a\nb\n```\n")).toBe("```a\nb\n```\n");
});

test.each([
  ["a changed word", "a b", "ab"],
  ["changed inline code", "`a  b`", "`a b`"],
  ["a changed address", "[a](b)", "[a](c)"],
  ["a changed definition that nothing uses", "[a]: b", "[a]: c"],
  ["a dropped comment", "a\n\n<!-- b -->", "a"],
  ["a changed comment that is a definition", "[//]: # (a)\n[//]: # (b)", "[//]: # (a)\n[//]: # (c)"],
  ["a lost line break", "a  \nb", "a\nb"],
  ["a list made loose", "- a\n- b", "- a\n\n- b"],
  ["another first number", "2. a", "1. a"],
  ["an item that leaves its list", "- a\n  - b", "- a\n- b"],
  ["another heading level", "# a", "## a"],
  ["another alignment", "|a|\n|:-|", "|a|\n|-:|"],
  ["changed front matter", "---\na: 1\n---", "---\na: 2\n---"],
  ["a changed literal in a fence", "```js\na(1)\n```", "```js\na(2)\n```"],
  ["whitespace in a fence that nobody claims", "```text\na \n```", "```text\na\n```"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops(PLUGINS, "a.md", source, damaged)).toBe(true);
  expect(await guardStops(PLUGINS, "a.md", source, `${source}\n`)).toBe(false);
});

test("the guard stops a printer that alters the parse it remembers", async () => {
  const format = (source) => {
    parseRemembered(source).blocks[0][1].children[0].content = "altered";
    return "altered\n";
  };
  const outcome = await outcomeWith([{ ...markdown, format }], "a.md", "remembered\n");
  expect(parseRemembered("remembered\n").blocks[0][1].children[0].content).toBe("altered");
  expect(outcome).toMatchObject({ status: "failed", failure: "equivalence" });
});
