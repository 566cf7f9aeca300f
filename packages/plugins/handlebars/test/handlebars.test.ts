import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import handlebars from "../src/index.ts";

const { format, outcome } = templateRunner(handlebars, "a.hbs");

const inDiv = async (...expected) => {
  const wrap = (inner) => lines("<div>", ...inner, "</div>");
  expect(await format(wrap(expected.map((line) => line.trim())))).toBe(wrap(expected.map((line) => `  ${line}`)));
};

test.each([
  [["{{#if a}}", "  <hr>", "{{else if b}}", "  <hr>", "{{else}}", "  <hr>", "{{/if}}"]],
  [["{{^a}}", "  <hr>", "{{^}}", "  <hr>", "{{/a}}"]],
  [["{{#> layout a=1}}", '  {{#*inline "b"}}', "    <hr>", "  {{/inline}}", "{{/layout}}", "<hr>", "{{> c}}"]],
  [["{{#each [a b] as |c|}}", "  {{d \"}}\" e='{{'}}", "{{/each}}"]],
  [["{{<parent}}", "  {{$part}}", "    <hr>", "  {{/part}}", "{{/parent}}"]],
  [["{{#a}}", "  {n, plural,", "  one {# file}", "  other {# files}}", "{{/a}}"]],
])("%j nests", (expected) => inDiv(...expected));

test.each([
  [
    "padding",
    "<p>{{ a }}{{{ b }}}{{~ c ~}}{{>d }}{{& e }}{{!  f }}</p>",
    "<p>{{a}}{{{b}}}{{~c~}}{{> d}}{{&e}}{{!  f }}</p>\n",
  ],
  ["escapes", "<p>\\{{ a }} \\\\{{ b }}</p>", "<p>\\{{ a }} \\\\{{b}}</p>\n"],
  ["a raw block", "{{{{raw}}}} {{ a }}\n {{#b}}{{{{/raw}}}}", "{{{{raw}}}} {{ a }}\n {{#b}}{{{{/raw}}}}"],
  ["a translation", "<p>{{#t}}a\n b{{/t}}</p>", "<p>{{#t}}a\n b{{/t}}</p>\n"],
  [
    "Mustache's other delimiters",
    "{{=<% %>=}}<div><%#a%><hr><%/a%>{{ b }}</div>",
    lines("{{=<% %>=}}", "<div>", "  <%#a%>", "    <hr>", "  <%/a%>", "  {{ b }}", "</div>"),
  ],
  [
    "a standalone tag glues unindented text",
    "<p>a{{#if b}}\n{{else}}\nc{{/if}}</p>",
    lines("<p>", "  a{{#if b}}", "  {{else}}", "c", "  {{/if}}", "</p>"),
  ],
])("%s", async (_, source, expected) => expect(await format(source)).toBe(expected));

test.each([
  ["a\n{{b", 2, "{{ is never closed by }}"],
  ["{{#a}}", 1, "{{#a}} is never closed"],
  ["{{#a}}\n{{/b}}", 2, "{{/b}} does not close {{#a}} on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test.each([
  [["<Textarea @value={{a}} />", "<p>b</p>"]],
  [['<Link @to="a">', "  b", "</Link>"]],
  [["{{ #a }}", "  <hr>", "{{ /a }}", "{{ ! don't }}"]],
  [["{{#it's}}", "  <hr>", "{{/it's}}", "a\\{{#b}}c{{/b}}", "{{'d}}"]],
])("%j is read as Ember or Mustache reads it", (expected) => inDiv(...expected));

test.each(["<Menu>a</Menu>", "<Summary />", "<H1>a</H1>"])("no space is put beside the component %s", async (tag) =>
  expect(await format(`<div>(${tag}).</div>\n`)).toBe(`<div>(${tag}).</div>\n`),
);

test("a padded tag that moves the delimiters counts", async () => {
  const source = "{{ =<% %>= }}{{ a }}";
  expect(await format(source)).toBe(source);
});
