import json from "@dotfmt/plugin-json";
import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import liquid from "../src/index.ts";

const { format, outcome, stops } = templateRunner(liquid, "a.html.liquid");

test.each([
  ["a\n{{ b", 2, "{{ is never closed by }}"],
  ["a\n{% if b }}", 2, "{% is never closed by %}"],
  ["---\na: 1\n---\n{% if a %}", 4, "{% if a %} is never closed"],
  ["{% case a %}\n{% when 1 %}\nb", 1, "{% case a %} is never closed"],
  ["{% case a %}\n{% when 1 %}\n{% endif %}", 3, "does not close {% case a %} on line 1"],
  ["\n{% form 'contact' %}", 2, "is never closed"],
  ["\n{% raw %}", 2, "{% raw %} is never closed"],
  ["\n{% comment %}", 2, "{% comment %} is never closed"],
  ["\n{% schema %}{}", 2, "{% schema %} is never closed"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test("a comment that only LiquidJS closes is accepted", async () => {
  const source = "{% comment %} {% comment %} {% endcomment %}";
  expect(await format(`${source}{{a}}`)).toBe(`${source}{{ a }}`);
});

test.each([
  ["a space in a condition's word", "{% if a==b %}x{% endif %}", "{% if a == b %}x{% endif %}"],
  ["a space in a name", "{{ a:b }}", "{{ a: b }}"],
  ["a space in a range", "{% for i in (1..3) %}x{% endfor %}", "{% for i in (1 .. 3) %}x{% endfor %}"],
  ["a space in a string", "{{ a | split: ',' }}", "{{ a | split: ', ' }}"],
  ["a space in a site's own tag", "{% video a%}", "{% video a %}"],
  ["a lost trim mark", "<p>a{{- b }}</p>", "<p>a{{ b }}</p>"],
  ["a lost trim mark of a comment", "{%- comment %}{% endcomment %}", "{% comment %}{% endcomment %}"],
  ["joined lines", "{% liquid\necho a\necho b\n%}", "{% liquid\necho a echo b\n%}"],
  ["an indented capture", "{% capture a %}\n<p>b</p>{% endcapture %}", "{% capture a %}\n <p>b</p>{% endcapture %}"],
  [
    "an indented template literal",
    "{% javascript %}\na(`\nb`)\n{% endjavascript %}",
    "{% javascript %}\n  a(`\n  b`)\n{% endjavascript %}",
  ],
  [
    "the loss of a space that a blank block does not stand in for",
    "<p>a{% if b %} {% else %} {% endif %} c</p>",
    "<p>a{% if b %} {% else %} {% endif %}c</p>",
  ],
  ["a space that LiquidJS prints", "<p>a{% if b %}{% endif %}c</p>", "<p>a{% if b %} {% endif %}c</p>"],
  ["a space that Ruby prints", "<p>{% raw %}a{% endraw -%}b</p>", "<p>{% raw %}a{% endraw -%} b</p>"],
])("the guard stops %s", async (_, source, damaged) => {
  expect(await stops(source, damaged)).toBe(true);
});

test.each([
  ["<p>a{%- if b -%}c{%- endif -%}</p>", "<p>a\n{%- if b -%}\nc\n{%- endif -%}</p>"],
  ["<p>a{% case b %}{% when 1 %}c{% endcase %}</p>", "<p>a{% case b %}\n{% when 1 %}c{% endcase %}</p>"],
])("the guard lets %j become %j", async (source, changed) => {
  expect(await stops(source, changed)).toBe(false);
});

test("the guard reads a schema as JSON", async () => {
  const schema = (value) => `{% schema %}${value}{% endschema %}`;
  expect(await stops(schema('{"a":1}'), schema('{\n"a": 1 }'), { plugins: [json] })).toBe(false);
  expect(await stops(schema('{"a":1}'), schema('{"a":2}'), { plugins: [json] })).toBe(true);
});

test.each([
  ["{% if a %}<p>{% case size %}{% when 1 %}many{% endcase %}</p>{% endif %}", 40],
  ["{% if a %}<span>{% if b %}\n{% else %} {{ word }}<input> {% endif %}</span>{% endif %}", 10],
  ["<span>{% if a %}\n<i></i> {% else %} {{ word }}\n{% endif %}</span>", 10],
])("%j is stable at %i columns", async (source, lineLength) => {
  const once = await format(source, { lineLength });
  expect(once).not.toBe(source);
  expect(await format(once, { lineLength })).toBe(once);
});
