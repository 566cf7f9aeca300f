import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { templatePlugin } from "../../packages/markup/test/dialects.ts";
import { templates } from "../support/template-generator.ts";
import { pageText } from "./page-text.ts";

const script = (name) => fileURLToPath(new URL(`renderers/${name}`, import.meta.url));
const run =
  (command, ...args) =>
  (sources) =>
    JSON.parse(execFileSync(command, args, { input: JSON.stringify(sources), encoding: "utf8", maxBuffer: Infinity }));

/** Each gives, for every template, its outputs, or "rejected" in place of one. */
const ENGINES = {
  gotemplate: run("go", "run", script("render.go")),
  mako: run(process.env.ENGINE_PYTHON ?? "/usr/bin/python3", script("render_mako.py")),
};

const WRITTEN = {
  gotemplate: [
    "<div>a {{-3}} b {{- 3}} c {{ -3 -}} d {{-\n4\n-}} e</div>",
    "<div>{{print .word  .map.word}}{{( .map ).word}}{{print (.word) .word|len}}{{if.a}}x{{end}}{{if(.b)}}y{{end}}</div>",
    '<div>{{"}}  |"}}{{\'"\'}}{{len `a\n   b  }}`}}{{/* }} */}}{{- /* x\n  y */ -}} z</div>',
    "<ul>{{range $i,$v:=.items}}{{if $i}}{{break}}{{end}}<li>{{$v}}</li>{{else}}none{{end}}</ul>",
    '{{define "row"}}\n a\n{{end}}<div><pre>{{template "row"}}</pre>b{{block "c" .}}<b>c</b>{{end}}d</div>',
    "<div><a\n{{if .a}}\nhref=x\n{{end}}\n>a</a><input {{if .a}}checked {{end}}\n><i {{if .a}}id=y {{end}}>b</i></div>",
    "<div><a {{if .a}}href=x\n{{end}}>a</a><i {{range .items}}id=y\n{{end}}>b</i></div>",
    "<div><script>\nvar a = {{.word}};\n{{if .a}}\nb(1 /{{len .items}});\n{{end}}\n</script></div>",
  ],
  mako: [
    "<div>a\n%if a:\nb\\\n%elif b:\nc\n%else:\nd\n%endif\ne % f ## g<p>% h</p><p>## i</p></div>",
    "<div>\n<p>\n%% a\n  %% b\n</p>\n## c \\\nd\n## e \\ \nf</div>",
    "<div><p>${ {'k': '}'}['k']|h }${(1|2)}${ 1\n+ 2}${max(1,\n2)}${1 # }\n}</p></div>",
    "<div><div>\n<%\nx = '''a\n  b'''\n%>\n<% y = 1\n z = 2 %>\n<%\n\tif a:\n\t\tv = 3\n        w = 4\n%>${len(x)}${y + z + v + w}</div></div>",
    "<div><div>\n<%\n    x = 1\ny = len('\t')\n%>${x + y}<% z = '%>' # %>\n%>${z}</div></div>",
    '<%def name="m()" buffered="True">\n<p>a</p>\n</%def>\n<%def name="c()">\n<p>b</p>\n</%def><div>${len(m())}${len(capture(c))}</div>',
    '<%def name="m()" filter="u">\n<p>a</p>\n</%def><div>${m()}<%block filter="u">\n<p>b</p></%block></div>',
    '<%def  name = "m()" >x${caller.body()}y</% def >\n<div><%self:m><b>a</b></%self:m><%call expr="m()">\nb</%call></div>',
    "<%def name='m()'>x</%def><div>a<% m() %><p>b</p>c<% context.write('d') %>e</div>",
    "<div><%text>\n% a ${ b }\n<pre></%text>\n c\n</pre><%text filter='h'><pre>\n</%text><p>d</p></div>",
    "<div>\n% try:\na${1 // 0}<p>b</p>\n% except:\nc\n% endtry\n% for i in items:\nd\\\n% else:\ne\n% endfor\n</div>",
    "<div>\n% if a:\n\n% elif b:\n## c\n\n% else:\n<p>d</p>\n% endif\n</div>",
    "# -*- coding: utf-8 -*-\n<div>\n% if a and \\\n not b:\n<p>a</p>\n% endif\n</div>",
  ],
};

const SETTINGS = [{}, { lineLength: 30, useTabs: true }, { mode: "indent" }, { mode: "tags" }, { content: "text" }];
const GENERATED = { numRuns: Number(process.env.FUZZ_RUNS ?? 200), seed: Number(process.env.FUZZ_SEED ?? 7) };

describe.each(Object.keys(ENGINES))("%s", (dialect) => {
  const sources = [...WRITTEN[dialect], ...fc.sample(templates(dialect), GENERATED)];
  const more = dialect === "gotemplate" ? [{ bracketSpacing: false }] : [];
  let before;

  test.each([...SETTINGS, ...more])("renders the same after formatting with %j", async (settings) => {
    before ??= ENGINES[dialect](sources);
    expect(WRITTEN[dialect].filter((_, index) => before[index].includes("rejected"))).toEqual([]);
    expect(before.filter((outputs) => outputs.includes("rejected")).length).toBeLessThan(sources.length / 5);

    const outputs = [];
    for (const source of sources) outputs.push(await templatePlugin(dialect).format(source, settings));
    expect(outputs.filter((output, index) => output !== sources[index]).length).toBeGreaterThan(sources.length / 5);
    const after = ENGINES[dialect](outputs);
    const seen = (printed) => (settings.content === "text" ? printed : printed.map(pageText));
    const [shortest] = [...sources.keys()]
      .filter((index) => seen(before[index]).join() !== seen(after[index]).join())
      .toSorted((one, other) => sources[one].length - sources[other].length);
    if (shortest !== undefined)
      expect(seen(after[shortest]), JSON.stringify([sources[shortest], outputs[shortest]])).toEqual(
        seen(before[shortest]),
      );
  });
});
