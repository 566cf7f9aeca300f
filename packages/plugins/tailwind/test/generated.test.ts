import handlebars from "@dotfmt/plugin-handlebars";
import fc from "fast-check";
import Handlebars from "handlebars";
import { expect, test } from "vitest";
import { formatWith } from "../../../../test/support/format-with.ts";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import tailwind from "../src/index.ts";

const gap = fc.constantFrom("", " ", " ", "\n", "\n", "\n  ", " \n\n\t");
const classes = fc
  .shuffledSubarray(["p-4", "flex", "m-2", "hover:grid", "card", "w-"], { minLength: 1, maxLength: 4 })
  .map((names) => names.join(" "));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

const { value } = fc.letrec((tie) => ({
  value: joined(
    gap,
    fc.array(joined(tie("item"), gap), { maxLength: 4 }).map((items) => items.join("")),
  ),
  item: fc.oneof({ maxDepth: 2 }, classes, fc.constantFrom("{{x}}", "{{~x}}", "{{x~}}", "{{! c }}"), tie("block")),
  block: joined(
    fc.constantFrom("{{#if a}}", "{{~#if b}}", "{{#if b~}}", "{{#each list}}"),
    tie("value"),
    fc.constantFrom("{{else}}", "{{~else~}}"),
    tie("value"),
  ).map((text) => text + (text.startsWith("{{#each") ? "{{/each}}" : "{{/if}}")),
}));

/** The element's classes, as the real engine prints them for each kind of data. */
function classesOf(template) {
  const render = Handlebars.compile(template);
  return [{}, { a: 1, x: "x" }, { b: 1, x: "x", list: [{ a: 1 }, { x: "y" }] }].map((data) =>
    (/"([^]*)"/.exec(render(data))[1].match(/\S+/g) ?? []).sort(),
  );
}

test("an element has the same classes once they are sorted and indented", async () => {
  const keepsClasses = async (text) => {
    const source = `<div>\n<p class="${text}">a</p>\n</div>\n`;
    expect(classesOf(await formatWith([handlebars, tailwind], "a.hbs", source))).toEqual(classesOf(source));
  };
  await fc.assert(fc.asyncProperty(value, keepsClasses), fuzzSettings(150));
});
