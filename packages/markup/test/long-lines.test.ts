import { describe, expect, test } from "vitest";
import { lines } from "../../../test/support/template-runner.ts";
import { templatePlugin } from "./dialects.ts";

const run = (name, source, given) => templatePlugin(name).format(source, { indentWidth: 2, lineLength: 40, ...given });
const inDiv = (...texts) => lines("<div>", ...texts.map((text) => `  ${text}`), "</div>");

describe("a line that passes the limit", () => {
  test.each([
    [
      "spreads the attributes of a tag with something glued to it",
      ['<a href="/tides" class="b">{{ port.name }}</a>'],
      ["<a", '  href="/tides"', '  class="b"', ">{{ port.name }}</a>"],
    ],
    [
      "spreads one attribute if all fits then",
      ['<a href="/ports/tides/today">{{ port.name }}</a>'],
      ["<a", '  href="/ports/tides/today"', ">{{ port.name }}</a>"],
    ],
    [
      "is never made by joining",
      ["See the tide tables of <a id=a", "rel=b>our port</a> too."],
      ["See the tide tables of <a", "  id=a", "  rel=b", ">our port</a> too."],
    ],
    [
      "is broken between siblings first",
      ['<a href="/a" id="a">A</a> | <a href="/b" id="b">B</a>'],
      ['<a href="/a" id="a">A</a> |', '<a href="/b" id="b">B</a>'],
    ],
    [
      "is broken before a bracket",
      ["{{ port.harbour_master }} ({{ port.country }})"],
      ["{{ port.harbour_master }}", "({{ port.country }})"],
    ],
    [
      "is broken at a space inside an inline element",
      ["<label>{{ form.agree }} {{ form.caption }}</label>"],
      ["<label>{{ form.agree }}", "  {{ form.caption }}</label>"],
    ],
    [
      "opens a choice that stands between spaces",
      ["x", '{% if a %}<a href="/a" id="a">A</a>{% else %}B{% endif %}', "y"],
      ["x", "{% if a %}", '  <a href="/a" id="a">A</a>', "{% else %}", "  B", "{% endif %}", "y"],
    ],
  ])("%s", async (_, source, expected) => {
    for (const name of ["django", "jinja"]) expect(await run(name, inDiv(...source))).toBe(inDiv(...expected));
  });

  test.each([
    ["for the sake of its words", 'The tables of all ports are <a href="/a" id="a">here</a> and nowhere else.'],
    ["to set one short attribute apart", '<em id="a">{{ port.name_of_the_harbour_master }}</em>'],
    ["in a choice that text touches", "{% if a %}{{ port.harbour_master }}{% endif %}."],
    ["in a loop", "{% for a in b %}{{ a.harbour_master }}{% endfor %}"],
  ])("is not broken %s", async (_, line) => expect(await run("django", inDiv("x", line))).toBe(inDiv("x", line)));

  test("keeps tags outside every element on their line, since they may be the words of a mail", async () => {
    const source = lines("<hr>", "{{ greeting.for_the_morning }} {{ user.full_name }}");
    expect(await run("django", source)).toBe(source);
  });

  test("of a minified page is cut all the way", async () => {
    const output = await run("django", `<p>${'<a href="/a">a</a> '.repeat(5000)}</p>`);
    expect(output.split("\n").filter((line) => line.length > 40)).toEqual([]);
  });
});

test("the guard takes whitespace in and after a choice for one, but not where a path has none", async () => {
  const stops = (source, changed) => templatePlugin("django").stops(source, changed, { content: "html" });
  expect(await stops("a {% if x %}b{% endif %} c", "a {% if x %} b {% endif %} c")).toBe(false);
  expect(await stops("a{% if x %}b{% endif %} c", "a{% if x %}b {% endif %}c")).toBe(true);
  expect(await stops("{% for a in b %}c{% endfor %} d", "{% for a in b %}c {% endfor %} d")).toBe(true);
  expect(await stops("{% block a %}b{% endblock %} c", "{% block a %}b {% endblock %} c")).toBe(true);
  expect(await stops('a{% extends "b.html" %}\n', 'a {% extends "b.html" %}\n')).toBe(true);
});

describe("a body whose first line has to stay at the margin stays there whole", () => {
  test.each([
    ["jinja", ["{% block a %}", "{{ super() }}", "<div>", "  <p>b</p>", "</div>", "{% endblock %}"]],
    ["erb", ["<% if a %>", "<% if b %>", "<%= c %>", "<%= d %>", "<% end %>", "<hr>", "<% end %>"]],
    ["erb", ["<div>", "  <hr>", "<% content_for :a do %>", "<%= a %>", "<%= b %>", "<% end %>", "</div>"]],
    ["handlebars", ["{{#if a}}", "<b>c</b>", "<i>d</i>", "{{else}}", "  <p>e</p>", "{{/if}}"]],
  ])("%s: %j", async (name, texts) => {
    expect(await run(name, lines(...texts.map((text) => text.trim())))).toBe(lines(...texts));
  });

  test("and a line that needs whitespace before it gets a blank line, not an indentation of its own", async () => {
    expect(await run("erb", lines("<% a = 1 %>", "  <%= a %>", "  <%= b %>"))).toBe(
      lines("<% a = 1 %>", "", "<%= a %>", "<%= b %>"),
    );
    expect(await run("django", lines("  <b>a</b>", "  <b>b</b>"))).toBe(lines("", "<b>a</b>", "<b>b</b>"));
  });
});
