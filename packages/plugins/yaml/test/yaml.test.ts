import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import yaml from "../src/index.ts";

test.each([
  ["Helm", "a:   1\n{{- if .Values.b }}\nb: 2\n{{- end }}\n"],
  ["a Helm value, which parses as a mapping", "a:   {{ .Values.a }}\n"],
  ["a Helm value inside a word", "a:   app-{{ .Release.Name }}\n"],
  ["Helm's quotes inside quotes", 'a:   1\nb: "{{ .Values.b | default "x" }}"\n'],
  ["Salt", "{% for a in b %}\n{{ a }}:\n    pkg.installed\n{% endfor %}\n"],
  ["a Jinja comment", "{# note #}\na:   1\n"],
  ["Liquid below front matter", "---\n---\na:   {{ site.title | jsonify }}\n"],
  ["ERB that parses", 'a:\n    pool: <%= ENV.fetch("POOL") { 5 } %>\n'],
  ["ERB that does not", "<% if a %>\nb:   1\n<% end %>\n"],
  ["Mako", "a:   1\n% if b:\nc: 1\n% endif\n"],
  ["Maven's filter", "a:   1\nversion: @project.version@\n"],
  ["a shell's variable in a list", "a:   [${B}]\n"],
  ["an Ansible vault", "$ANSIBLE_VAULT;1.1;AES256\n6231\n  3365\n"],
  ["a line end of YAML 1.1 alone", "a:\n    b: 'c\u2028d'\n"],
])("%s stays as typed, in silence", async (_name, source) =>
  expect(await outcomeWith([yaml], "a.yml", source)).toEqual({ status: "unchanged", diagnostics: [] }),
);

test.each(["pnpm-lock.yaml", "app/conda-lock.yml", "triage.lock.yml"])("%s stays as typed", async (file) =>
  expect(await formatWith([yaml], file, "a:   1\n")).toBe("a:   1\n"),
);

test("a name that only ends like a lock file's is formatted", async () =>
  expect(await formatWith([yaml], "block.yml", "a:   1\n")).toBe("a: 1\n"));

test.each([
  ["a mistake", "a: 1\nb: c: d\n", 2],
  ["a mistake in a file with tags in its strings", 'a: "{{ b }}"\nc: d: e\n', 2],
  ["a mistake below a loose line", 'a: "b\nc"\nd: e: f\n', 3],
  ["deep brackets", `\na: ${"[".repeat(9000)}${"]".repeat(9000)}\n`, 2],
  ["deep dashes", `${"- ".repeat(9000)}a\n`, 1],
])("%s is an error with its place", async (_name, source, line) =>
  expect(await outcomeWith([yaml], "a.yml", source)).toMatchObject({ failure: "input", diagnostics: [{ line }] }),
);

test.each(["", "# only a comment\n", "---\n"])("%j is a file like any other", async (source) =>
  expect(await formatWith([yaml], "a.yml", source)).toBe(source),
);

test("an empty collection gets no comma where it does not fit", async () =>
  expect(await formatWith([yaml], "a.yml", "-   [[[[]]]]\n", { yaml: { layout: { lineLength: 9 } } })).toBe(
    "- [\n    [\n      [\n        [],\n      ],\n    ],\n  ]\n",
  ));

test("the options reach the printer, and tabs do not", async () => {
  const settings = { options: { singleQuote: true, bracketSpacing: false }, layout: { indentWidth: 4, useTabs: true } };
  expect(await formatWith([yaml], "a.yml", 'a:\n  b: { c: "d" }\n', { yaml: settings })).toBe("a:\n    b: {c: 'd'}\n");
});

test.each([
  ["quotes taken from a word that YAML 1.1 resolves", 'a: "no"\n', "a: no\n"],
  ["quotes put on a key", "on: a\n", '"on": a\n'],
  ["a respelled number", "a: 010\n", "a: 10\n"],
  ["a respelled null", "a: ~\n", "a: null\n"],
  ["reordered keys", "a: 1\nb: 2\n", "b: 2\na: 1\n"],
  ["a dropped duplicate", "a: 1\na: 1\n", "a: 1\n"],
  ["a key moved inward", "a:\n  b: 1\nc: 2\n", "a:\n  b: 1\n  c: 2\n"],
  ["a renamed anchor", "a: &x 1\nb: *x\n", "a: &y 1\nb: *y\n"],
  ["an anchor moved to a key", "- &x\n  a: 1\n", "- &x a: 1\n"],
  ["a dropped tag", "a: !Ref b\n", "a: b\n"],
  ["a block made a quoted scalar", "a: |\n  b\n", 'a: "b\\n"\n'],
  ["a changed chomping", "a: |\n  b\n", "a: |+\n  b\n"],
  ["a line moved in a block", "a: |\n  b\n   c\n", "a: |\n  b\n  c\n"],
  ["a trimmed line in a block", "a: |\n  b \n", "a: |\n  b\n"],
  ["a dropped document", "a: 1\n---\n", "a: 1\n"],
  ["a dropped start mark", "---\na: 1\n", "a: 1\n"],
  ["a dropped directive", "%YAML 1.1\n---\na: 1\n", "---\na: 1\n"],
  ["a dropped comment", "a: 1 # b\n", "a: 1\n"],
  ["a comment moved to another key", "# c\na: 1\nb: 2\n", "a: 1\n# c\nb: 2\n"],
  ["other quotes around a tag", "a: '{{ b }}'\n", 'a: "{{ b }}"\n'],
  ["a tagged collection wrapped, which Symfony refuses", "- !a [b]\n", "- !a [\n    b,\n  ]\n"],
  ["a tagged collection moved below its key", "a: !b { c: d }\n", "a:\n  !b { c: d }\n"],
  ["an empty key without its mark", "{ ? }\n", "{ : }\n"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([yaml], "a.yml", source, damaged)).toBe(true);
  expect(await guardStops([yaml], "a.yml", source, `\n${source}`)).toBe(false);
});

test("the guard stops a line break after a block that ends the file", async () =>
  expect(await guardStops([yaml], "a.yml", "a: |\n  b", "a: |\n  b\n")).toBe(true));

test("the guard stops any change to a template", async () =>
  expect(await guardStops([yaml], "a.yml", "a: {{ b }}\n", "a: { { b } }\n")).toBe(true));
