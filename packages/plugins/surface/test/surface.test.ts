import elixir from "@dotfmt/plugin-elixir";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import surface from "../src/index.ts";

const FILE = "page.sface";

/** Rows of a name, the input, the output, and the line length. */
const examples = (rows) =>
  test.each(rows)("%s", async (_name, source, expected, lineLength) => {
    expect(await formatWith([surface], FILE, source, { surface: { layout: { lineLength } } })).toBe(expected ?? source);
  });

describe("layout", () => {
  examples([
    ["whitespace at an edge becomes a line break", "<p> tide</p>\n", "<p>\n  tide</p>\n"],
    ["none is added", "<ul><li>a</li><li>b</li></ul>"],
    ["an element that holds others stands apart", "a <b><i>c</i></b> d", "a\n<b><i>c</i></b>\nd"],
    ["an opened element ends its line", "a <b> c </b> d", "a <b>\n  c\n</b>\nd"],
    ["one blank line is kept", "\n\n<p>\n\na\n\n\n\nb\n\n</p>\n\n", "<p>\n  a\n\n  b\n</p>\n"],
    ["empty and void elements", "<Tab></Tab><hr />", "<Tab /><hr>"],
    ["comments", "<!--a-->{!--   b--}{ # c}<!--\nd-->", "<!-- a -->{!-- b --}{!-- c --}<!--\nd-->"],
    ["macros and scripts stay as typed", "<#Markdown> { <b </#Markdown>\n<script> a<b </script>"],
    ["pre keeps its whitespace", "<pre> { a }\n   <b   > c </b></pre>", "<pre> {a}\n   <b> c </b></pre>"],
    ["a style is indented as text", "<style>\na {\n    top: 0 }\n</style>", "<style>\n  a {\n  top: 0 }\n</style>"],
    [
      "branches",
      "{#if a>1} b {#elseif c} d {#else} e {/if}",
      "{#if a > 1}\n  b\n{#elseif c}\n  d\n{#else}\n  e\n{/if}",
    ],
    ["a loop with a filter", "{#for a<-b,\n a>1} c {/for}", "{#for a <- b, a > 1}\n  c\n{/for}"],
    [
      "a case",
      "{#case a}{#match 1} b {#match _} c {/case}",
      "{#case a}\n  {#match 1}\n    b\n  {#match _}\n    c\n{/case}",
    ],
    ["code follows the line length", "<p> {[first,second]} </p>", "<p>\n  {[\n    first,\n    second\n  ]}\n</p>", 10],
  ]);
});

describe("attributes", () => {
  examples([
    [
      "short forms",
      `<A b={true} c={"d"} e='f' g=1 :hook={true} :show />`,
      '<A b c="d" e="f" g="1" :hook :show={true} />',
    ],
    ["spreads", "<A { ... @b } :props={c} {= @d} />", "<A {...@b} {...c} {=@d} />"],
    ["lists without brackets", '<a class={"b",c: @d} />', '<a class={"b", c: @d} />'],
    ["such a list over lines", "<a class={\nb: 1, c: 2} />", "<a class={\n  b: 1,\n  c: 2\n} />"],
    ["one a line when too long", '<a id="first" rel>b</a>', '<a\n  id="first"\n  rel\n>b</a>', 17],
    ["indentation does not count", '<p>\n<a id="first" rel>b</a>\n</p>', '<p>\n  <a id="first" rel>b</a>\n</p>', 18],
    ["classes are trimmed", '<a class=" b " />', '<a class="b" />'],
    ["a stray quote is a name", '<a b="c" ">d</a>'],
  ]);
});

describe("where Surface would change the page", () => {
  examples([
    ["the end of the last match", "{#case a}\n  {#match _}b{/case}"],
    ["a comment before the first match", "{#case a}\n  {!-- b --}\n  {#match _}\n    c\n{/case}"],
    ["a textarea", "<textarea> a\n      b</textarea>"],
    ["values", `<a title=" b " c='"' d={"e\\"f"} />`],
    ["a string over lines", '<p>\n  <a b={f("c\n d")} />\n</p>'],
    ["comments in code", "{ # a\nb}<a c={d: 1, # e\nf: 2} />"],
    ["a comment in code that holds the end of a note", "{ # {--}}"],
    ["a backslash at the end of code", String.raw`{#if a == ?\\ }<b c={?\\ }>{?\\ }</b>{/if}`],
    ["a comment whose brace would end the code if it moved up", '{"{" # }\n}'],
    ["a conditional comment", "<!--[if mso]>a<![endif]-->"],
  ]);
});

test("sigils are formatted, and their errors placed in the Elixir file", async () => {
  const view = (line) => `def render(assigns) do\n  ~F"""\n  ${line}\n  """\nend\n`;
  expect(await formatWith([elixir, surface], "view.ex", view("<A b={ 1+2 }></A>"))).toBe(view("<A b={1 + 2} />"));
  const { diagnostics } = await outcomeWith([elixir, surface], "view.ex", view("<A b={c: 1, d: * 2} />"));
  expect(diagnostics).toMatchObject([{ severity: "error", line: 3, column: 18 }]);
});

test("a migration that Elixir's options ask for reaches a template", async () => {
  const settings = { elixir: { options: { migrateCharlistsAsSigils: true } } };
  expect(await formatWith([surface], FILE, "{f('a')}", settings)).toBe('{f(~c"a")}');
});

test("--migrate reaches the Elixir in a template", async () => {
  expect(await formatWith([surface], FILE, "{f('a')}", {}, { migrate: true })).toBe('{f(~c"a")}');
});

test.each([
  ["{#if a}\n{/for}", 2, 1, "expected {/if} for the {#if} 1 line above, but found {/for}"],
  ["{#for a <- b}{#match 1}{/for}", 1, 14, "but found {#match 1}"],
  ["a {#else}", 1, 3, "has no opening"],
  ["{#while a}", 1, 1, "expected if, unless, for or case"],
  ["{!-- a", 1, 1, "no closing"],
  ["<#Raw>a", 1, 1, "has no </#Raw>"],
])("%j is refused at its place", async (source, line, column, message) => {
  const { diagnostics } = await outcomeWith([surface], FILE, source);
  expect(diagnostics).toMatchObject([{ line, column, message: expect.stringContaining(message) }]);
});

test.each(["<p>", "{#if a}", "{", "{!--", "<#A>"])("200,000 of %s are refused at a place", async (opener) => {
  expect(await outcomeWith([surface], FILE, opener.repeat(200_000))).toMatchObject({
    failure: "input",
    diagnostics: [{ located: true }],
  });
});

test.each([
  ["a lost word", "a b", "a"],
  ["new whitespace", "<p>a</p>", "<p> a</p>"],
  ["lost whitespace", "{#if a} b{/if}", "{#if a}b{/if}"],
  ["a lost space in an empty element", "<p> </p>", "<p />"],
  ["whitespace in pre", "<pre><b> a</b></pre>", "<pre><b>  a</b></pre>"],
  ["whitespace in a macro", "<#A>b c</#A>", "<#A>b  c</#A>"],
  ["a lost comment", "{#case a}{!-- b --}{#match _}{/case}", "{#case a}{#match _}{/case}"],
  ["a comment made public", "{!-- a --}", "<!-- a -->"],
  ["a padded conditional comment", "<!--[if a]>b<![endif]-->", "<!-- [if a]>b<![endif] -->"],
  ["a changed block", "{#if a}{/if}", "{#unless a}{/unless}"],
  ["changed code", "<a b={c: 1} />", "<a b={c: 2} />"],
  ["added brackets", "<a b={c: 1} />", "<a b={[c: 1]} />"],
  ["false for true", "<a b={false} />", "<a b />"],
  ["a trimmed value", '<a b=" c" />', '<a b="c" />'],
  ["a lost marker", "<a {...b} />", "<a {b} />"],
])("the guard notices %s", async (_name, source, damaged) => {
  expect(await guardStops([surface], FILE, source, damaged)).toBe(true);
});
