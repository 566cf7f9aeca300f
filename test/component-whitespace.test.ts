import heex from "@dotfmt/plugin-heex";
import surface from "@dotfmt/plugin-surface";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops } from "./support/format-with.ts";

const BODY = " {@a}  <b> b\n      c </b>\n\n\n";

describe.each([
  ["page.heex", heex, ".note", 'class={["whitespace-pre": @b]}'],
  ["page.sface", surface, "Note", 'class={"a", "whitespace-pre": @b}'],
])("in %s", (file, plugin, component, conditionalClass) => {
  const page = (name, attributes, sheet = "", body = BODY) =>
    `<main>\n<${name} ${attributes}>${body}</${name}>\n</main>\n${sheet && `<style>${sheet}</style>\n`}`;

  test.each([
    ["p", 'class="a whitespace-pre-wrap"'],
    ["span", 'class="md:hover:whitespace-break-spaces"'],
    ["p", 'class="[&>b]:!whitespace-pre-line"'],
    ["p", 'class="[white-space:pre]"'],
    ["p", 'class={["a", @b && "whitespace-pre"]}'],
    ["p", conditionalClass],
    ["p", 'class={"a #{if @b, do: "whitespace-pre"}"}'],
    ["p", 'style="color: red; WHITE-SPACE : pre-wrap"'],
    ["p", 'style={"white-space: #{@mode}"}'],
    ["p", 'style={[white_space: "pre"]}'],
    ["p", '{[class: "whitespace-pre"]}'],
    [component, 'class="whitespace-pre"'],
    [component, 'body_class="whitespace-pre"'],
    [":cell", 'class="whitespace-pre"'],
    ["p", 'class="log"', "main .log { white-space: pre }"],
    ["p", 'id="a"', "@media print { h1, p { white-space: pre-line } }"],
    [component, 'class={["log", @b]}', ".log { @apply whitespace-pre; }"],
  ])("the whitespace in <%s %s> stays and is guarded", async (name, attributes, sheet = "") => {
    const source = page(name, attributes, sheet);
    const output = await formatWith([plugin], file, source);
    expect(output).toContain(`<main>\n  <${name}`);
    expect(output).toContain(`>${BODY}</${name}>`);
    for (const damaged of [BODY.replace("  <b>", " <b>"), BODY.replace("      c", "c"), `\n${BODY}`])
      expect(await guardStops([plugin], file, source, page(name, attributes, sheet, damaged))).toBe(true);
  });

  test.each([
    ['class="whitespace-nowrap present"'],
    ['style="white-space: normal"'],
    ['title="whitespace-pre"'],
    ['class="note"', ".log { white-space: pre }"],
  ])("that in <p %s> is laid out", async (attributes, sheet = "") => {
    expect(await formatWith([plugin], file, page("p", attributes, sheet, "\na\n"))).toContain(">\n    a\n  </p>");
  });
});

test("in HEEx such an element keeps its place among its siblings", async () => {
  const source = 'Log:\n<div class="whitespace-pre">{@a}</div>\nend\n';
  expect(await formatWith([heex], "page.heex", source)).toBe(source);
});

test("in Surface the tags inside such an element keep their depth", async () => {
  const lines = ["{#case @a}", "  {#match 1}", "    <b c={[", "      1", "    ]} />", "{/case}"];
  const source = `<p class="whitespace-pre">\n${lines.map((line) => `  ${line}\n`).join("")}</p>\n`;
  expect(await formatWith([surface], "page.sface", source)).toBe(source);
});
