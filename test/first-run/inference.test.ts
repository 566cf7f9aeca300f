import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, init } from "./init.ts";

const names = (count, pattern) => Array.from({ length: count }, (_, index) => pattern.replace("*", index));
const page = (indent) =>
  `<ul>\n${indent}{% for a in b %}\n${`${indent.repeat(2)}<li>{{ a }}</li>\n`.repeat(6)}${indent}{% endfor %}\n</ul>\n`;

test.each([
  ["two spaces", "  ", { indentWidth: 2 }],
  ["tabs", "\t", { useTabs: true }],
  ["the default", "    ", undefined],
])("templates keep %s", (_, indent, django) => {
  const { config, changed, text } = init({ "manage.py": "", ...alike(names(2, "*.html"), page(indent)) });
  expect([config.options?.django, changed]).toEqual([django, []]);
  expect(text.includes("Inferred for django, to change the fewest lines in a sample of 2 files")).toBe(!!django);
});

test.each([
  ["  ", "", { indentWidth: 2, indentTopLevelBlocks: false }],
  ["    ", "", { indentTopLevelBlocks: false }],
  ["  ", "  ", { indentWidth: 2 }],
])("templates indented by %j keep the bodies of their blocks at %j", (indent, margin, django) => {
  const text = `{% block a %}\n${page(indent).replaceAll(/^(?=.)/gm, margin)}{% endblock a %}\n`;
  const { config, changed } = init({ "manage.py": "", ...alike(names(2, "*.html"), text) });
  expect([config.options.django, changed]).toEqual([django, []]);
});

test("templates of two widths each keep their own", () => {
  const files = { ...alike(names(4, "a/*.html"), page("  ")), ...alike(names(4, "b/*.html"), page("    ")) };
  const { config, changed } = init({ "manage.py": "", ...files });
  expect([config.options.django, changed]).toEqual([{ indentWidth: "auto" }, []]);
});

test("each language has its own indentation, quotes, semicolons and width", () => {
  const wide = `    call('${"a".repeat(50)}', '${"b".repeat(45)}')\n`;
  const { config, changed } = init({
    "package.json": "{}\n",
    "a.js": `if (a) {\n    b('c')\n    d()\n${wide}}\n`,
    "a.css": 'a {\n\tcontent: "b";\n}\n',
    "vendor/b.js": 'if (a) {\n  b("c");\n}\n'.repeat(50),
  });
  expect(changed).toEqual([]);
  expect(config.options).toEqual({
    javascript: { indentWidth: 4, semi: false, singleQuote: true, lineLength: 120 },
    css: { useTabs: true },
  });
});

test("a tool's setting stands, and the rest is inferred", () => {
  const files = { "a.html": page("  "), "pyproject.toml": "[tool.djlint]\nmax_line_length = 90\n" };
  expect(init(files).config.options.django).toEqual({ lineLength: 90, indentWidth: 2 });
  expect(init({ ...files, "pyproject.toml": "[tool.djlint]\nindent = 3\n" }).read("a.html")).toBe(page("   "));
});

test(".editorconfig stands, unless the files plainly do not follow it", () => {
  const marks = { "manage.py": "", ".editorconfig": "[*]\nindent_size = 3\n" };
  expect(init({ ...marks, "a.html": page("  ") }).read("a.html")).toBe(page("   "));
  const { changed, comments } = init({ ...marks, ...alike(names(10, "*.html"), page("  ")) });
  expect(changed).toEqual([]);
  expect(comments).toContain("The files do not follow .editorconfig.");
});

test.each([
  [3, "  "],
  [2, "    "],
])("without a config, a project of %i templates gives the indentation %j", (count, indent) => {
  const { fmt, read } = scratchProject({ "manage.py": "", ...alike(names(count, "*.html"), page("  ")) });
  fmt(["0.html"]);
  expect(read("0.html")).toBe(page(indent));
});

test("a script in a template is indented as the template is", () => {
  const template = `${page("\t")}<script>\n\tif (a) {\n\t\tb();\n\t}\n</script>\n`;
  const files = { "manage.py": "", "package.json": "{}\n", "a.html": template, "a.js": "if (a) {\n  b();\n}\n" };
  expect(init(files).changed).toEqual([]);
});
