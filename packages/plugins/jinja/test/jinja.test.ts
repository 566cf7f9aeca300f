import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import jinja from "../src/index.ts";

const { format, outcome } = templateRunner(jinja, "a.html.jinja");

test.each([
  [
    "marks stay on their delimiters",
    "<p>{%+if a-%}{{-b}}{%endif+%}{#c#}</p>",
    "<p>{%+ if a -%}{{- b }}{% endif +%}{# c #}</p>\n",
  ],
  ["a tag ends outside strings and brackets", "<p>{{ {'a': {'b': '}}'}}}}</p>", "<p>{{ {'a': {'b': '}}'}} }}</p>\n"],
  [
    "a tag of several lines moves whole",
    "<div>\n{% set a = [\n  1,\n] %}\n</div>",
    lines("<div>", "    {% set a = [", "      1,", "    ] %}", "</div>"),
  ],
  ["but not if a string spans them", "<div>\n{{ 'a\nb' }}\n</div>", lines("<div>", "    {{ 'a", "b' }}", "</div>")],
  [
    "macros and calls",
    "{% macro a() %}<p>{% call b() %}<hr>{% endcall %}</p>{% endmacro %}",
    lines(
      "{% macro a() %}",
      "    <p>",
      "        {% call b() %}",
      "            <hr>",
      "        {% endcall %}",
      "    </p>",
      "{% endmacro %}",
    ),
  ],
  [
    "text that trim_blocks would glue stays at the margin",
    "<p>a{% if b %}\nc{% endif %}</p>",
    lines("<p>", "    a{% if b %}", "c", "    {% endif %}", "</p>"),
  ],
  [
    "Nunjucks' loops",
    "<ul>{% asyncEach a in b %}<li>c</li>{% endeach %}</ul>",
    lines("<ul>", "    {% asyncEach a in b %}", "        <li>c</li>", "    {% endeach %}", "</ul>"),
  ],
])("%s", async (_, source, expected) => expect(await format(source)).toBe(expected));

test.each([
  "{% raw %}{{a}} {% if %}\n  b{% endraw %}",
  "{% set a | indent(width=2) %}<p>\n b</p>{% endset %}",
  "{% filter upper %}<p>\n b</p>{% endfilter %}",
  "{% trans %}a\n b{% endtrans %}",
])("the body of %j is exact", async (source) => expect(await format(source)).toBe(`${source}\n`));

test.each(["a.yml.j2", "nginx.conf.jinja", "a.unknown.j2", "Dockerfile.j2"])("%s gets tags mode", async (file) => {
  expect(await format("a:\n   - {{b}} <p><p>\n", { file })).toBe("a:\n   - {{ b }} <p><p>\n");
});

test("a bare name is HTML only if the text shows some", async () => {
  expect(await format("a:\n  b: {{c}}\n", { file: "config.j2" })).toBe("a:\n  b: {{ c }}\n");
  expect(await format("<hr><hr>", { file: "page.j2" })).toBe("<hr>\n<hr>\n");
});

test.each([
  ["a\n{{ b", 2, "{{ is never closed by }}"],
  ["{# a", 1, "{# is never closed by #}"],
  ["{% raw %}", 1, "is never closed"],
  ["{% macro a() %}\n{% endif %}", 2, "on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test.each([`a | replace(r/"/g, "")`, `a.split(r/['(}]+|\\//)`, "r/2", "((r/2)/m)", "f(r/2, 'a/b')"])(
  "%s ends where Nunjucks or Jinja ends it",
  async (code) => expect(await format(`<p>{{${code}}} "{{b}}"</p>\n`)).toBe(`<p>{{ ${code} }} "{{ b }}"</p>\n`),
);
