import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import json from "@dotfmt/plugin-json";
import { describe, expect, test } from "vitest";
import { formatWith } from "../../../test/support/format-with.ts";
import { lines } from "../../../test/support/template-runner.ts";
import { PLUGINS, templatePlugin } from "./dialects.ts";

const { format, outcome, stops } = templatePlugin("django");
const jinja = templatePlugin("jinja");

const codeAttributes = { "x-*": "js", "v-*": "js", "@*": "js", ":*": "js", "hx-*": "json", style: "css", "x-no": "" };
const CODE = { codeAttributes, plugins: [javascript, json, css], indentWidth: 2 };
const page = (attribute) => `<p ${attribute}></p>\n`;

describe("codeAttributes", () => {
  test.each([
    ["an object is no block", 'x-data="{a:1}"', 'x-data="{ a: 1 }"'],
    ["statements stay on their line", '@click="a=!a;b( )"', '@click="a = !a; b()"'],
    ["a typed semicolon stays", '@click="b( );"', '@click="b();"'],
    ["none is added before a comment", '@click="b( ) /* c */"', '@click="b() /* c */"'],
    ["strings take the other quote", `x-text='a+"b"'`, `x-text='a + "b"'`],
    ["references to the other quote go", 'x-text="a+&quot;b&quot;"', `x-text="a + 'b'"`],
    ["other references stay", 'x-show="a&amp;&amp;b&gt;1"', 'x-show="a &amp;&amp; b &gt; 1"'],
    ["a loop's source is an expression of its own", 'x-for="( a,i ) in b&&c||d"', 'x-for="(a, i) in (b && c) || d"'],
    ["a loop with of", 'v-for="{a,b}  of  c( )"', 'v-for="{a,b} of c()"'],
    ["JSON", `hx-vals='{"a":1}'`, `hx-vals='{ "a": 1 }'`],
    ["JSON in references", 'hx-vals="{&quot;a&quot;:1}"', 'hx-vals="{ &quot;a&quot;: 1 }"'],
    ["CSS", 'style="color:red;top:0"', 'style="color: red; top: 0"'],
    ["names in any case", 'X-Show="a>1"', 'X-Show="a > 1"'],
  ])("%s", async (_, typed, expected) => {
    expect(await format(page(typed), CODE)).toBe(page(expected));
  });

  test.each([
    ["code that does not parse", 'x-show="a  b"'],
    ["template tags", 'x-data="{a:{{ b }}}"'],
    ["an unquoted value", "x-show=a+b"],
    ["an empty value", 'x-data=" "'],
    ["an unknown reference", `x-text="a+'&nbsp;'"`],
    ["a reference without its semicolon", 'x-show="a&&copy"'],
    ["a string that would need the attribute's quote", String.raw`x-text="a+'it\'s'"`],
    ["a sequence", '@click="a=1,b=2"'],
    ["a block in a handler", '@click="{a:b( )}"'],
    ["a condition that Alpine would no longer see", `@click="if (${"a".repeat(70)} && ${"b".repeat(70)}) c( )"`],
    ["a name that only a glob matches, and that holds no code", 'x-transition:enter="opacity-0"'],
    ["a name that is taken out", 'x-no="a-b"'],
    ["htmx's prefix for JavaScript", 'hx-vals="js:{a:1}"'],
  ])("leaves %s as typed, without a warning", async (_, typed) => {
    const { status, diagnostics } = await outcome(page(typed), CODE);
    expect([status, diagnostics.filter(({ severity }) => severity !== "note")]).toEqual(["unchanged", []]);
  });

  test("leaves the Python of django-cotton alone", async () => {
    expect(await format(`<c-a :b="{'c':1}" ::d="{'c':1}"></c-a>`, CODE)).toBe(
      `<c-a :b="{'c':1}" ::d="{ c: 1 }"></c-a>`,
    );
  });

  test.each(["indent", "tags"])("does nothing in %s mode", async (mode) => {
    expect(await format(page('x-data="{a:1}"'), { ...CODE, mode })).toBe(page('x-data="{a:1}"'));
  });

  test("makes no template tag", async () => {
    const settings = { django: { options: { codeAttributes } }, javascript: { options: { bracketSpacing: false } } };
    const source = page('x-text="`${ { a: { b: 1 } }.a }`"');
    expect(await formatWith([PLUGINS.django, javascript], "a.html", source, settings)).toBe(source);
  });

  test("keeps the semicolons between statements, whatever the project's style", async () => {
    const settings = { django: { options: { codeAttributes } }, javascript: { options: { semi: false } } };
    const output = await formatWith([PLUGINS.django, javascript], "a.html", page('@click="a( );b( )"'), settings);
    expect(output).toBe(page('@click="a(); b()"'));
  });

  test("indents later lines from the attribute, but not those of a string", async () => {
    const source =
      '<div>\n<p id="a" x-data="{b(){c()},d:`e\n f`}" @click="\n         g( )\nh( ) // i\n"></p>\n</div>\n';
    expect(await format(source, CODE)).toBe(
      lines(
        "<div>",
        "  <p",
        '    id="a"',
        '    x-data="{',
        "      b() {",
        "        c();",
        "      },",
        "      d: `e",
        " f`,",
        '    }"',
        '    @click="',
        "      g();",
        "      h() // i",
        '    "',
        "  ></p>",
        "</div>",
      ),
    );
  });

  test("breaks code that would pass the limit", async () => {
    const [a, b] = ["a".repeat(25), "b".repeat(25)];
    expect(await format(page(`x-show="${a}&&${b}"`), { ...CODE, lineLength: 60 })).toBe(
      lines('<p x-show="', `  ${a} &&`, `    ${b}`, '"></p>'),
    );
  });

  test.each([
    ["a changed operator", 'x-show="a&&b"', 'x-show="a || b"'],
    ["a changed key", 'x-data="{a:1}"', 'x-data="{ b: 1 }"'],
    ["an added semicolon", '@click="a"', '@click="a;"'],
    ["a changed alias", 'x-for="a in b"', 'x-for="c in b"'],
    ["a changed name", 'x-show="a"', 'x-if="a"'],
    ["an indented string", 'x-text="`a\nb`"', 'x-text="`a\n  b`"'],
    ["a quote that ends the value", `x-text="'a'"`, 'x-text=""a""'],
    ["a change to code that does not parse", 'x-show="a  b"', 'x-show="a b"'],
  ])("the guard stops %s", async (_, source, damaged) => {
    expect(await stops(page(source), page(damaged), CODE)).toBe(true);
  });
});

describe("the later lines of a value", () => {
  const expected = lines(
    "<img",
    '    class="',
    "        a",
    "        {% if b %}",
    "            c",
    "        {% else %}",
    "            d",
    "        {% endif %}",
    '    "',
    '    style="',
    "        background: linear-gradient(",
    "            red,",
    "            blue",
    "        );",
    "        transition:",
    "            a 1s,",
    "            b 2s;",
    '    "',
    ">",
  );

  test.each([
    ["django", ""],
    ["django", "\t   "],
    ["jinja", ""],
    ["jinja", "\t   "],
  ])("follow from the text in %s, when typed after %j", async (dialect, indentation) => {
    const typed = expected.replaceAll(/\n +/g, `\n${indentation}`);
    expect(await templatePlugin(dialect).format(typed)).toBe(expected);
  });

  test("follow from the text in a standard list under loose whitespace", async () => {
    expect(await format('<img\nsrcset="a.png 1x,\nb.png 2x">\n', { whitespace: "loose" })).toBe(
      lines("<img", '    srcset="a.png 1x,', '            b.png 2x"', ">"),
    );
  });

  test.each([
    ["a standard list", '<img sizes="a,\nb">'],
    ["a title", '<p title="a\nb"></p>'],
    ["data", '<p data-list="a\nb"></p>'],
    ["a component's attribute", '<my-image sizes="a\nb"></my-image>'],
    ["a string", `<p style="content: 'a\nb'"></p>`],
    ["a custom property", '<p style="--a: b\nc"></p>'],
  ])("stay in %s, and the guard sees to it", async (_, element) => {
    const source = `<div>\n    ${element}\n</div>\n`;
    expect(await format(source)).toBe(source);
    expect(await stops(source, source.replace(/\n(?=[bc])/, "\n  "))).toBe(true);
  });

  test("stay where indentation would part a class under trim_blocks", async () => {
    const source = '<p class="w-{% if a %}\n4{% endif %}"></p>\n';
    expect(await jinja.format(source)).toBe(source);
    expect(await jinja.stops(source, source.replace("\n4", "\n 4"))).toBe(true);
  });
});
