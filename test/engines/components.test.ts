import { createRequire } from "node:module";
import javascript from "@dotfmt/plugin-javascript";
import svelte from "@dotfmt/plugin-svelte";
import vue from "@dotfmt/plugin-vue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { componentFile } from "../support/single-file-generator.ts";
import { formatWith } from "../support/format-with.ts";
import { fuzzSettings } from "../support/fuzz-settings.ts";
import { pageText } from "./page-text.ts";

const require = createRequire(import.meta.url);
const DATA = { n: 2, list: ["x", "y"] };

function renderVue(source, compilerOptions) {
  const { createSSRApp } = require("vue");
  const template = source.slice(source.indexOf(">") + 1, source.lastIndexOf("</template>"));
  const components = { Card: { template: "(<slot />)" } };
  const app = createSSRApp({ template, compilerOptions, components, data: () => DATA });
  return require("vue/server-renderer").renderToString(app);
}

/** Runs a compiled component, whose one import is its runtime. */
function evaluate(code, runtime) {
  const body = code
    .replace(/import (?:\* as )?([^]*?) from ["'].*?["'];/, "const $1 = runtime;")
    .replace("export default", "return");
  return new Function("runtime", body)(runtime);
}

async function renderSvelte(source, options) {
  const runtime = await import("svelte/internal/server");
  const build = (text) =>
    evaluate(require("svelte/compiler").compile(text, { generate: "server", ...options }).js.code, runtime);
  return runtime.render(build(source), { props: { ...DATA, Card: build("(<slot />)") } }).body;
}

async function renderSvelte4(source) {
  const runtime = await import("svelte4/internal");
  const build = (text) => evaluate(require("svelte4/compiler").compile(text, { generate: "ssr" }).js.code, runtime);
  return build(source).render({ ...DATA, Card: build("(<slot />)") }).html;
}

// The compilers mark their own places with comments, and Svelte 4 hashes the source of a static element.
const MARKS = /<!--[^]*?-->| data-svelte-h="[^"]*"/g;
// A browser drops a space at either end of a line, also inside inline elements.
const AT_LINE_END = / (?=(?:<\/?(?:span|em|b|i|u)\b[^>]*>| )*¶)|(?<=¶(?:<\/?(?:span|em|b|i|u)\b[^>]*>| )*) /g;

const shown = (html) => pageText(html.replaceAll(MARKS, "")).replaceAll(AT_LINE_END, "");

test.each([
  ["Vue, condensing", vue, (source) => renderVue(source, { whitespace: "condense", comments: false })],
  ["Vue, with comments", vue, (source) => renderVue(source, { whitespace: "condense", comments: true })],
  ["Vue, preserving", vue, (source) => renderVue(source, { whitespace: "preserve", comments: false })],
  ["Svelte 5", svelte, (source) => renderSvelte(source, {})],
  ["Svelte 5, preserving", svelte, (source) => renderSvelte(source, { preserveWhitespace: true })],
  ["Svelte 4", svelte, renderSvelte4],
])("%s shows the same page before and after", async (_name, plugin, render) => {
  const property = fc.asyncProperty(componentFile(plugin.name), fc.constantFrom(30, 80), async (source, lineLength) => {
    const settings = { [plugin.name]: { layout: { lineLength } } };
    const output = await formatWith([plugin, javascript], `a.${plugin.name}`, source, settings);
    expect(output).not.toBe(source);
    expect(shown(await render(output))).toEqual(shown(await render(source)));
  });
  await fc.assert(property, fuzzSettings(150));
});

test("the comparison sees the space that Vue drops at a line break", async () => {
  const [spaced, broken] = [" ", "\n"].map((gap) => renderVue(`<template><b>a</b>${gap}<b>b</b></template>`, {}));
  expect(shown(await spaced)).not.toEqual(shown(await broken));
});
