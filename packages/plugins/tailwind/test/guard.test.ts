import django from "@dotfmt/plugin-django";
import heex from "@dotfmt/plugin-heex";
import jinja from "@dotfmt/plugin-jinja";
import { expect, test } from "vitest";
import { guardStops } from "../../../../test/support/format-with.ts";
import tailwind from "../src/index.ts";

const FILES = new Map([
  [django, "a.html"],
  [jinja, "a.html.jinja"],
  [heex, "a.heex"],
]);

const stops = (plugin, source, damaged, others = [tailwind]) =>
  guardStops([plugin, ...others], FILES.get(plugin), `<p ${source}></p>`, `<p ${damaged}></p>`);

test.each([
  ["a lost class", django, 'class="a b c"', 'class="b a"'],
  ["a lost duplicate", django, 'class="a b a"', 'class="a b"'],
  [
    "a class moved into a branch",
    django,
    'class="a b {% if x %} c d {% endif %}"',
    'class="a c {% if x %} b d {% endif %}"',
  ],
  ["a class moved off a tag", django, 'class="a b c-{{ x }}"', 'class="c- a b{{ x }}"'],
  ["a class moved off a tag that trims", jinja, 'class="a b c- {{- x }}"', 'class="c- a b {{- x }}"'],
  [
    "a class moved off a line break that may be trimmed",
    jinja,
    'class="a{% if x %}\nb c d{% endif %}"',
    'class="a{% if x %}\nc b d{% endif %}"',
  ],
  ["another attribute's words", django, 'title="a b"', 'title="b a"'],
  ["a class moved to another string", heex, 'class={["a b", @x && "c d"]}', 'class={["a c", @x && "b d"]}'],
  ["a string that is compared", heex, 'class={[@x == "a b" && "c"]}', 'class={[@x == "b a" && "c"]}'],
  ["a string that is passed on", heex, 'class={f("a b")}', 'class={f("b a")}'],
  ["a class moved off an interpolation", heex, 'class={"a b-#{@x}"}', 'class={"b- a#{@x}"}'],
  ["a class moved off a concatenation", heex, 'class={"a b-" <> @x}', 'class={"b- a" <> @x}'],
])("the guard stops %s", async (_, plugin, source, damaged) => {
  expect(await stops(plugin, source, damaged)).toBe(true);
});

test.each([django, heex])("in $name, the order of classes counts unless a plugin sorts them", async (plugin) => {
  expect(await stops(plugin, 'class="a b"', 'class="b a"')).toBe(false);
  expect(await stops(plugin, 'class="a b"', 'class="b a"', [])).toBe(true);
});
