import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, init, PAGE } from "./init.ts";

test.each([
  ["Django", "django", { "manage.py": "" }, "app/templates/a.html", PAGE],
  ["Django", "django", {}, "a.html", `{% load static %}\n${PAGE}`],
  ["Flask", "jinja", { "requirements.txt": "Flask==3.0\n" }, "templates/a.html", PAGE],
  ["Jinja", "jinja", {}, "a.html", `{% set a = 1 %}\n${PAGE}`],
  ["Rails", "erb", { Gemfile: 'gem "rails"\n' }, "app/views/a.html.erb", "<div>\n<p><%= a %></p>\n</div>\n"],
  [
    "Mojolicious",
    "ep",
    { cpanfile: 'requires "Mojolicious";\n' },
    "templates/a.html.ep",
    "<div>\n<p><%= $a %></p>\n</div>\n",
  ],
  ["Mix", "elixir", { "mix.exs": "" }, "lib/a.ex", "a=1\n"],
  ["rebar", "erlang", { "rebar.config": "" }, "src/a.erl", "f()->1.\n"],
  ["npm", "javascript", { "package.json": "{}\n" }, "src/a.ts", "let a=1\n"],
])("recognises %s, as a run without a config does", (kind, plugin, marks, name, source) => {
  const files = { ...marks, [name]: source };
  const { text, config, statuses, read } = init(files);
  expect(text).toContain(`for ${kind}.`);
  expect([config.plugins[0], statuses[name]]).toEqual([plugin, "changed"]);

  const bare = scratchProject(files);
  expect(bare.fmt([name]).status).toBe(0);
  expect([bare.read(name), existsSync(bare.path(".formatter"))]).toEqual([read(name), false]);
});

test("leaves alone what others wrote, and only mentions a Django project's scripts", () => {
  const others = ["env/pyvenv.cfg", "env/lib/a.html", "static/vendor/b.html", "static/app.js", "static/lib.min.js"];
  const { text, statuses } = init({
    "manage.py": "",
    "a.html": PAGE,
    ...Object.fromEntries(others.map((name) => [name, PAGE])),
  });
  expect(statuses).toEqual({ "a.html": "changed" });
  expect(text).toContain('There are files for "javascript" too');
});

test("npm workspaces are covered from the root, but for those with a config of their own", () => {
  const { config, read, fmt } = init({
    "package.json": { workspaces: ["packages/*"] },
    "packages/a/a.js": "a( )",
    "packages/b/b.js": "b( )",
    "packages/b/.formatter": { plugins: ["javascript"], options: { javascript: { semi: false } } },
  });
  expect(config.subdirectories).toEqual(["packages/*"]);
  expect([read("packages/a/a.js"), read("packages/b/b.js")]).toEqual(["a();\n", "b()\n"]);
  expect(fmt(["--check"])).toMatchObject({ status: 0, stderr: expect.not.stringContaining("warning") });
});

test("beside a .formatter.exs it only adds to that one", () => {
  const mix = '[inputs: ["lib/*.ex"], locals_without_parens: [plug: 1]]\n';
  const files = {
    "mix.exs": "",
    ".formatter.exs": mix,
    "package.json": "{}\n",
    "lib/a.ex": "plug  :a\n",
    "assets/a.js": "a( )",
  };
  const { read, write, fmt } = init(files);
  expect([".formatter.exs", "lib/a.ex", "assets/a.js"].map(read)).toEqual([mix, "plug :a\n", "a();\n"]);
  write(".formatter.exs", "Unknown.config()\n");
  expect(fmt()).toMatchObject({ status: 2, stderr: expect.stringMatching(/^\.formatter\.exs:1:/) });
});

test("it succeeds with a warning where the project is not ready to be formatted", () => {
  const { fmt } = scratchProject({ "mix.exs": "", ".formatter.exs": "[import_deps: [:absent]]\n" });
  expect(fmt(["--init"])).toMatchObject({ status: 0, stderr: expect.stringContaining("mix deps.get") });
});

test.each([
  [".formatter", "not even JSON"],
  [".formatter.json", "{}"],
  ["package.json", '{ "formatter": {} }'],
])("never replaces or hides %s", (name, content) => {
  const { fmt, read, path } = scratchProject({ [name]: content });
  expect(fmt(["--init"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${name}: this folder has a config already`),
  });
  expect([read(name), existsSync(path(".formatter"))]).toEqual([content, name === ".formatter"]);
});

test("without a config, a bare run points to --init, and a folder below the root and stdin still work", () => {
  const { fmt, read } = scratchProject({
    "manage.py": "",
    "pyproject.toml": "[tool.djlint]\nindent = 1\n",
    "templates/a.html": PAGE,
  });
  expect(fmt()).toMatchObject({ status: 2, stderr: expect.stringContaining("fmt --init") });
  fmt(["."], { cwd: "templates" });
  expect(read("templates/a.html")).toBe("<div>\n <p>{{ name }}</p>\n</div>\n");
  expect(fmt(["-"], { input: "a=1" }).stdout).toBe("a = 1\n");
});

test("it ends with what a run would do and what nothing covers, and formats nothing itself", () => {
  const { fmt, read } = scratchProject({
    "package.json": "{}\n",
    "a.js": "a( )",
    "b.js": "b();\n",
    "broken.js": "if (",
    ...alike(["a.pl", "b.pl", "a.astro", "a.png"], "x"),
  });
  const { stdout } = fmt(["--init"]);
  expect(stdout).toContain(
    "4 files will be formatted, and 1 would change.\n1 file cannot be formatted:\n  broken.js: ",
  );
  expect(stdout).toMatch(/Nothing covers:\n {2}2 \.pl files: .*"perltidy"\n {2}1 \.astro file: .*"prettier".*\n\n/);
  expect(read("a.js")).toBe("a( )");
});

test("it lists nothing twice", () => {
  const { config } = init({
    "package.json": { workspaces: ["packages/*"] },
    "pnpm-workspace.yaml": "packages: [./packages/*/]\n",
    ".prettierignore": "dist\n/dist/\ndist/**\nnode_modules\n*.min.js\npackage-lock.json\n",
    ...alike(["dist/a.js", "a.min.js", "package-lock.json"], "{}"),
  });
  expect(config.subdirectories).toEqual(["packages/*"]);
  expect(config.excludes.toSorted()).toEqual(["**/*.min.js", "**/dist", "**/package-lock.json"]);
});

test("beside a .formatter.exs, prettier's width does not reach Elixir, and fixture modules are still formatted", () => {
  const line = `call(${"a".repeat(40)}, ${"b".repeat(40)})\n`;
  const { changed } = init({
    ".formatter.exs": '[inputs: ["{lib,test}/**/*.ex"]]\n',
    "package.json": "{}\n",
    ".prettierrc": "{}",
    "lib/a.ex": line,
    "test/support/fixtures/users.ex": "a=1\n",
  });
  expect(changed).toEqual(["test/support/fixtures/users.ex"]);
});
