import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import ejs from "ejs";
import fc from "fast-check";
import Handlebars from "handlebars";
import { describe, expect, test } from "vitest";
import { templates } from "../support/template-generator.ts";
import { templatePlugin } from "../../packages/markup/test/dialects.ts";
import { pageText } from "./page-text.ts";

const script = (name) => fileURLToPath(new URL(`renderers/${name}`, import.meta.url));
const run =
  (command, ...args) =>
  (sources) =>
    JSON.parse(execFileSync(command, args, { input: JSON.stringify(sources), encoding: "utf8", maxBuffer: Infinity }));
// Debian's packages install for the system's Python, which need not be the first on PATH.
const PYTHON = process.env.ENGINE_PYTHON ?? "/usr/bin/python3";

const DATA = { a: true, b: false, items: [1, 2], nothing: [], word: "W" };

function renderEex(sources) {
  const input = sources.map((source) => `${Buffer.from(source).toString("base64")}\n`).join("");
  const output = execFileSync("elixir", [script("render.exs")], {
    input,
    stdio: "pipe",
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const decode = (text) => Buffer.from(text, "base64").toString();
  return output
    .trimEnd()
    .split("\n")
    .map((line) => line.split(",").map(decode));
}

/** Each gives, for every template, its output under each of the engine's settings. */
const ENGINES = {
  django: run(PYTHON, script("render_python.py"), "django"),
  jinja: run(PYTHON, script("render_python.py"), "jinja"),
  erb: run("ruby", script("render.rb")),
  ep: run("perl", script("render.pl")),
  handlebars: (sources) => sources.map((source) => [Handlebars.compile(source)(DATA)]),
  eex: renderEex,
  ejs: (sources) =>
    sources.map((source) => [false, true].map((rmWhitespace) => ejs.render(source, DATA, { rmWhitespace }))),
};

const WRITTEN = {
  django: [
    '{% extends "base.html" %}{% load i18n %} {% load static %}\n  {% block one %}<b>{{word | lower}}</b>{% endblock %}{% block two %}\n<div>a</div>\n  {% endblock %}',
    "{% load i18n %}<div><p>{% blocktrans with word as w and a as c %}One  {{w}}\n   two {{ c }}{% endblocktrans %}</p></div>",
    "{% load i18n %}<div>a{% blocktrans trimmed %}\nOne  {{word}}\n<b>two</b>\n{% endblocktrans %}b</div>",
    "<div>{% spaceless %}<b>a</b>\n<b>b</b> {% endspaceless %}c{% verbatim %} {{x}}\n {% endverbatim %}{% filter linebreaksbr %}a\n b{% endfilter %}</div>",
    '<div><a {% if a %}class="x{% else %}class="y{% endif %}  z" title="1  2">t</a>{% with items|length as n %}{{n}}{% endwith %}</div>',
  ],
  jinja: [
    "{% macro m(x) %}\n{{x}}\n{% endmacro %}\n<div>a{{ m(1) }}b{% set t %} x\n y{% endset %}<i title='{{t}}'></i></div>",
    "<div>a{% if a %}\nb\n{% endif %}c{% raw %} {{x}}\n {% endraw %}{% trans trimmed %}\nd\n{{word}}{% endtrans %}</div>",
    "<div>{% for i in items %}a{% if a %}{% continue %}{% endif %}<p>b</p>{% endfor %}{{ 'x\n  y'|length }}</div>",
  ],
  erb: [
    "<div>\n<% case word %>\n<%# why %>\n<% when 'W' %>\n<p>a</p>\n<% else %>\nb\n<% end %>\n</div>",
    "<div><%= <<~A.length\n  a\n    b\nA\n%><% items.each { |i| %>x<% next if i == 1 %><p>y</p><% } %></div>",
    "<div>\n<% begin %>a<% raise 'x' %><% rescue %>\nb<% end %>\n<%\n=begin\n%>\n<b>\n<%\n=end\n%>\n<%%= c %></div>",
  ],
  ep: [
    "<div>\n% if ($b) {\n<p>a</p>\n% }\n% else {\nb\\\nc\n%}\n%% d\n</div>\n",
    "% my $m = begin\n<b>a</b>\\\n% end\n<div>x<%= $m->() %>y\n<%\nfor (1 .. 2) {\nmy $s = '}';\n}\n%>\n% my %h = (\n%   k => 1,\n% );\n<%=$h{k}%></div>",
  ],
  eex: [
    '<div>a<%= case word do %>\n<%# why %>\n<% "W" -> %>b<% _ -> %>\n<p>c</p><% end %>d <%%= e  %></div>',
    '<% m = Enum.map(items, fn i -> %><b><%=i%></b>\n<% end) %><div><i title="<%= m %>"></i><%= "x\n  y" %></div>',
  ],
  ejs: [
    "<div>a<% switch (word) { case 'W': %>b<% case 'X': %><p>c</p><% break; default: %>d<% } %>e</div>",
    "<% function f() { %>x<% } %><div><% f() %> a <% /* %><p><% */ %> <%%= b -%>\nc %%></div>",
  ],
  handlebars: [
    "<div>a{{#if b}}\nb\n{{else if a}}\nc\n{{else}}\nd\n{{/if}}\ne \\{{ word }} {{{ word }}}</div>",
    '{{#*inline "row"}}\n<b>a</b>\n{{/inline}}\n<div>\n{{>row}}\n{{^nothing}}\nb{{/nothing}}{{#> missing}}c{{/missing}}</div>',
  ],
};

const SETTINGS = [{}, { lineLength: 30 }, { mode: "indent" }, { mode: "tags" }];
const GENERATED = { numRuns: Number(process.env.FUZZ_RUNS ?? 200), seed: Number(process.env.FUZZ_SEED ?? 7) };

test("the comparison tells apart what a reader can", () => {
  expect(pageText("<div>\n  <b>a</b>\n  b\n</div>")).toBe(pageText("<div><b>a</b> b</div>"));
  for (const [one, other] of [
    ["<b>a</b>b", "<b>a</b> b"],
    ["a", " a"],
    ["<pre>a b</pre>", "<pre>a  b</pre>"],
    ["<i title='a b'>", "<i title='a  b'>"],
  ]) {
    expect(pageText(one)).not.toBe(pageText(other));
  }
});

describe.each(Object.keys(ENGINES))("%s", (dialect) => {
  const sources = [...WRITTEN[dialect], ...fc.sample(templates(dialect), GENERATED)];
  let before;

  test.each(SETTINGS)("renders the same after formatting with %j", async (settings) => {
    const outputs = [];
    for (const source of sources) outputs.push(await templatePlugin(dialect).format(source, settings));
    expect(outputs.filter((output, index) => output !== sources[index]).length).toBeGreaterThan(sources.length / 5);
    before ??= ENGINES[dialect](sources);
    const after = ENGINES[dialect](outputs);
    const differing = [...sources.keys()].filter(
      (index) => before[index].map(pageText).join() !== after[index].map(pageText).join(),
    );
    const [shortest] = differing.toSorted((one, other) => sources[one].length - sources[other].length);
    expect(after[shortest]?.map(pageText), JSON.stringify([sources[shortest], outputs[shortest]])).toEqual(
      before[shortest]?.map(pageText),
    );
  });
});

test.each([
  [false, false],
  [true, true],
])("Jinja renders the same under trimBlocks: %s and lstripBlocks: %s", async (trimBlocks, lstripBlocks) => {
  const sources = fc.sample(templates("jinja"), GENERATED);
  const outputs = [];
  for (const source of sources)
    outputs.push(await templatePlugin("jinja").format(source, { trimBlocks, lstripBlocks }));
  const pages = (texts) => ENGINES.jinja(texts).map((both) => pageText(both[Number(trimBlocks)]));
  expect(pages(outputs)).toEqual(pages(sources));
});
