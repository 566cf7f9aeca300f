import { expect, test } from "vitest";
import { alike, init } from "./init.ts";

const SOURCE = 'if (a) { b("c"); }';
const scripts = (...names) => ({ "package.json": "{}\n", ...alike(names, SOURCE) });

const OXFMT = {
  semi: false,
  sortImports: true,
  ignorePatterns: ["old/*", "!old/keep.js"],
  overrides: [{ files: ["*.ts"], excludeFiles: ["b.ts"], options: { useTabs: true } }],
};

test.each([
  [".oxfmtrc.jsonc", `// Style\n${JSON.stringify(OXFMT)}`],
  ["oxfmt.config.ts", `import { defineConfig } from "oxfmt";\nexport default defineConfig(${JSON.stringify(OXFMT)});`],
])("oxfmt's settings in %s win over prettier's", (name, content) => {
  const names = ["old/keep.js", "src/a.ts", "src/b.ts", "old/a.js"];
  const { config, read, text } = init({ ...scripts(...names), [name]: content, ".prettierrc": { tabWidth: 8 } });
  const [spaces, tabs] = ["  ", "\t"].map((indent) => `if (a) {\n${indent}b("c")\n}\n`);
  expect(names.map(read)).toEqual([spaces, tabs, spaces, SOURCE]);
  expect(config.lineLength ?? config.options.javascript.lineLength ?? 100).toBe(100);
  expect(text).toContain("Not carried over: oxfmt's sortImports.");
});

test("Biome's defaults are tabs and 80 columns, whatever .editorconfig says", () => {
  const long = `call(${"a".repeat(40)}, ${"b".repeat(40)});\n`;
  const { read } = init({
    "biome.json": {},
    ".editorconfig": "[*]\nindent_style = space\nmax_line_length = 120\n",
    "a.js": long,
  });
  expect(read("a.js")).toBe(`call(\n\t${"a".repeat(40)},\n\t${"b".repeat(40)},\n);\n`);
});

test("Biome's settings for each language, with what it extends, its overrides and its nested configs", () => {
  const names = ["a.js", "wide/a.js", "wide/not.js", "pkg/a.js", "old/keep.js", "old/a.js", "off/a.js"];
  const { read, text } = init({
    ...scripts(...names),
    "a.css": 'a{content:"b"}',
    "base.json": { formatter: { indentStyle: "space" }, javascript: { formatter: { semicolons: "asNeeded" } } },
    "biome.jsonc": {
      extends: ["./base.json"],
      files: { includes: ["**", "!old", "old/keep.js"] },
      javascript: { formatter: { quoteStyle: "single", delimiterSpacing: true } },
      css: { formatter: { indentWidth: 3 } },
      overrides: [
        { includes: ["wide/**", "!wide/not.js"], formatter: { indentWidth: 4 } },
        { includes: ["off/**"], formatter: { enabled: false } },
      ],
    },
    "pkg/biome.json": { extends: "//", javascript: { formatter: { indentWidth: 6 } } },
  });
  const styled = [2, 4, 2, 6, 2].map((width) => `if (a) {\n${" ".repeat(width)}b('c')\n}\n`);
  expect(names.map(read)).toEqual([...styled, SOURCE, SOURCE]);
  expect(read("a.css")).toBe('a {\n   content: "b";\n}\n');
  expect(text).toContain("Not carried over: Biome's delimiterSpacing.");
});

test("the lists of Biome 1 match at any depth", () => {
  const biome = { files: { include: ["src"], ignore: ["gen"] } };
  expect(init({ ...scripts("a.js", "src/a.js", "src/gen/a.js"), "biome.json": biome }).changed).toEqual(["src/a.js"]);
});

test("a Biome that only lints leaves the style to prettier", () => {
  const biome = { formatter: { enabled: false }, files: { includes: ["!a.js"] } };
  const { read } = init({ ...scripts("a.js"), "biome.json": biome, ".prettierrc": { semi: false } });
  expect(read("a.js")).toBe('if (a) {\n  b("c")\n}\n');
});
