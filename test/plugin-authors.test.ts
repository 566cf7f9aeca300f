import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { linkDotfmt, runIn } from "./support/running-command.ts";
import { exampleProject, REPOSITORY, scratchProject } from "./support/scratch-project.ts";

describe("--init-plugin", () => {
  test("makes a package whose test passes, and fails once its output is wrong, and whose plugin works", () => {
    const project = scratchProject({ ".formatter": { plugins: ["./tools/My Plugin/src/index.ts"] }, "a.kv": "a=1" });
    expect(project.fmt(["--init-plugin", "tools/My Plugin"]).status).toBe(0);
    const npmTest = () => runIn(project, ["npm", "test"], { cwd: "tools/My Plugin" });
    expect(npmTest()).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass 2\b/) });
    expect(project.statuses(["--check"], { cwd: "tools/My Plugin" })).toEqual({ "sample.kv": "changed" });
    expect(project.fmt(["--check-equivalent", "a.kv"]).status).toBe(0);
    expect(project.read("a.kv")).toBe("a = 1\n");
    project.write("tools/My Plugin/test/fixtures/basic.output.kv", "wrong\n");
    expect(npmTest()).toMatchObject({ status: 1, stdout: expect.stringContaining("- 'wrong") });
  });

  test("makes a package that the compiler accepts, and whose build is a plugin too", () => {
    const project = linkDotfmt(scratchProject({ ".formatter": { plugins: ["./kv/dist/index.js"] }, "a.kv": "a=1" }));
    expect(project.fmt(["--init-plugin", "kv"]).status).toBe(0);
    const tsc = join(REPOSITORY, "node_modules/typescript/bin/tsc");
    expect(runIn(project, [process.execPath, tsc], { cwd: "kv" })).toMatchObject({ status: 0, stdout: "" });
    expect(project.fmt(["a.kv"]).status).toBe(0);
    expect(project.read("a.kv")).toBe("a = 1\n");
  });

  test("refuses a folder that holds something", () => {
    const { fmt, read } = scratchProject({ "mine/index.js": "mine" });
    expect(fmt(["--init-plugin", "mine"])).toMatchObject({ status: 2, stderr: expect.stringContaining("not empty") });
    expect(read("mine/index.js")).toBe("mine");
  });
});

describe("the example dialect", () => {
  const source = readFileSync(join(REPOSITORY, "examples/dialect/src/index.js"), "utf8");

  test("passes its own tests", () => {
    const result = runIn(linkDotfmt(exampleProject("dialect")), ["npm", "test"]);
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass 3\b/) });
  });

  test("takes the shared options, offers a script as a region, and places errors", () => {
    const project = linkDotfmt(
      scratchProject({
        ".formatter": { plugins: ["./tera.mjs", "javascript"], options: { tera: { voidElements: "html" } } },
        "tera.mjs": source,
        "a.tera": "<div>{{a}}<br/><script>\nf( 1 )\n</script></div>\n",
        "b.tera": "<p>\n{% for a in b %}",
      }),
    );
    expect(project.fmt().stderr).toContain("b.tera:2:1: {% for a in b %} is never closed");
    expect(project.read("a.tera")).toBe("<div>\n  {{ a }}<br>\n  <script>\n    f(1);\n  </script>\n</div>\n");
  });

  test("is under 60 lines, all of which the guide shows", () => {
    expect(source.split("\n").length).toBeLessThan(60);
    const guide = readFileSync(join(REPOSITORY, "docs/dialects.md"), "utf8");
    for (const paragraph of source.trim().split("\n\n")) expect(guide).toContain(paragraph);
  });
});

describe("the example plugin", () => {
  // Each line of a `.notes` file is a region.
  const NOTES = `export default {
    name: "notes",
    features: () => ({ extensions: [".notes"] }),
    format: async (source, { embed }) => (await embed({ sigil: "sexp", text: source, offset: 0 })) ?? source,
    structure: (source) => ({ type: "region", sigil: "sexp", value: source }),
  };`;

  test("passes its own tests", () => {
    const result = runIn(linkDotfmt(exampleProject("plugin")), ["npm", "test"]);
    expect(result).toMatchObject({ status: 0, stdout: expect.stringMatching(/pass 2\b/) });
  });

  test("formats files and regions by its exported config, and places errors", () => {
    const project = linkDotfmt(
      scratchProject({
        ".formatter": { importDeps: ["dotfmt-plugin-sexp"], plugins: ["./notes.mjs"] },
        "notes.mjs": NOTES,
        "a.sexp": `(define  greeting "${"x".repeat(45)}")`,
        "b.notes": "( a  b )",
      }),
    );
    cpSync(join(REPOSITORY, "examples/plugin"), project.path("node_modules/dotfmt-plugin-sexp"), { recursive: true });
    expect(project.fmt(["--check-equivalent"]).status).toBe(0);
    expect([project.read("a.sexp"), project.read("b.notes")]).toEqual([
      `(define greeting\n  "${"x".repeat(45)}")\n`,
      "(a b)\n",
    ]);
    project.write("a.sexp", "(a)\n  (b");
    expect(project.fmt().stderr).toMatch(/^a\.sexp:2:3: this "\(" is never closed/);
  });

  test.each(["src/parse.js", "src/layout.js", "src/index.js", "test/fixtures.test.js", ".formatter"])(
    "%s is shown whole in the guide",
    (name) => {
      const read = (path) => readFileSync(join(REPOSITORY, path), "utf8");
      expect(read("docs/plugins.md")).toContain(read(`examples/plugin/${name}`));
    },
  );
});
