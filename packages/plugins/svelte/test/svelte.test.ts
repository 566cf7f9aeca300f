import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import markdown from "@dotfmt/plugin-markdown";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import svelte from "../src/index.ts";

const ALL = [svelte, javascript, css];

test.each([
  ["a space is added between elements", "<b>a</b><b>b</b>", "<b>a</b> <b>b</b>"],
  ["an edge that Svelte 4 keeps gains a space", "a<b>c</b>", "a<b> c</b>"],
  ["a pre is respaced", "<pre>{#if a}b  c{/if}</pre>", "<pre>{#if a}b c{/if}</pre>"],
  ["preserved text is respaced", ...["a  b", "a b"].map((text) => `<svelte:options preserveWhitespace />${text}`)],
  ["a code block is respaced", "<CodeBlock>a\n  b</CodeBlock>", "<CodeBlock>a b</CodeBlock>"],
  ["a pre by another name is respaced", '<Text as="pre">a  b</Text>', '<Text as="pre">a b</Text>'],
  ["Svelte 4 would join a loop's rounds", "<p>{#each a as b}c {/each}</p>", "<p>{#each a as b}c {/each} </p>"],
  ["a loop's body changes", "{#each a as b}c{/each}", "{#each a as b}d{/each}"],
  ["a key is lost", "{#each a as b (b)}c{/each}", "{#each a as b}c{/each}"],
  ["a later test changes", "{#if a}b{:else if c}d{/if}", "{#if a}b{:else if e}d{/if}"],
  ["a branch changes its kind", "{#await a then b}c{/await}", "{#await a catch b}c{/await}"],
  ["a value becomes markup", "{a}", "{@html a}"],
  ["a modifier is lost", "<a on:click|once={b}></a>", "<a on:click={b}></a>"],
  ["a comment in code is lost", "<a b={c /* d */}></a>", "<a b={c}></a>"],
  ["a component's class is respaced", '<A class="b  c" />', '<A class="b c" />'],
  ["two classes are joined", '<a class="b {c}"></a>', '<a class="b{c}"></a>'],
  ["a tag in a string changes", "{'<style>a</style>'}", "{'<style>b</style>'}"],
  ["a script's string is indented", "<script>a(`\nb`)</script>", "<script>a(`\n  b`)</script>"],
  ["a script leaves the module", "<script module></script>", "<script></script>"],
  ["a style changes", "<style>a{top:0}</style>", "<style>a{top:1px}</style>"],
  ["Pug is indented", '<template lang="pug">\na\nb</template>', '<template lang="pug">\na\n b</template>'],
])("the guard notices when %s", async (_name, source, damaged) =>
  expect(await guardStops(ALL, "a.svelte", source, damaged)).toBe(true),
);

test("without their plugins, scripts and styles stay as typed", async () =>
  expect(await formatWith([svelte], "a.svelte", "<script>a( 1 )</script>\n{a+b}")).toBe(
    "<script>a( 1 )</script>\n\n{a + b}\n",
  ));

test("shorthands can be turned off", async () =>
  expect(await formatWith(ALL, "a.svelte", "<A {b} />\n", { svelte: { options: { allowShorthand: false } } })).toBe(
    "<A b={b} />\n",
  ));

test("a fence is formatted", async () =>
  expect(await formatWith([markdown, ...ALL], "a.md", "```svelte\n<p>{a+b}</p>\n```\n")).toBe(
    "```svelte\n<p>{a + b}</p>\n```\n",
  ));

test.each([
  ["a block that is not closed", "\n  {#if a}", { line: 2, column: 3 }],
  ["deep markup", "<b>".repeat(500) + "</b>".repeat(500), { line: 1 }],
])("%s is an error with a place", async (_name, source, place) =>
  expect(await outcomeWith(ALL, "a.svelte", source)).toMatchObject({
    failure: "input",
    diagnostics: [{ located: true, ...place }],
  }),
);
