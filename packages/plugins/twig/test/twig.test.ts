import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import twig from "../src/index.ts";

const { format, outcome, stops } = templateRunner(twig, "a.html.twig");

test.each([
  ["a\n{{ b", 2, "{{ is never closed by }}"],
  ["a\n{{ f(b }}", 2, "{{ is never closed by }}"],
  ["a\n{{ b # c }}", 2, "{{ is never closed by }}"],
  ['{{ a(\n"#{b" }}', 2, "this string is never closed"],
  ["{# a", 1, "{# is never closed by #}"],
  ["\n{% verbatim %}", 2, "{% verbatim %} is never closed"],
  ["---\na: 1\n---\n{% block a %}", 4, "{% block a %} is never closed"],
  ["{% embed 'a' %}\n{% endif %}", 2, "on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test.each([
  ["a split operator", "{{ a b-and c }}", "{{ a b - and c }}"],
  ["joined operators", "{{ a * *b }}", "{{ a ** b }}"],
  ["a space in a string", '{{ "#{a},b" }}', '{{ "#{a}, b" }}'],
  ["code that joins a comment", "{{ a # b\n|c\n}}", "{{ a # b |c\n}}"],
  ["another trim mark", "{{~ a }}", "{{- a }}"],
  ["indentation after a dropped line break", "<p>a{% if b %}\nc{% endif %}</p>", "<p>a{% if b %}\n c{% endif %}</p>"],
  ["indentation after a comment", "<p>a{# b #}\nc</p>", "<p>a{# b #}\n c</p>"],
  ["a line break after a tilde", "<p>{{ a ~}} b</p>", "<p>{{ a ~}}\nb</p>"],
  [
    "a line break after verbatim",
    "<p>{% verbatim %}a{% endverbatim %}b</p>",
    "<p>{% verbatim %}a{% endverbatim %}\nb</p>",
  ],
  ["another key", "<p>{% trans %}a\nb{% endtrans %}</p>", "<p>{% trans %}a\n b{% endtrans %}</p>"],
  ["an indented filter body", "{% apply md %}\n<p>a</p>{% endapply %}", "{% apply md %}\n <p>a</p>{% endapply %}"],
])("the guard stops %s", async (_, source, damaged) => {
  expect(await stops(source, damaged)).toBe(true);
});

test.each([
  ["<p>a{% if b %}c{% endif %}</p>", "<p>a{% if b %}\nc{% endif %}</p>"],
  ["<p>a{{~ b }}</p>", "<p>a \t{{~ b }}</p>"],
  [
    "{% embed 'a' %}{% block b %}{% endblock %}{% endembed %}",
    "{% embed 'a' %} {% block b %}{% endblock %} {% endembed %}",
  ],
])("the guard lets %j become %j", async (source, changed) => {
  expect(await stops(source, changed)).toBe(false);
});

test("a lone carriage return ends a comment in a tag", async () => {
  expect(await format("{{a # b\r|c}}")).toBe("{{ a # b\r|c }}");
});

test("a comment of several lines is not read as code", async () => {
  const source = "{# it's\n   a note #}\n<hr>\n";
  expect(await format(source)).toBe(source);
});
