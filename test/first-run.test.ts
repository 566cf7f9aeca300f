import { existsSync } from "node:fs";
import { parse } from "jsonc-parser";
import { describe, expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";

/** Runs `--init`, and makes sure that what it wrote is a config that works. */
function init(files) {
  const project = scratchProject(files);
  expect(project.fmt(["--init"])).toMatchObject({ status: 0, stderr: "" });
  const text = project.read(".formatter");
  return { ...project, text, config: parse(text), statuses: project.statuses() };
}

const PAGE = "<div>\n<p>{{name}}</p>\n</div>\n";
const hooks = (...lines) => `repos:\n  - repo: local\n    hooks:\n${lines.map((line) => `      ${line}\n`).join("")}`;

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

describe("carries over the settings of", () => {
  test("djlint, and names those that it cannot", () => {
    const pyproject = `[tool.djlint]
      profile = "jinja"
      indent = 2
      max_line_length = 90
      custom_blocks = "card, modal"
      extend_exclude = "^legacy/,mail\\\\.html$"
      ignore = "H006"
      sort_attributes = true`;
    const { config, text, statuses } = init({
      "pyproject.toml": pyproject,
      "a.html": PAGE,
      "legacy/a.html": PAGE,
      "x/mail.html": PAGE,
    });
    expect(config.options.jinja).toMatchObject({ indentWidth: 2, lineLength: 90, customBlocks: ["card", "modal"] });
    expect(statuses).toEqual({ "a.html": "changed" });
    expect(text).toContain("Not carried over: djlint's sort-attributes.");
  });

  test.each([
    [
      "djangofmt",
      {
        "pyproject.toml":
          '[tool.djangofmt]\nline-length = 99\nindent-width = 2\ncustom-blocks = ["x"]\nhtml-void-self-closing = "always"\n',
      },
      { lineLength: 99, indentWidth: 2, customBlocks: ["x"], voidElements: "self-closing" },
    ],
    [
      "djade",
      { ".pre-commit-config.yaml": hooks("- id: djade", "  args: [--target-version, 5.0]") },
      { mode: "tags", sortLoads: true, targetVersion: "5.0" },
    ],
    [
      "djhtml",
      { ".pre-commit-config.yaml": hooks("- id: djhtml", "  entry: djhtml -t 2 -b a,enda --extra-block=b,stop") },
      { mode: "indent", indentWidth: 2, customBlocks: ["a", "b:stop"] },
    ],
    [
      "djade and djhtml",
      { ".pre-commit-config.yaml": hooks("- id: djade", "- id: djhtml") },
      { sortLoads: true, indentWidth: "auto" },
    ],
  ])("%s", (_, files, django) => {
    expect(init(files).config.options).toEqual({ django });
  });

  test("erlfmt", () => {
    const rebar = `% {erlfmt, [{print_width, 1}]}.\n{deps, [{erlfmt, "1.0"}]}.
      {erlfmt, [write, {print_width, 120}, {files, ["{src,test}/*.erl"]}, {exclude_files, "src/gen.erl"}]}.`;
    const { config, statuses } = init({
      "rebar.config": rebar,
      "src/a.erl": "f()->1.\n",
      "src/gen.erl": "",
      "other/b.erl": "",
    });
    expect([config.options, statuses]).toEqual([{ erlang: { lineLength: 120 } }, { "src/a.erl": "changed" }]);
  });

  test("erlfmt, whose width wins over .editorconfig, and whose files may be any terms", () => {
    const rebar = '{erlfmt, [{files, ["elvis.config"]}]}.\n';
    const { read } = init({
      "rebar.config": rebar,
      ".editorconfig": "[*]\nmax_line_length = 5\n",
      "elvis.config": "[a,b,c].\n",
    });
    expect(read("elvis.config")).toBe("[a, b, c].\n");
  });

  test.each([
    [".prettierrc", '{ "semi": false, "singleQuote": true, "tabWidth": 3 }'],
    [".prettierrc", "semi: false\nsingleQuote: true\ntabWidth: 3\n"],
    ["package.json", { prettier: { semi: false, singleQuote: true, tabWidth: 3 } }],
  ])("prettier in %s", (name, content) => {
    const source = 'if (a) { b("c"); }';
    const { config, read } = init({
      "package.json": {},
      [name]: content,
      ".prettierignore": "# built\nout/\n",
      "a.js": source,
      "out/a.js": source,
    });
    expect([config.lineLength, read("a.js"), read("out/a.js")]).toEqual([80, "if (a) {\n   b('c')\n}\n", source]);
  });

  test("nothing from a file that does not parse", () => {
    expect(init({ "manage.py": "", "pyproject.toml": "[tool" }).text).toContain(
      "Not carried over: pyproject.toml, which does not parse",
    );
  });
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
