import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, init, PAGE, pluginOf } from "./init.ts";

const IF = `{% if a %}\n${PAGE}{% endif %}\n`;
const GO = "<div>\n<p>{{ .Name }}</p>\n</div>\n";
const EJS = "<div>\n<% if (a) { %>\n<p>b</p>\n<% } %>\n</div>\n";
const EEX = "<div>\n<p><%=@a%></p>\n</div>\n";
const MAKO = "<div>\n<p>${ a }</p>\n</div>\n";

test.each([
  ["liquid", { "_config.yml": "", "_layouts/a.html": IF }],
  ["liquid", { "a.html": `{% assign a = 1 %}\n${IF}` }],
  ["liquid", { ".eleventy.js": "", "a.html": IF }],
  ["liquid", { "manage.py": "", "docs/_config.yml": "", "docs/_includes/a.html": IF }],
  ["liquid", { "layout/theme.liquid": IF }],
  ["twig", { "composer.json": { require: { "twig/twig": "3" } }, "templates/a.html": IF }],
  ["twig", { ".djlintrc": { profile: "nunjucks", extension: "twig" }, "templates/a.html.twig": IF }],
  ["gotemplate", { "hugo.toml": "", "layouts/a.html": PAGE }],
  ["gotemplate", { "config/_default/hugo.yaml": "", "layouts/a.html": PAGE }],
  ["gotemplate", { "go.mod": "", "web/a.html": "<div>\n<p>{{.name}}</p>\n</div>\n" }],
  ["gotemplate", { "requirements.txt": "django\n", "web/a.html": `{{ range .Items }}\n${PAGE}{{ end }}\n` }],
  ["gotemplate", { "a.tmpl": GO }],
  [
    "mako",
    {
      "requirements.txt": "flask\n",
      "b.html": '<%inherit file="c.html"/>\n',
      "c.html": "% if a:\n% endif\n",
      "a.html": MAKO,
    },
  ],
  ["mako", { "requirements.txt": "pyramid_mako\n", "app/templates/a.html": MAKO }],
  ["ejs", { "package.json": { dependencies: { ejs: "3" } }, "views/a.html": EJS }],
  ["ejs", { "views/a.ejs": EJS }],
  ["eex", { "mix.exs": "", "lib/a.html.eex": EEX }],
])("%s takes the last of %j, with a config and without", (plugin, files) => {
  const page = Object.keys(files).at(-1);
  expect(pluginOf(scratchProject(files), page)).toBe(plugin);
  const project = init(files);
  expect(project.changed).toContain(page);
  expect(project.fmt(["--explain", page]).stdout).toMatch(new RegExp(`plugins +${plugin}\\b(?!,)`));
  expect(project.comments).not.toContain("Left out");
});

test("one engine gets the extension, so that it takes later pages too", () => {
  const project = init({ "_config.yml": "", "_layouts/a.html": IF });
  expect(project.config.overrides).toBeUndefined();
  project.write("later.html", IF);
  expect(pluginOf(project, "later.html")).toBe("liquid");
});

test("engines that share a repository each get their own pages, also where inputs are written", () => {
  const { changed, ...project } = init({
    "package.json": { workspaces: ["packages/*"], scripts: { format: "prettier --write src" } },
    "src/a.js": "a;\n",
    "docs/_config.yml": "",
    "docs/_layouts/a.html": IF,
    "site/hugo.toml": "",
    "site/layouts/a.html": GO,
  });
  const pages = ["docs/_layouts/a.html", "site/layouts/a.html"];
  expect(changed).toEqual(expect.arrayContaining(pages));
  expect(pages.map((page) => pluginOf(project, page))).toEqual(["liquid", "gotemplate"]);
});

test("what a generator copies as it is, or turns into other files than pages, is not laid out", () => {
  const hugo = { "hugo.toml": "", "package.json": "{}\n", "layouts/a.html": GO, "static/app.html": PAGE };
  const others = { "layouts/all.md": "* {{ .Title }}\n", "archetypes/a.md": "* {{ .Name }}\n" };
  expect(init({ ...hugo, ...others }).changed).toEqual(["layouts/a.html"]);
  expect(init({ "_config.yml": "", "_layouts/a.html": IF, "app.html": PAGE }).changed).toEqual(["_layouts/a.html"]);
});

test("files that only share an extension stay as they are", () => {
  const strangers = { "smarty.tpl": "<div>\n<p>{$a}</p>\n</div>\n", "bottle.tpl": PAGE, "win32.mak": "A = ${ B }\n" };
  expect(init(strangers).config.plugins).toEqual([]);
  expect(init({ ...strangers, "go.tpl": GO, "a.mako": MAKO }).changed.sort()).toEqual(["a.mako", "go.tpl"]);
  expect(Object.values(scratchProject(strangers).statuses(["."]))).not.toContain("changed");
});

test("Alembic's script lists no plugin", () => {
  expect(init({ "requirements.txt": "flask\nmako\n", "migrations/script.py.mako": "${a}\n" }).config.plugins).toEqual([
    "jinja",
  ]);
});

test("a Helm chart has only the inside of its actions tidied, and its values are YAML", () => {
  const { read } = init({
    "chart/Chart.yaml": "name: a\n",
    "chart/values.yaml": "a:   1\n",
    "chart/templates/a.yaml": "a:\n      b:   {{.Values.a}}\n{{- if .Values.c}}\nc: {{ .Values.c }}\n{{- end }}\n",
  });
  expect([read("chart/values.yaml"), read("chart/templates/a.yaml")]).toEqual([
    "a: 1\n",
    "a:\n      b:   {{ .Values.a }}\n{{- if .Values.c }}\nc: {{ .Values.c }}\n{{- end }}\n",
  ]);
});

test("beside .formatter.exs, EEx files are added and what Mix formats stays as it is", () => {
  const code = `defmodule A do\n  def a do\n    ~E"""\n${EEX.replaceAll(/^(?=.)/gm, "    ")}    """\n  end\nend\n`;
  const files = { "mix.exs": "", "lib/a.ex": code, "lib/a.html.eex": EEX };
  expect(init({ ...files, ".formatter.exs": '[inputs: ["lib/*.ex"]]\n' }).changed).toEqual(["lib/a.html.eex"]);
  expect(init({ ...files, ".formatter.exs": '[inputs: ["lib/*.{ex,eex}"]]\n' }).changed).toEqual(["lib/a.html.eex"]);
  const withPlugin = scratchProject({ ...files, ".formatter.exs": "[plugins: [EexFormatter]]\n" });
  withPlugin.fmt(["--init"]);
  expect(withPlugin.read(".formatter")).not.toContain('"eex"');
});

const isLaidOut = (project, name) => /\n +<p>/.test(project.read(name));

test("Jekyll's includes are text where they go through Markdown", () => {
  const names = ["figure", "nested", "captured", "plain"].map((name) => `_includes/${name}.html`);
  const project = init({
    "_config.yml": "",
    "_posts/a.md": '---\n---\n{% include figure.html src="a" %}\n',
    "_layouts/a.html":
      "{% capture a %}{% include captured.html %}{% endcapture %}{% include plain.html %}{{ a | markdownify }}\n",
    ...alike(names, PAGE),
    "_includes/figure.html": `${PAGE}{% include nested.html %}\n`,
  });
  expect(names.map((name) => isLaidOut(project, name))).toEqual([false, false, false, true]);
});

test("Hugo's partials are text where a shortcode or markdownify gets them", () => {
  const names = ["note", "piped", "plain"].map((name) => `layouts/partials/${name}.html`);
  const project = init({
    "hugo.toml": "",
    "content/a.md": '---\n---\n{{ partial "plain.html" . }}\n',
    "layouts/shortcodes/a.html": '{{ partial "note.html" . }}\n',
    "layouts/a.html": '{{ partial "piped" . | markdownify }}{{ partial "plain.html" . }}\n',
    ...alike(names, GO),
  });
  expect(names.map((name) => isLaidOut(project, name))).toEqual([false, false, true]);
});

test("the style of Go templates is inferred", () => {
  const page = "<ul>\n\t{{range .Items}}\n\t\t<li>{{.Name}}</li>\n\t{{end}}\n</ul>\n";
  const { changed, config } = init(alike(["a.tmpl", "b.tmpl", "c.tmpl"], page));
  expect([changed, config.options.gotemplate]).toEqual([[], { bracketSpacing: false, useTabs: true }]);
});

test("a rule that only hides an engine's templates from prettier is not carried over", () => {
  const files = { "package.json": "{}\n", ".prettierrc": "{}\n", "views/a.ejs": EJS };
  expect(init({ ...files, ".prettierignore": "*.ejs\n" }).changed).toEqual(["views/a.ejs"]);
  expect(init({ ...files, "b.ejs": EJS, ".prettierignore": "views/\n" }).changed).toEqual(["b.ejs"]);
});

test("a template whose own comment says that it is generated is excluded", () => {
  const { changed } = init({
    "Chart.yaml": "name: a\n",
    "templates/a.yaml": "{{- /*\nGenerated from rules.yaml\n*/ -}}\na: {{ .A  }}\n",
    "templates/b.yaml": "a: {{ .A  }}\nb: {{ .B }}\n",
    "a.liquid": `{% comment %} This file is auto-generated. {% endcomment %}\n${PAGE}`,
  });
  expect(changed).toEqual(["templates/b.yaml"]);
});
