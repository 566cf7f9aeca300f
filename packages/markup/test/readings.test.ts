import css from "@dotfmt/plugin-css";
import javascript from "@dotfmt/plugin-javascript";
import markdown from "@dotfmt/plugin-markdown";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatWith } from "../../../test/support/format-with.ts";
import { fuzzSettings } from "../../../test/support/fuzz-settings.ts";
import { lines } from "../../../test/support/template-runner.ts";
import { DIALECTS, PLUGINS, templatePlugin } from "./dialects.ts";

const django = templatePlugin("django");
const jinja = templatePlugin("jinja");
const html = templatePlugin("html");

const MESSY = "<div><p>x</p></div>\n";
const tidy = (width) => lines("<div>", `${" ".repeat(width)}<p>x</p>`, "</div>");
const widthOf = (name) => PLUGINS[name].layout.indentWidth;

describe("a file", () => {
  test.each([
    ["jinja", "page.html.j2"],
    ["jinja", "page.en.html.jinja"],
    ["jinja", "page.njk"],
    ["jinja", "icon.svg.j2"],
    ["erb", "show.html+phone.erb"],
    ["erb", "show.html.en.erb"],
    ["handlebars", "card.hbs"],
    ["django", "index.en.html"],
  ])("is HTML under %s as %s", async (name, file) =>
    expect(await templatePlugin(name).format(MESSY, { file })).toBe(tidy(widthOf(name))),
  );

  test.each([
    ["handlebars", "model.dart.mustache"],
    ["handlebars", "doc.md.hbs"],
    ["jinja", "top.sls"],
    ["jinja", "feed.xml.njk"],
    ["jinja", ".env.j2"],
    ["jinja", "Dockerfile.j2"],
    ["erb", "post.html.md.erb"],
    ["ep", "mail.txt.ep"],
    ["django", "mail.txt"],
  ])("is text under %s as %s", async (name, file) => {
    expect(await templatePlugin(name).format(MESSY, { file })).toBe(MESSY);
    expect(await templatePlugin(name).stops(MESSY, tidy(2), { file })).toBe(true);
  });

  test.each([
    ["YAML with a page in a value", "data:\n  index.html: |\n    <html><body><p>a</p></body></html>\n"],
    ["a doc comment", "/// <p>A pet.</p>\nclass A {\n  int id;\n}\n"],
    ["markup in a tag's string", "{% for m in ms %}\nUser:\n{{ m + '</s>' }}\n{% endfor %}\n"],
    ["a prompt in tags", "<rules>\nBe kind.\n  Really.\n<p>x</p>\n</rules>\n"],
    ["a prompt with a struck start", "<s>[INST] {{ a }}\n  b [/INST]</s>\n"],
    ["Apache's config", '<VirtualHost *:80>\nErrorDocument 404 "<h1>x</h1>"\n</VirtualHost>\n'],
    ["XML", '<?xml version="1.0"?>\n<web-app>\n<p>a</p>\n</web-app>\n'],
    ["a build file", "<Project>\n<Title>a</Title>\n</Project>\n"],
    ["JSX", '<div className="a"><p>x</p></div>\n'],
    ["Markdown below a title", "<h1>A</h1>\n\nRun this.\n\n    make\n"],
    ["a child of a text", '{% extends "base.conf" %}\n{% block a %}\n<p>x</p>\n{% endblock %}\n'],
    ["a page with a permalink to a feed", `---\npermalink: /feed.xml\n---\n${MESSY}`],
    ["a page that goes through Markdown", `---\ntemplateEngineOverride: njk,md\n---\n${MESSY}`],
  ])("whose name does not say is text as %s", async (_, source) =>
    expect(await jinja.format(source, { file: "a.j2" })).toBe(source),
  );

  test.each([
    ["a doctype", "<!doctype html>\n{% if a %}\nb\n{% endif %}\n", "    b"],
    ["a parent that is HTML", '{% extends "base.html" %}\n{% block a %}\n b\n{% endblock %}\n', "    b"],
    ["custom elements with a class", '<x-a class="b">\n<x-c></x-c>\n</x-a>\n', "    <x-c>"],
    ["markup after a title", "{% block t %}Home{% endblock %}\n<ul>\n<li>a</li>\n</ul>\n", "    <li>"],
  ])("whose name does not say is HTML by %s", async (_, source, indented) =>
    expect(await jinja.format(source, { file: "a.j2" })).toContain(`\n${indented}`),
  );

  test.each([
    "{% load a %}\n{% load b %}\n\n\nHi <{{ mail }}>,\n{% if a %}\nsee <https://example.com>\n{% endif %}\n\n\n",
    '{% autoescape off %}\n{% translate "Hello" %}\n{% endautoescape %}\n',
    "rows += '<li>' + a + '</li>';\n{% if a %}\nrows += '<hr>';\n{% endif %}\n",
  ])("named .html is text in every mode as %j", async (source) => {
    for (const mode of ["full", "indent", "tags"]) expect(await django.format(source, { mode })).toBe(source);
  });

  test("that is text keeps every line, and has its tags tidied", async () => {
    const source = "{%load a%}\n{% load b %}\n  {{x}}\n";
    expect(await django.format(source, { file: "a.txt" })).toBe("{% load a %}\n{% load b %}\n  {{ x }}\n");
    expect(await django.stops(source, "{% load a b %}\n  {{x}}\n", { file: "a.txt" })).toBe(true);
  });

  test("in a fence is read by its text, unless the fence says HTML", async () => {
    const fence = (name, body) =>
      formatWith([markdown, PLUGINS.jinja, PLUGINS.html], "a.md", `\`\`\`${name}\n${body}\`\`\`\n`);
    expect(await fence("jinja", "a:\n  b: <i>{{c}}</i>\n")).toContain("\n  b: <i>{{ c }}</i>\n");
    expect(await fence("jinja", MESSY)).toContain(tidy(4));
    expect(await fence("html", `Hello ${MESSY}`)).toContain(tidy(2));
  });
});

describe("another engine's file", () => {
  test.each([
    ["django", "<ul>\n{%- for x in y %}<li>a</li>{% endfor -%}</ul>", 2, '"plugins": ["jinja"]'],
    ["django", "---\na: b\n---\n<p>{{ url_for('a') }}</p><hr>", 4, '"plugins": ["jinja"]'],
    ["django", "<p>{{#if a}}b{{/if}}</p><hr>", 1, '"excludes"'],
    ["jinja", "{% load i18n %}<p>a</p><hr>", 1, '"plugins": ["django"]'],
    ["django", "<p>{%- if a %}b{% elsif c %}d{% endif %}</p><hr>", 1, '"plugins": ["liquid"]'],
    ["django", "{% extends 'a.twig' %}{{ path('b') }}", 1, '"plugins": ["twig"]'],
    ["django", "<p>{{- if .A }}b{{ end }}</p><hr>", 1, '"plugins": ["gotemplate"]'],
    ["django", "<p>{{ .Title }}</p><hr>", 1, '"plugins": ["gotemplate"]'],
    ["jinja", '<hr><p>{{ a | date: "%Y" }}</p>', 1, '"plugins": ["liquid"]'],
    ["jinja", "<hr>{% assign a = 1 %}", 1, '"plugins": ["liquid"]'],
    ["jinja", "<hr>{%~ if a %}b{%~ endif %}", 1, '"plugins": ["twig"]'],
    ["jinja", "<p>{{ .Title }}</p><hr>", 1, '"plugins": ["gotemplate"]'],
    ["jinja", "#jinja2:variable_start_string:'[['\n{{a}} {#", 1, "moves the delimiters"],
  ])("is left alone under %s as %j, with a warning", async (name, source, line, advice) => {
    expect(await templatePlugin(name).outcome(source, { targetVersion: "4.2" })).toMatchObject({
      status: "unchanged",
      diagnostics: [{ severity: "warning", line, message: expect.stringContaining(advice) }],
    });
    expect(await templatePlugin(name).stops(source, `${source}\n`)).toBe(true);
  });

  test.each([
    ["django", "{{-1}}{{ _('a') }}{% verbatim %}{{ f(x) }}{% endverbatim %}{#- a -#}"],
    ["jinja", "#jinja2: lstrip_blocks: True\n{{ {a|lower: 1} }}{{ 'a|b:c' }}"],
  ])("is not seen under %s in %j", async (name, source) =>
    expect(await templatePlugin(name).outcome(source + MESSY)).toMatchObject({ status: "changed", diagnostics: [] }),
  );
});

describe("front matter", () => {
  test.each([...DIALECTS, "html"])("is exact in %s, and what follows is formatted", async (name) => {
    const { format, stops } = templatePlugin(name);
    for (const top of ["---\na:\n  b: '{{c}} <%=d%>'\n---\n", "---js\n{ a: '{{' }\n---\n\n", "+++\n  a = 1\n+++\n"]) {
      expect(await format(top + MESSY)).toBe(top + tidy(widthOf(name)));
      expect(await stops(top + MESSY, top.replace(" ", "  ") + MESSY)).toBe(true);
    }
  });

  test("counts in the places of errors and warnings, and is not migrated", async () => {
    const top = "---\na: {% trans 'b' %}\n---\n";
    expect((await django.outcome(`${top}<p>\n{% if a %}`)).diagnostics).toMatchObject([{ line: 5, column: 1 }]);
    const script = await django.outcome(`${top}<script>\nlet = = 1\n</script>`, { plugins: [javascript] });
    expect(script.diagnostics).toMatchObject([{ severity: "warning", line: 5 }]);
    expect(await django.format(`${top}<p>{% trans 'b' %}</p>\n`, { targetVersion: "4.2" })).toBe(
      `${top}<p>{% translate 'b' %}</p>\n`,
    );
  });

  test("is none where a block reaches across its end", async () =>
    expect(await jinja.format("---\n{%for a in b%}\n  c: 1\n---\n{%endfor%}\n", { file: "a.j2" })).toBe(
      "---\n{% for a in b %}\n  c: 1\n---\n{% endfor %}\n",
    ));
});

describe("a body", () => {
  const child = (body) => `{% extends "a.html" %}\n\n{% block js %}\n${body}\n{% endblock js %}\n`;

  test.each([
    "var a = '<ul>';\na += '<li>'  + b + '</li>';\na += '</ul>';",
    "// each row is <li>name</li>\ngo();",
    '$("#a").html("<div  id=b><p>x</p></div>");',
    "/<li>x<\\/li>/.test(a) && go();",
    '["<div><p>{{ a }}</p></div>", 1],',
    'a::before { content: "<div>a</div><div>b</div>" }',
    '{ "text": "<p>a</p><p>b</p>" }',
  ])("that reads as code is only indented: %j", async (body) => {
    expect(await django.format(child(body))).toBe(child(body.replaceAll(/^/gm, "    ")));
    expect(await django.stops(child(body), child(body.replace("<", "\n<")))).toBe(true);
  });

  test.each([
    "const a = `one\n   two`;",
    "let a = 'one \\\n   two';",
    "def f(a):\n  return a",
    "# Title\n\n    code\n<p>a</p>",
    "- one\n  - two",
    "name: a\nlist:\n  key: b",
  ])("whose lines may not move is exact: %j", async (body) => {
    expect(await django.format(child(body))).toBe(child(body));
    expect(await django.stops(child(body), child(body.replace("\n ", "\n")))).toBe(true);
  });

  test.each(["Hello (you):", "File(s) &amp;", "[edit]", "{{ a }} - {{ b }}"])(
    "that starts with %j is HTML",
    async (lead) =>
      expect(await django.format(child(`${lead}\n<div><p>x</p></div>`))).toContain("\n        <p>x</p>\n"),
  );

  const ROW = "<tr><td>a</td></tr>";
  test.each([
    ["jinja", `{% macro row() %}${ROW}{% endmacro %}`, "{{ row() }}"],
    ["jinja", `{% macro a() %}${ROW}{% endmacro %}{% macro b() %}{{ a() }}{% endmacro %}{% set c = b() %}`, "{{ c }}"],
    ["jinja", `{% block row %}${ROW}{% endblock %}`, "{{ self.row() }}"],
    ["django", `{% partialdef row %}${ROW}{% endpartialdef %}`, "{% partial row %}"],
    ["erb", `<% content_for :row do %>${ROW}<% end %>`, "<%= yield :row %>"],
    ["ep", `<% my $row = begin %>${ROW}<% end %>`, "<%= $row->() %>"],
    ["handlebars", `{{#*inline "row"}}${ROW}{{/inline}}`, "{{> row}}"],
  ])("that the file prints in a script or an attribute is exact in %s: %j", async (name, definition, use) => {
    const { format, stops } = templatePlugin(name);
    expect(await format(`${definition}<p>${use}</p>`)).not.toContain(ROW);
    for (const place of [`<script>a = '${use}';</script>`, `<p title="${use}"></p>`]) {
      expect(await format(definition + place)).toContain(ROW);
      expect(await stops(definition + place, definition.replace("<td>", "\n<td>") + place)).toBe(true);
    }
  });

  test("is exact where its macro prints it in a pre, but not for a variable of a macro's name", async () => {
    const call = `{% call sample() %}${ROW}{% endcall %}`;
    expect(await jinja.format(`{% macro sample() %}<pre>{{ caller() }}</pre>{% endmacro %}${call}`)).toContain(call);
    expect(await jinja.format(`{% macro row() %}${ROW}{% endmacro %}<p id="{{ row.id }}">`)).not.toContain(ROW);
  });
});

describe("what the file says of whitespace is honoured:", () => {
  test.each([
    '<div class="{% if a %}whitespace-pre-wrap{% endif %}">',
    '<div {% if a %}class="md:whitespace-pre"{% endif %}>',
    "<div :class=\"{ 'whitespace-pre-line': a }\">",
    "<div {% attrs class='whitespace-pre' %}>",
    '<div class="[white-space:pre]">',
    '<div markdown="1">',
    '<style>main > .note, b { white-space: pre-wrap }</style><div class="big note">',
    "<style>@media print { #a { white-space: {{ mode }} } }</style><div id=a>",
  ])("%s keeps its content", async (start) => {
    const source = `${start}one\n  two</div>`;
    expect(await django.format(source, { plugins: [css] })).toContain(">one\n  two</div>");
    expect(await django.stops(source, source.replace("\n  two", "\ntwo"))).toBe(true);
  });

  test.each([
    '<p style="position: absolute">5</p>',
    '<p style="float:left">5</p>',
    '<p class="sr-only">5</p>',
    '<p class="fixed top-0">5</p>',
    "<p hidden>5</p>",
    "<dialog>5</dialog>",
    "<style>p { display: inline-block }</style><p>5</p>",
    "<style>p { @apply absolute }</style><p>5</p>",
    "<Menu>5</Menu>",
  ])("%s does not end the line", async (box) => {
    const source = `<div>Inbox${box}es</div>`;
    expect(await html.format(source)).toMatch(/Inbox<.*>es/s);
    expect(await html.stops(source, source.replace(">es", "> es"))).toBe(true);
  });

  test("generated content touches the text of its element", async () =>
    expect(await html.format('<style>li::after { content: "," }</style><li>a\nb</li>')).toContain("b</li>"));

  test("a rule for other elements changes nothing", async () =>
    expect(await html.format(`<style>p.a, div::before, b { display: inline }</style>${MESSY}`)).toContain(tidy(2)));

  test("the body of a script with src is data", async () => {
    const source = '<script src="a.js">lang:  en</script>\n';
    expect(await html.format(source, { plugins: [javascript] })).toBe(source);
    expect(await html.stops(source, source.replace("lang", "\nlang"), { plugins: [javascript] })).toBe(true);
  });
});

const SCRAPS = [
  ..."word|two words|Note:|- item|# Title|a: b|key: |go();|a = '|';|// c|`|\"|{|}|(|/|&nbsp;".split("|"),
  ..."<div>|</div>|<p>x</p>|<b>|</b>|<li>|<hr>|<a href=a title='{{ m() }}'>y</a>|<Menu />|<rules>|<!-- c -->".split(
    "|",
  ),
  "<p class='hidden  a'>z</p>",
  "<style>p{display:inline}</style>",
  "<script>{{m()}}</script>",
  "---",
  "{{a}}",
  "{# c #}",
  "{% set v = m() %}",
  '{% extends "a.html" %}',
];
const BLOCKS = ["if a", "for a in b", "block a", "macro m()", "call m()", "card"];

const { mixture } = fc.letrec((tie) => ({
  mixture: fc
    .array(fc.tuple(fc.constantFrom("", " ", "  ", "\n", "\n", "\n  ", "\n\n"), tie("piece")), { maxLength: 6 })
    .map((pieces) => pieces.flat().join("")),
  piece: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.constantFrom(...SCRAPS) },
    fc
      .tuple(fc.constantFrom(...BLOCKS), tie("mixture"), fc.constantFrom("", " ", "\n"))
      .map(([opener, body, gap]) => `{% ${opener} %}${body}${gap}{% end${opener.split(" ")[0]} %}`),
  ),
}));

test.each(["jinja", "django", "html"])("a layout never changes how %s reads a text", async (name) => {
  const settings = fc.record({
    file: fc.constantFrom("a.html", "a.j2", "a.html.j2"),
    lineLength: fc.constantFrom(20, 120),
  });
  await fc.assert(
    fc.asyncProperty(mixture, settings, async (source, given) => {
      const outcome = await templatePlugin(name).outcome(
        name === "django" ? source.replaceAll("m()", "m") : source,
        given,
      );
      expect(outcome.failure, outcome.diagnostics[0]?.message).not.toBe("equivalence");
    }),
    fuzzSettings(500),
  );
});

test.each(["---\n ---\n<hr><hr>", "---\n---<p>a</p><hr>", "---<p>a</p>---<hr>"])(
  "no layout makes front matter of %j",
  async (source) => expect(await templatePlugin("liquid").format(source)).toBe(source),
);
