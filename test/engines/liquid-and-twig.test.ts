import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { Liquid } from "liquidjs";
import { describe, expect, test } from "vitest";
import { templatePlugin } from "../../packages/markup/test/dialects.ts";
import { fuzzSettings } from "../support/fuzz-settings.ts";
import { templates } from "../support/template-generator.ts";
import { pageText } from "./page-text.ts";

function renderWith(command, renderer) {
  const script = fileURLToPath(new URL(`renderers/${renderer}`, import.meta.url));
  return (sources) =>
    JSON.parse(execFileSync(command, [script], { input: JSON.stringify(sources), maxBuffer: Infinity }));
}

const liquidJs = new Liquid({ globals: { a: true, b: false, items: [1, 2], nothing: [], word: "W" } });

const LIQUID = [
  "<div>a{% if a %} {% assign n=1 %} {% endif %}b{% for i in items %} {% if b %} {% endif %}{% endfor %} c</div>",
  "<div>a{% case word %}\n{% when 'V','W' %}b{% when 'W' %}<p>c</p>{% else %}<p>d</p>{% endcase %}e</div>",
  "<div>a {%- raw -%} {{b}}\n {% endraw %} c{% raw %}d{% endraw -%}\n<b>e</b></div>",
  "<div>{% capture t %}\n <p>a</p><p>b</p>{% endcapture %}{{t|size}}{% if word=='X' %}c{% endif %}</div>",
  "<div>{%liquid\nfor i in items limit:1\ncase i\nwhen 1,2\necho word|append:', '|append:i\nendcase\nendfor\n%}</div>",
  "<div>{{\nword\n|replace:\n'W',\n'a | b'\n|upcase\n}}{%cycle 'g':'a','b'%}{%if b\nor  a%}c{%endif%}</div>",
  "<div>{% for i in items %}a{% if a %}{% continue %}{% endif %}<p>b</p>{% endfor %}c</div>",
];

const TWIG = [
  "{% extends 'base.html.twig' %} {% block one %}\n<b>a</b>{% endblock %}{% block two word | lower %}",
  "<div>a{% embed 'base.html.twig' %}{% block one %}<p>b</p>{% endblock %}{% endembed %}c</div>",
  "<div>{% verbatim %}\n {{a}}{% endverbatim %}\n<b>b</b>{% apply nl2br %}\nc\n d{% endapply %}</div>",
  "<div>{% apply spaceless %}<b>a</b>\n<b>b</b> <p>c</p>{% endapply %}{% set t %}\n <p>d</p>{% endset %}{{t|length}}</div>",
  "{% macro m(x) %}\n{{x}}\n{% endmacro %}\n<div>a{{ _self.m( 1 ) }}b</div>",
  `<p>{{a?1-2:3}} {{ - 2**2~"#{ "}}" }" }} {{6 b-and 3}} {{(1 .. 3)[1 : 2] | join}} {{ { k:{ l:1 } }.k.l}}</p>`,
  "<p>{%if(a)and not(b)and 3 not  in[1]%}{{items|map(i=>i*-1)|join(' , ')}}{%endif%}</p>",
];

// A browser ends a paragraph at a `pre`, and reopens the inline elements around it, which `pageText` does not follow.
const withoutPre = (source) => source.replaceAll("pre>", "textarea>");

describe.each([
  ["Ruby's Liquid", "liquid", LIQUID, renderWith("ruby", "render_liquid.rb")],
  ["LiquidJS", "liquid", LIQUID, (sources) => sources.map((source) => liquidJs.parseAndRenderSync(source))],
  ["Twig", "twig", TWIG, renderWith("php", "render_twig.php")],
])("%s", (_, dialect, written, render) => {
  const sources = [...written, ...fc.sample(templates(dialect), fuzzSettings(200)).map(withoutPre)];
  const asTyped = (text) => text;

  test.each([
    [{}, pageText],
    [{ lineLength: 30 }, pageText],
    [{ mode: "indent" }, pageText],
    [{ content: "text" }, asTyped],
  ])("renders the same after formatting with %j", async (settings, seen) => {
    const outputs = [];
    for (const source of sources) outputs.push(await templatePlugin(dialect).format(source, settings));
    expect(outputs.filter((output, at) => output !== sources[at]).length).toBeGreaterThan(sources.length / 5);
    const [before, after] = [sources, outputs].map((texts) => render(texts).map(seen));
    for (const [at, source] of sources.entries())
      expect(after[at], JSON.stringify([source, outputs[at]])).toBe(before[at]);
  });
});
