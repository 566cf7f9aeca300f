import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, init, PAGE, pluginOf } from "./init.ts";

const IF = `{% if a %}\n${PAGE}{% endif %}\n`;

test.each([
  ["Nunjucks", { "package.json": '{ "dependencies": { "nunjucks": "3" } }\n', "views/a.html": `{% set a = 1 %}${IF}` }],
  ["Tornado", { "setup.py": "", "a.html": `{% if a %}\n${PAGE}{% end %}\n` }],
  ["Angular", { "angular.json": "{}\n", "src/a.component.html": PAGE }],
  ["an unknown engine", { "package.json": "{}\n", "a.html": `{% macro a() %}${IF}{% endmacro %}` }],
  ["an unknown engine", { "a.html": IF }],
  ["an unknown engine", { "package.json": "{}\n", "a.html": "<div>\n<% if (a) { %><p>b</p><% } %></div>" }],
  ["an unknown engine", { "go.mod": "", "web/a.html": PAGE }],
  ["an unknown engine", { ".eleventy.js": "", "_includes/a.html": `{% set a = 1 %}${IF}` }],
  ["an unknown engine", { "a.html": "<div>\n<p>{{ day | date: 'short' }}</p></div>\n" }],
])("names %s and leaves it out: %j", (engine, files) => {
  const { statuses, comments, stdout } = init(files);
  expect(Object.keys(statuses).filter((name) => name.endsWith(".html"))).toEqual([]);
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

test("without a config, a Jekyll page is Liquid's, and a page with nothing around it is Django's", () => {
  expect(pluginOf(scratchProject({ "_config.yml": "", "_layouts/a.html": IF }), "_layouts/a.html")).toBe("liquid");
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
