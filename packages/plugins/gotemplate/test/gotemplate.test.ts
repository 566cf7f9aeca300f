import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import gotemplate from "../src/index.ts";

const { format, outcome, stops } = templateRunner(gotemplate, "a.gohtml");

test.each([
  ["a\n{{ .B", 2, "{{ is never closed by }}"],
  ["a\n<p>{{ .B </p>\n<p>{{ .C }}</p>", 2, "{{ is never closed by }}"],
  ["a\n{{ .B }\n{{ .C }}", 2, "{{ is never closed by }}"],
  ['\n{{ print "a }}\n', 2, 'this " is never closed'],
  ["\n\n{{/* a }}", 3, "this comment is never closed by */"],
  ["{{ /* a */ }}", 1, "a comment must start right after {{"],
  ["{{/* a\n*/ }}", 2, "a comment must be followed at once by }}"],
  ["<p>\n{{ range .A }}\n{{ if .B }}{{ end }}", 2, "{{ range .A }} is never closed"],
  ["{{ if .A }}{{ end }}\n{{ end }}", 2, "closes nothing"],
  ["---\na: 1\n---\n{{ else }}", 4, "stands outside any block"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test.each(["<div><p>{{#if a}}b{{/if}}</p></div>", "<div><p>{{a ? b : c}}</p></div>", "<div><p>{{{a}}}</p></div>"])(
  "%j is left alone as another engine's",
  async (source) => {
    expect(await outcome(source)).toMatchObject({
      status: "unchanged",
      diagnostics: [{ message: expect.stringContaining("another engine's syntax") }],
    });
  },
);

const PAGE = lines("<div>", "<p>{{.A}}</p>", "</div>");

test.each([
  ["layouts/_shortcodes/card.html", PAGE],
  ["layouts/shortcodes/blocks/card.html", PAGE],
  ["layouts/_default/_markup/render-image.html", PAGE],
  ["chart/templates/_helpers.tpl", PAGE],
  ["page.tmpl", `${PAGE}{{ .B | nindent 2 }}\n`],
  ["main.go.tmpl", PAGE],
])("%s is printed exactly", async (file, source) => {
  expect(await format(source, { file })).toBe(source.replace("{{.A}}", "{{ .A }}"));
});

test("the option content overrules the folder of a shortcode", async () => {
  expect(await format(PAGE, { file: "layouts/_shortcodes/card.html", content: "html" })).toContain("\n  <p>");
});

test.each([
  ["{{ .A .B }}", "{{ .A.B }}"],
  ["{{ (f).B }}", "{{ (f) .B }}"],
  ["{{ f $ .B }}", "{{ f $.B }}"],
  ["{{ f 1 .5 }}", "{{ f 1.5 }}"],
  ["{{ f (g) }}", "{{ f(g) }}"],
  ["{{ $a := 1 }}", "{{ $a = 1 }}"],
  ["{{-3}}", "{{- 3}}"],
  ['{{ "a  b" }}', '{{ "a b" }}'],
  ["{{ `a\n  b` }}", "{{ `a\nb` }}"],
  ["a {{- .B }}", "a {{ .B }}"],
  ["a {{/* c */ -}} b", "a {{/* c */}} b"],
  ["a{{ if .B }}s{{ end }}", "a{{ if .B }}\ns{{ end }}"],
  ["a {{ $b := 1 -}} c", "a{{ $b := 1 -}} c"],
  ['{{ define "a" }}b{{ end }}', '{{ define "a" }}\nb{{ end }}'],
])("the guard tells %j from %j", async (source, damaged) => {
  expect(await stops(`<p>${source}</p>\n`, `<p>${damaged}</p>\n`)).toBe(true);
});

test("the guard lets whitespace come where a mark trims it", async () => {
  expect(await stops("<p>a{{- .B|f -}}c</p>\n", "<p>a\n{{- .B | f -}}\nc</p>\n")).toBe(false);
});
