import { expect, test } from "vitest";
import { scratchProject } from "./support/scratch-project.ts";

const WEB = ["javascript", "css", "json", "graphql", "markdown"];

test("script and style bodies are formatted by their type and lang, unless they hold template tags", () => {
  const project = scratchProject({
    ".formatter": { inputs: ["*.html"], plugins: ["django", ...WEB] },
    "page.html": [
      '<script lang="ts">let a:number=1</script>',
      '<script type="application/ld+json">{"a":1.50}</script>',
      '<style lang="scss">a{b:$c}</style>',
      "<script>let b={{ b }}</script>\n",
    ].join("\n"),
  });
  expect(project.fmt(["--check-equivalent"]).status).toBe(0);
  for (const text of ["let a: number = 1;", '{ "a": 1.50 }', "b: $c;", "let b={{ b }}"])
    expect(project.read("page.html")).toContain(text);
});

test("a script or style sheet that is hidden in comment marks is formatted, and keeps them", () => {
  const project = scratchProject({
    ".formatter": { inputs: ["*.html"], plugins: ["html", ...WEB] },
    "page.html":
      "<style><!-- a{b:c} --></style>\n<script><!--\nd( 1 )\n//--></script>\n<script>\n<!--\ne( 1 )\n-->\n</script>\n",
  });
  expect(project.fmt(["--check-equivalent"]).status).toBe(0);
  expect(project.read("page.html").replaceAll(/\s+/g, " ")).toBe(
    "<style> <!-- a { b: c; } --> </style> <script> <!-- d(1); //--> </script> <script> <!-- e(1); --> </script> ",
  );
});

test("a run that has no file for them loads no native or WebAssembly library", () => {
  const project = scratchProject({
    ".formatter": { inputs: ["*.html", "*.js"], plugins: ["django", ...WEB, "exec"] },
    "page.html": "<p>{{a}}</p>\n",
    "watch.cjs": `
      const { dlopen } = process;
      process.dlopen = (...given) => (console.error("loaded", given[1]), dlopen(...given));
      WebAssembly.instantiate = () => console.error("loaded WebAssembly");`,
  });
  const loaded = () =>
    project.fmt([], { env: { NODE_OPTIONS: "--require ./watch.cjs" } }).stderr.match(/loaded .*/g) ?? [];
  expect(loaded()).toEqual([]);
  // Nor is formatted code without a claimed template parsed a second time.
  project.write("a.js", "const a = `b`;\n");
  expect(loaded()).toEqual([expect.stringContaining("oxfmt")]);
});

test.each([
  ["a.js", ["(", "[", "{", "`${", "a=>", "!", "new ", "a?b:", "if(a)b;else "]],
  ["a.tsx", ["<a>"]],
  ["a.scss", ["a{", "a:(", "b:c("]],
  ["a.json", ["[", '{"a":']],
  ["a.graphql", ["{a"]],
  ["a.md", ["> ", "- "]],
])("%s: 200,000 openers get an error with a place", (file, openers) => {
  const files = Object.fromEntries(openers.map((opener, index) => [`${index}${file}`, `${opener.repeat(200_000)}a`]));
  const project = scratchProject({ ".formatter": { inputs: [`*${file}`], plugins: WEB }, ...files });
  const report = JSON.parse(project.fmt(["--reporter", "json"]).stdout).files;
  expect(report).toHaveLength(openers.length);
  for (const { status, diagnostics } of report) {
    expect(status).toBe("failed");
    expect(diagnostics[0].column).toBeGreaterThan(1);
    expect(diagnostics[0].message).toMatch(/nested|recursion/);
  }
});

test("deep nesting that oxfmt can take is formatted", () => {
  const project = scratchProject({
    ".formatter": { inputs: ["a.js"], plugins: WEB },
    "a.js": `a=${"f(".repeat(150)}${")".repeat(150)}`,
  });
  expect(project.statuses()).toEqual({ "a.js": "changed" });
});
