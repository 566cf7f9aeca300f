import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import markdown from "@dotfmt/plugin-markdown";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import vue from "../src/index.ts";

const ALL = [vue, javascript, css];
const inTemplate = (markup) => `<template>${markup}</template>\n`;

test.each([
  ["a space between elements becomes a line break", "<b>a</b> <b>b</b>", "<b>a</b>\n<b>b</b>"],
  ["a line break, which `preserve` keeps, is added", "<b>a</b><b>b</b>", "<b>a</b>\n<b>b</b>"],
  ["a slot gains a space", "<A><template #a>b</template></A>", "<A><template #a> b</template></A>"],
  ["a block that may be absent gains a space", 'a<p v-if="b" />c', 'a <p v-if="b" />c'],
  ["an inline div gains a space", 'a<div class="inline-block" />', 'a <div class="inline-block" />'],
  ["a space hides behind a comment", "<b><!-- a -->b</b>", "<b> <!-- a -->b</b>"],
  ["a pre is respaced", "<pre><b>a  b</b></pre>", "<pre><b>a b</b></pre>"],
  ["a blank pre is emptied", "<pre>  </pre>", "<pre></pre>"],
  ["text under v-pre is formatted", "<b v-pre>{{a+b}}</b>", "<b v-pre>{{ a + b }}</b>"],
  ["v-pre is lost", "<b v-pre>a</b>", "<b>a</b>"],
  ["a comment is lost", "<!-- a --><b />", "<b />"],
  ["a modifier is lost", '<a @click.stop="b" />', '<a @click="b" />'],
  ["a handler becomes a statement", '<a @click="b" />', '<a @click="b;" />'],
  ["parentheses are lost", "{{ (a + b) * c }}", "{{ a + b * c }}"],
  ["an operator becomes a filter of Vue 2", "{{ a || (b | c) }}", "{{ a || b | c }}"],
  ["a comment in code is lost", "{{ a /* b */ }}", "{{ a }}"],
  ["a string is respaced", "<a :b=\"'c  d'\" />", "<a :b=\"'c d'\" />"],
  ["a loop's names are swapped", '<a v-for="(b, c) in d" />', '<a v-for="(c, b) in d" />'],
  ["attributes are swapped", '<a b="1" v-bind="c" />', '<a v-bind="c" b="1" />'],
  ["a style loses a space", '<a style="margin: 1 -2" />', '<a style="margin: 1-2" />'],
])("the guard notices when %s", async (_name, source, damaged) =>
  expect(await guardStops(ALL, "a.vue", inTemplate(source), inTemplate(damaged))).toBe(true),
);

test.each([
  ["<script>a(1)</script>", "<script>a(2)</script>"],
  ["<style>a b{top:0}</style>", "<style>ab{top:0}</style>"],
  ["<style scoped></style>", "<style></style>"],
  ["<docs>a  b</docs>", "<docs>a b</docs>"],
  ['<template lang="pug">\na\n b</template>', '<template lang="pug">\na\nb</template>'],
  ...[".a{white-space:pre}", "p{&:hover{white-space:pre}}"].map((rule) =>
    ["b  c", "b c"].map((text) => `${inTemplate(`<p class="a">${text}</p>`)}<style>${rule}</style>`),
  ),
])("the guard notices damage to %j", async (source, damaged) =>
  expect(await guardStops(ALL, "a.vue", source, damaged)).toBe(true),
);

test("without their plugins, scripts and styles stay as typed", async () =>
  expect(await formatWith([vue], "a.vue", `${inTemplate("{{a+b}}")}<script>a( 1 )</script>\n`)).toBe(
    `${inTemplate("{{ a + b }}")}<script>a( 1 )</script>\n`,
  ));

test("a script that is ignored stays as typed", async () => {
  const source = "<!-- prettier-ignore -->\n<script>a( 1 )</script>\n";
  expect(await formatWith(ALL, "a.vue", source)).toBe(source);
});

test("a fence is formatted", async () =>
  expect(await formatWith([markdown, ...ALL], "a.md", "```vue\n<script>a( 1 )</script>\n```\n")).toBe(
    "```vue\n<script>\na(1);\n</script>\n```\n",
  ));

test.each([
  ["an element that is not closed", inTemplate("\n  <div>"), { line: 2, column: 3 }],
  ["deep markup", inTemplate("<b>".repeat(5000) + "</b>".repeat(5000)), { line: 1 }],
  ["deep code", inTemplate(`{{ ${"[".repeat(50_000)}${"]".repeat(50_000)} }}`), { line: 1 }],
])("%s is an error with a place", async (_name, source, place) =>
  expect(await outcomeWith(ALL, "a.vue", source)).toMatchObject({
    failure: "input",
    diagnostics: [{ located: true, ...place }],
  }),
);
