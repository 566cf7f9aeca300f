import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import django from "../src/index.ts";

const { format, outcome } = templateRunner(django, "a.html");
const tags = (source, given) => format(source, { mode: "tags", ...given });

test("a declared block must be closed", async () => {
  expect((await outcome("{% a %}", { customBlocks: ["a"] })).diagnostics[0].message).toBe("{% a %} is never closed");
});

test.each([
  ["2.1", "{% load staticfiles %}", "{% load static %}"],
  ["3.1", "{% load trans from i18n %}{% trans 'a' %}", "{% load translate from i18n %}{% translate 'a' %}"],
  ["3.1", "{% ifnotequal a 'b c' %}{% else %}{% endifnotequal %}", "{% if a != 'b c' %}{% else %}{% endif %}"],
  ["4.1", "{{ a|json_script:''|safe }}", "{{ a|json_script|safe }}"],
  ["4.2", '{% if a|b|length_is:"2" %}{% endif %}', "{% if a|b|length == 2 %}{% endif %}"],
])("targetVersion %s upgrades %j", async (targetVersion, source, expected) => {
  expect(await tags(source, { targetVersion })).toBe(expected);
  expect(await tags(source, { targetVersion: "2.0" })).toBe(source);
  expect(await tags(source)).toBe(source);
});

test.each([
  ["a\n {% if b %}", 2, 2, "{% if b %} is never closed"],
  ["{% for a in b %}\n{% endif %}", 2, 1, "{% endif %} does not close {% for a in b %} on line 1, which is still open"],
  ["{% endblock %}", 1, 1, "{% endblock %} closes nothing"],
  ["{% comment %}", 1, 1, "{% comment %} is never closed"],
])("%j is refused", async (source, line, column, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, column, message }],
  });
});

test("without rewriteTags, only the spaces in a tag change", async () => {
  const source =
    "{%load b b%}{% load a %}\n{%block one%}\n{%with a  as b%}<p>c</p>{%endwith%}\n{%endblock%}\n{% block two %}{% endblock two %}\n";
  const tags = async (given) => (await format(source, given)).match(/\{%.*?%\}/g).join("");
  expect(await tags({ rewriteTags: false })).toBe(
    "{% load b b %}{% load a %}{% block one %}{% with a as b %}{% endwith %}{% endblock %}{% block two %}{% endblock two %}",
  );
  expect(await tags({})).toBe(
    "{% load b a %}{% block one %}{% with b=a %}{% endwith %}{% endblock one %}{% block two %}{% endblock %}",
  );
});
