import elixir from "@dotfmt/plugin-elixir";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import surface from "../src/index.ts";

const FILE = "page.sface";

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
