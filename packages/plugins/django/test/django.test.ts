import { describe, expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import django from "../src/index.ts";

const { format, outcome } = templateRunner(django, "a.html");
const tags = (source, given) => format(source, { mode: "tags", ...given });

test.each([
  ["{{name}} {%  cycle   'a  b'  c%} {#note#}", "{{ name }} {% cycle 'a  b' c %} {# note #}"],
  ['{{ total | floatformat:2 |default:_("n | a") }}', '{{ total|floatformat:2|default:_("n | a") }}'],
  ["{{ rows[0] | length }}", "{{ rows[0] | length }}"],
  ["{% with a.b as c and d as e %}{% endwith %}", "{% with c=a.b e=d %}{% endwith %}"],
  [
    "{% blocktrans count a as n %}x{% plural %}y{% endblocktrans %}",
    "{% blocktrans count n=a %}x{% plural %}y{% endblocktrans %}",
  ],
  [
    "{% block a %}\n{% block b %}x{% endblock b %}\n{% endblock %}",
    "{% block a %}\n{% block b %}x{% endblock %}\n{% endblock a %}",
  ],
  ["{% partialdef row inline %}\n{% endpartialdef %}", "{% partialdef row inline %}\n{% endpartialdef row %}"],
  ["{% load z %}\n{% load a z %}\n{% load b from c %}\n", "{% load a z %}\n{% load b from c %}\n"],
  ["{% load z %}{% load z %}", "{% load z %}"],
  ["a{% load x %} {% load y %}b", "a{% load x %} {% load y %}b"],
  [
    "{%verbatim v%}{{a}}{% endverbatim %}{%endverbatim v%}",
    "{% verbatim v %}{{a}}{% endverbatim %}{% endverbatim v %}",
  ],
  ["{{ a\n}} {%b%}", "{{ a\n}} {% b %}"],
  ["{# fmt:off #}{{a}}{# fmt:on #}{{a}}", "{# fmt:off #}{{a}}{# fmt:on #}{{ a }}"],
])("%j is spelled %j", async (source, expected) => expect(await tags(source)).toBe(expected));

test("loads are sorted only on request", async () => {
  expect(await tags("{% load z a %}")).toBe("{% load z a %}");
  expect(await tags("{% load z a %}", { sortLoads: true })).toBe("{% load a z %}");
});

test.each(["tags", "full"])(
  "in %s mode, the blocks of a child template stand at the margin, a blank line apart",
  async (mode) => {
    const source = lines(
      '{% extends "a" %}',
      "  {% block a %}x{% endblock %}",
      "",
      "",
      "  {% block b %}",
      "    y",
      "  {% endblock %}",
    );
    expect(await format(source, { mode })).toBe(
      lines('{% extends "a" %}', "", "{% block a %}x{% endblock %}", "", "{% block b %}", "    y", "{% endblock b %}"),
    );
  },
);

test("a plain-text template keeps all of its text", async () => {
  expect(await format("\n\n  Dear {{name}},\n<p><p>\n\n\n", { file: "mail.txt" })).toBe(
    "\n\n  Dear {{ name }},\n<p><p>\n\n\n",
  );
});

test("a trimmed translation is indented and no more", async () => {
  const source = "<p>\n{% blocktrans trimmed %}\na  <b>b</b><br   />\nc\n{% endblocktrans %}\n</p>\n";
  expect(await format(source)).toBe(
    lines(
      "<p>",
      "    {% blocktrans trimmed %}",
      "        a  <b>b</b><br   />",
      "        c",
      "    {% endblocktrans %}",
      "</p>",
    ),
  );
});

describe("custom blocks", () => {
  test("are paired with their end tags", async () => {
    const source = lines("{% card %}", "{% card %}", "a", "{% endcard %}", "{% #box %}", "b", "{% /box %}");
    expect(await format(source, { content: "html" })).toBe(
      lines("{% card %}", "{% card %}", "    a", "{% endcard %}", "{% #box %}", "    b", "{% /box %}"),
    );
  });

  test("can be declared, or declared raw", async () => {
    expect(await format("{% a %}\nx\n{% stop %}\n", { customBlocks: ["a:stop"], content: "html" })).toBe(
      "{% a %}\n    x\n{% stop %}\n",
    );
    expect(await format("{% a %}\n x\n{% enda %}\n", { rawBlocks: ["a"], content: "html" })).toBe(
      "{% a %}\n x\n{% enda %}\n",
    );
    expect((await outcome("{% a %}", { customBlocks: ["a"] })).diagnostics[0].message).toBe("{% a %} is never closed");
  });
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

test("a tag that spans lines, as django-components allows, opens a block and moves as a whole", async () => {
  const tag = ['{% component "note"', "    link=\"{% url 'a' %}\"", "%}", "    <p>a</p>", "{% endcomponent %}"];
  expect(await format(lines("<div>", ...tag, "</div>"))).toBe(
    lines("<div>", ...tag.map((line) => `    ${line}`), "</div>"),
  );
});
