import { existsSync } from "node:fs";
import * as prettier from "prettier";
import { describe, expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, hooks, init, PAGE } from "./init.ts";

const SOURCE = 'if (a) { b("c"); }';
const STYLED = "if (a) {\n   b('c')\n}\n";
const SETTINGS = { semi: false, singleQuote: true, tabWidth: 3 };
const JSON_TEXT = JSON.stringify(SETTINGS);
const YAML_TEXT = "semi: false\nsingleQuote: true\ntabWidth: 3\n";
const COMPUTED = `JSON.parse('${JSON_TEXT}')`;

test.each([
  { ".prettierrc": JSON_TEXT },
  { ".prettierrc": YAML_TEXT },
  { ".prettierrc.yml": YAML_TEXT },
  { ".prettierrc.json5": "{ semi: false, singleQuote: true, tabWidth: +3, /* wide */ }" },
  { ".prettierrc.toml": "semi = false\nsingleQuote = true\ntabWidth = 3\n" },
  { "package.json": { prettier: SETTINGS } },
  { "package.yaml": `prettier: ${JSON_TEXT}\n` },
  { ".prettierrc.js": `module.exports = ${JSON_TEXT};` },
  { ".prettierrc.cjs": `console.log("noise"); module.exports = { ...require("./base.json") };`, "base.json": SETTINGS },
  { "prettier.config.mjs": `export default await Promise.resolve(${COMPUTED});` },
  {
    "prettier.config.mjs": `import absent from "absent";\nconst semi = false;\nexport default { ...${JSON_TEXT}, semi };`,
  },
  { "prettier.config.ts": `import type { Config } from "prettier";\nexport default ${JSON_TEXT} satisfies Config;` },
  {
    ".prettierrc.mts": `import { type Config } from "absent"; // é
      interface Wide { width?: number }
      const make = <T,>(wide?: Wide): Config => ${COMPUTED} as Config;
      export default make<string>()!;`,
  },
  { ".prettierrc.cts": `const config: object = ${COMPUTED}; module.exports = config;` },
  { ".prettierrc": '"./config/style.json"', "config/style.json": SETTINGS },
  {
    "package.json": { prettier: "@acme/style" },
    "node_modules/@acme/style/package.json": { name: "@acme/style", type: "module", exports: { import: "./x.js" } },
    "node_modules/@acme/style/x.js": `export default ${COMPUTED};`,
  },
  {
    "package.json": { prettier: "style" },
    "tools/style/package.json": { name: "style", main: "rules.json" },
    "tools/style/rules.json": SETTINGS,
  },
  { "package.json": { scripts: { format: "prettier --config etc/p.yml -w ." } }, "etc/p.yml": YAML_TEXT },
  { "package.json": { scripts: { format: "prettier --no-semi --single-quote --tab-width 3 --write ." } } },
  { ".pre-commit-config.yaml": hooks("- id: prettier", "  args: [--no-semi, --single-quote, --tab-width=3]") },
])("reads the settings in %j", (files) => {
  const { config, read, text } = init({ "package.json": {}, ...files, "a.js": SOURCE });
  expect([config.lineLength, read("a.js")]).toEqual([80, STYLED]);
  expect(text).not.toContain("Not carried over");
});

describe("a config that is code", () => {
  test.each([
    ['throw new Error("no\\n}\\u2028 luck");', "it failed: no."],
    ["process.exit(0);", "it ended with status 0"],
    ["for (;;);", "it did not finish in 5 seconds"],
    ['module.exports = require("absent");', "it failed: Cannot find module 'absent'"],
    ["module.exports = {", "it does not parse"],
    ["module.exports = () => ({});", "it holds no table of settings"],
    ['module.exports = "absent";', 'it names "absent", which is not installed'],
  ])("costs only a comment: %s", (source, reason) => {
    const { comments, changed } = init({
      "package.json": "{}\n",
      ".prettierrc.cjs": source,
      ".prettierignore": ".prettierrc.cjs\nold/\n",
      ...alike(["a.js", "old/a.js"], SOURCE),
    });
    expect(comments).toContain(`Not carried over: prettier's settings in .prettierrc.cjs, as ${reason}`);
    expect(changed).toEqual(["a.js"]);
  });

  test("is run by --init alone", () => {
    const config = `require("fs").writeFileSync(__dirname + "/ran", ""); module.exports = ${JSON_TEXT};`;
    const { fmt, path } = scratchProject({ "package.json": {}, ".prettierrc.cjs": config, "a.js": SOURCE });
    for (const args of [["a.js"], ["--explain", "a.js"], ["--check", "."]]) expect(fmt(args).status).toBeLessThan(2);
    expect(existsSync(path("ran"))).toBe(false);
    fmt(["--init"]);
    expect(existsSync(path("ran"))).toBe(true);
  });

  test("still counts without a config of ours where it is only a literal", () => {
    const { fmt, read } = scratchProject({ ".prettierrc.mjs": `export default ${JSON_TEXT};`, "a.js": SOURCE });
    fmt(["a.js"]);
    expect(read("a.js")).toBe(STYLED);
  });
});

const CALL = `call(${[..."abcd"].map((letter) => `"${letter.repeat(18)}"`).join(", ")}, (x) => x)`;
const SCRIPT = `if (a) { ${CALL}; b("c") }`;
const TEXTS = { js: SCRIPT, ts: SCRIPT, css: 'a{content:"b"}', md: `# A\n\n\`\`\`js\n${SOURCE}\n\`\`\`\n` };
const NAMES = [
  "a.js",
  "a.test.js",
  "a.ts",
  "a.css",
  "a.md",
  "src/b.js",
  "src/b.test.js",
  "src/deep/c.js",
  "src/deep/c.ts",
].concat(["pkg/d.js", "pkg/d.ts", "pkg/d.css", "pkg/src/e.js", "[id]/(x)/f{1,2}.js", "i/x/f1.js"]);

test.each([
  [
    "overrides, by name and by path, with exceptions",
    {
      ".prettierrc": {
        semi: false,
        overrides: [
          { files: "*.js", excludeFiles: "*.test.js", options: { singleQuote: true } },
          { files: ["src/**/*.js"], excludeFiles: "*.test.js", options: { tabWidth: 4 } },
          { files: "*.ts", excludeFiles: "src/deep/*", options: { printWidth: 120, arrowParens: "avoid" } },
          { files: "pkg", options: { useTabs: true } },
          { files: "*.md", options: { semi: true, tabWidth: 8 } },
          { files: "!*.js", options: { trailingComma: "none" } },
        ],
      },
    },
  ],
  [
    "nested configs, which inherit nothing",
    {
      ".prettierrc": { ...SETTINGS, printWidth: 120, overrides: [{ files: "*.ts", options: { useTabs: true } }] },
      "pkg/.prettierrc": { overrides: [{ files: "src/*", options: { semi: false } }] },
      "[id]/package.json": { prettier: { useTabs: true } },
    },
  ],
  [
    ".editorconfig",
    {
      ".prettierrc": { singleQuote: true },
      ".editorconfig": `root = true\n[*]\nindent_size = 4\n[*.py]\nmax_line_length = 120\n[*.ts]\nmax_line_length = off
        [src/**]\nindent_size = 3\ntab_width = 6\n[pkg/d.*]\nindent_style = tab\nmax_line_length = 110\n`,
    },
  ],
  [
    "ignore rules",
    { ".prettierrc": {}, ".prettierignore": "# old\r\n/a.js\r\n*.test.js \n!src/b.test.js\ndeep/\n!c.ts\n\\[id\\]" },
  ],
  ["a list of what is not ignored", { ".prettierrc": {}, ".prettierignore": "*\n!*/\n!*.js\npkg/src\nf{1,2}.js\n" }],
  [
    "a folder that is taken back",
    { ".prettierrc": {}, ".prettierignore": "/*\n!/src\n/src/deep/*\n!/src/deep/c.js\n" },
  ],
  [
    "options that pass files over",
    {
      ".prettierrc": {
        overrides: [
          { files: "src/**", excludeFiles: "**/*.ts", options: { rangeEnd: 0 } },
          { files: "*.css", options: { requirePragma: true } },
        ],
      },
    },
  ],
])("gives what prettier gives under %s", async (_, configs) => {
  const sources = Object.fromEntries(NAMES.map((name) => [name, TEXTS[name.split(".").at(-1)]]));
  const { path, read } = init({ "package.json": {}, ...configs, ...sources });
  for (const [name, source] of Object.entries(sources)) {
    const { ignored } = await prettier.getFileInfo(path(name), { ignorePath: path(".prettierignore") });
    const options = await prettier.resolveConfig(path(name), { editorconfig: true });
    const expected = ignored ? source : await prettier.format(source, { ...options, filepath: name });
    expect({ [name]: read(name) }).toEqual({ [name]: expected });
  }
});

test("an exception in the ignore file does not free vendored files", () => {
  const files = alike(["a.js", "vendor/a.js", "a.min.js", "a.ts"], SOURCE);
  expect(init({ ".prettierrc": {}, ".prettierignore": "*.*\n!*.js\n", ...files }).changed).toEqual(["a.js"]);
});

test("an older prettier has other defaults", () => {
  const manifest = { scripts: { format: "prettier -w ." }, devDependencies: { prettier: "^2.8.0" } };
  expect(init({ "package.json": manifest, "a.js": CALL }).read("a.js")).toMatch(/\n {2}\(x\) => x\n\);\n$/);
});

test("only the files that the project's scripts give to prettier are taken", () => {
  const scripts = {
    "lint:cli": "prettier --cache-location .cache --check",
    lint: 'eslint . && npm run lint:cli -- "src/**/*.{js,css}" ./a.ts',
    icons: "node icons.js && prettier --write icons",
  };
  const { changed } = init({
    "package.json": { scripts },
    ...alike(["src/a.js", "src/a.ts", "a.ts", "icons/a.js"], SOURCE),
  });
  expect(changed).toEqual(["a.ts", "src/a.js"]);
});

test("in a Django project, prettier keeps to its folder and does not hide the templates", () => {
  const { changed, read } = init({
    "manage.py": "",
    "ui/.prettierrc": SETTINGS,
    "ui/.prettierignore": "*.html\n",
    "ui/templates/a.html": PAGE,
    ...alike(["ui/a.js", "static/b.js"], SOURCE),
  });
  expect([changed, read("ui/a.js")]).toEqual([["ui/a.js", "ui/templates/a.html"], STYLED]);
});

test("html templates stay as prettier left them, and settings that are lost are named", () => {
  const source = "html`<div><p>a</p><p>b</p></div>`;\n";
  const { read, text } = init({
    "package.json": {},
    ".prettierrc": { plugins: ["x"], insertPragma: false },
    "a.js": source,
  });
  expect(read("a.js")).toBe(source);
  expect(text).toContain("Not carried over: prettier's plugins.");
});
