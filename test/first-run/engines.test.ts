import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, init, PAGE } from "./init.ts";

const IF = `{% if a %}\n${PAGE}{% endif %}\n`;
const pluginOf = (project, name) => /plugins +(\w+)/.exec(project.fmt(["--explain", name]).stdout)?.[1];

test.each([
  ["Liquid", { "_config.yml": "", "_layouts/a.html": IF }],
  ["Liquid", { "a.html": `{% assign a = 1 %}\n${IF}` }],
  ["Liquid", { ".eleventy.js": "", "a.html": IF }],
  ["Liquid", { "manage.py": "", "docs/_config.yml": "", "docs/_includes/a.html": IF }],
  ["Liquid", { "a.liquid": IF }],
  ["Twig", { "composer.json": '{ "require": { "twig/twig": "3" } }\n', "templates/a.html": `{% set a = 1 %}${IF}` }],
  ["Twig", { "templates/a.html.twig": IF }],
  ["Go", { "hugo.toml": "", "layouts/a.html": PAGE }],
  ["Go", { "requirements.txt": "django\n", "web/a.html": `{{ range .Items }}\n${PAGE}{{ end }}\n` }],
  ["Nunjucks", { "package.json": '{ "dependencies": { "nunjucks": "3" } }\n', "views/a.html": `{% set a = 1 %}${IF}` }],
  [
    "Mako",
    {
      "requirements.txt": "flask\nmako\n",
      "a.html": '<%inherit file="b.html"/>\n',
      "b.html": "<div>\n<p>${a}</p></div>",
      "c.html": "% if a:\n% endif\n",
    },
  ],
  ["EJS", { "package.json": "{}\n", "a.html": "<div>\n<% if (a) { %><p>b</p><% } %></div>" }],
  ["Tornado", { "setup.py": "", "a.html": `{% if a %}\n${PAGE}{% end %}\n` }],
  ["Angular", { "angular.json": "{}\n", "src/a.component.html": PAGE }],
  ["an unknown engine", { "package.json": "{}\n", "a.html": `{% macro a() %}${IF}{% endmacro %}` }],
  ["an unknown engine", { "a.html": IF }],
])("names %s and leaves it out: %j", (engine, files) => {
  const { statuses, comments, stdout } = init(files);
  expect(Object.keys(statuses).filter((name) => /\.html|\.liquid/.test(name))).toEqual([]);
  expect(comments).toMatch(new RegExp(`Left out, for want of a plugin: (templates of )?${engine}`));
  expect(stdout.slice(stdout.indexOf("Nothing covers"))).toContain(engine);
});

test("Django's jinja2 folders go to jinja, with an indentation of their own", () => {
  const macro = "{% macro a(b) %}\n  <div>\n    <p>{{ b }}</p>\n  </div>\n{% endmacro %}\n";
  const project = init({
    "manage.py": "",
    "app/templates/a.html": PAGE,
    "app/jinja2/a.html": macro,
    "app/jinja2/b.html": PAGE,
  });
  project.write("later/jinja2/a.html", PAGE);
  const names = ["app/templates/a.html", "app/jinja2/b.html", "later/jinja2/a.html"];
  expect(names.map((name) => pluginOf(project, name))).toEqual(["django", "jinja", "jinja"]);
  expect([project.read("app/jinja2/a.html"), project.read(names[0])]).toEqual([
    macro,
    "<div>\n    <p>{{ name }}</p>\n</div>\n",
  ]);
});

test("a Flask project keeps its templates, whatever its scripts depend on and its variables are called", () => {
  const { changed } = init({
    "requirements.txt": "flask\n",
    "theme/package.json": { dependencies: { nunjucks: "3" } },
    "theme/templates/a.html": `<p>{{ end }}</p>\n<script type="text/template"><% if (a) { %></script>\n${IF}`,
  });
  expect(changed).toEqual(["theme/templates/a.html"]);
});

test("without a config, a Jekyll page is left alone, and a page with nothing around it is Django's", () => {
  expect(scratchProject({ "_config.yml": "", "_layouts/a.html": IF }).statuses(["_layouts/a.html"])).toEqual({
    "_layouts/a.html": "skipped",
  });
  expect(pluginOf(scratchProject({ "a.html": IF }), "a.html")).toBe("django");
});

test("templates that Markdown pages include are text, and so are those that they include", () => {
  const { read } = init({
    "src/page.md": '---\ntitle: A\n---\n\n{% include "parts/a.njk" %}\n\n{% raw %}{% include "c.njk" %}{% endraw %}\n',
    "README.md": '```\n{% include "c.njk" %}\n```\n',
    "src/_includes/parts/a.njk": `${PAGE}{% from "../b.njk" import b %}\n`,
    ...alike(["src/_includes/b.njk", "src/_includes/c.njk", "src/_includes/a.njk"], PAGE),
  });
  const secondLines = ["parts/a", "b", "c", "a"].map((name) => read(`src/_includes/${name}.njk`).split("\n")[1]);
  expect(secondLines).toEqual(["", "", "    ", "    "].map((indent) => `${indent}<p>{{ name }}</p>`));
});
