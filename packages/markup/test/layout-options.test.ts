import { describe, expect, test } from "vitest";
import { lines } from "../../../test/support/template-runner.ts";
import { templatePlugin } from "./dialects.ts";

const run = (name, source, given) => templatePlugin(name).format(source, { indentWidth: 2, ...given });
const flush = (text) => text.replaceAll(/^ +/gm, "");

describe("loose whitespace", () => {
  const loose = { whitespace: "loose" };

  test.each([
    [
      "jinja",
      lines("{% block a %}", "  {{ b }}", "  {% if c %}", '    {% include "d" %}', "  {% endif %}", "{% endblock %}"),
    ],
    ["jinja", lines("<p>", "  {% block a %}{% endblock %}", "  {{ b }}", "</p>")],
    ["erb", lines("<% content_for :a do %>", "  <% b = 1 %>", "  <%= b %>", "<% end %>")],
    ["erb", lines("<% if a -%>", "  b", "<% else -%>", "  c", "<% end -%>")],
    ["erb", lines("<p>", "  <%= a -%>", "  <%= b -%>", "</p>")],
    ["ep", lines("% if ($a) {", "  b", "% }")],
    ["handlebars", lines("{{#if a}}", "  <b>c</b>", "{{/if}}")],
  ])("gives %s its indentation back, which the default does not: %j", async (name, text) => {
    expect(await run(name, flush(text), loose)).toBe(text);
    expect(await templatePlugin(name).stops(flush(text), text)).toBe(true);
  });

  test("drops a blank line at the edge of a body", async () => {
    expect(await run("erb", "<% if a %>\n\n<% b %>\n<%= c %>\n<% end %>\n", loose)).toBe(
      lines("<% if a %>", "  <% b %>", "  <%= c %>", "<% end %>"),
    );
  });

  test.each([
    ["jinja", "joined lines", "a\n{% if x %}\nb\n{% endif %}", "a{% if x %}b{% endif %}"],
    ["jinja", "a body that gets lines of its own", "a{% if x %}b{% endif %}", "a{% if x %}\n  b\n{% endif %}"],
    ["jinja", "a word torn at a hidden line break", "a{% if x %}\nb{% endif %}", "a{% if x %}\n  b{% endif %}"],
    ["erb", "indentation after a trimmed value", "<%= a -%>\nb", "<%= a -%>\n  b"],
    ["ep", "indentation after a backslash", "a\\\nb", "a\\\n  b"],
    ["erb", "an indented pre", "<pre>\n<% if a %>\nb\n<% end %>\n</pre>", "<pre>\n<% if a %>\n  b\n<% end %>\n</pre>"],
  ])("still stops, in %s, %s", async (name, _, source, damaged) =>
    expect(await templatePlugin(name).stops(source, damaged, loose)).toBe(true),
  );
});

describe("blockElements", () => {
  test("lays out the elements that match, and no others", async () => {
    expect(
      await run("django", "<c-card><c-row.a><x-b>a</x-b><cx>b</cx></c-row.a></c-card>", { blockElements: ["c-*"] }),
    ).toBe(lines("<c-card>", "  <c-row.a><x-b>a</x-b><cx>b</cx></c-row.a>", "</c-card>"));
  });

  test("tells a component from the element of its name", async () => {
    expect(
      await run("handlebars", "<div><label>a</label><b>b</b><Label>c</Label></div>", { blockElements: ["Label"] }),
    ).toBe(lines("<div>", "  <label>a</label><b>b</b>", "  <Label>c</Label>", "</div>"));
  });

  test("frees their edges for the guard too", async () => {
    const { stops } = templatePlugin("django");
    const texts = ["a<c-b>c</c-b>", "a <c-b> c </c-b>"];
    expect(await stops(...texts)).toBe(true);
    expect(await stops(...texts, { blockElements: ["c-?"] })).toBe(false);
  });
});

describe("without indentTopLevelBlocks", () => {
  test.each([
    [
      "django",
      lines("{% block a %}", "<div>", "  {% block b %}", "    c", "  {% endblock b %}", "</div>", "{% endblock a %}"),
    ],
    ["django", lines("{% if a %}", "  <p>b</p>", "{% endif %}")],
    ["jinja", lines("{% macro a() %}", "<p>b</p>", "{% endmacro %}")],
    [
      "erb",
      lines("<% content_for :a do %>", "<p>b</p>", "<% end %>", "<%= form_with do %>", "  <p>c</p>", "<% end %>"),
    ],
  ])("%s has %j", async (name, text) => {
    expect(
      await run(name, text.replaceAll(/^ */gm, " ").trim(), { indentTopLevelBlocks: false, whitespace: "loose" }),
    ).toMatch(text.trim());
  });
});
