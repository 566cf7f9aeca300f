import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { runIn } from "./support/running-command.ts";
import { REPOSITORY, scratchProject } from "./support/scratch-project.ts";

const PROGRAM = `import { type Config, createFormatter, type FileReport, FormatError } from "dotfmt";
import { defineDialect, padTag, tagFinder } from "dotfmt/markup";
import { type Content, definePlugin, type Doc, group, groupBreak, print, type Printable, text } from "dotfmt/plugin";
import { testFixtures } from "dotfmt/testing";

const config: Config = { plugins: ["django"] };
const formatter = await createFormatter(config, { removePlugins: ["css"] });
export const reports: FileReport[] = await formatter.formatProject({ dryRun: true });
export const lineOf = (error: unknown): number => (error instanceof FormatError ? error.diagnostics[0].line : 0);
// @ts-expect-error
await formatter.formatString(5, "a.html");

export const toDoc = (content: Content): Doc => (typeof content === "string" ? text(content) : content);
const nested: Printable = ["a", groupBreak(), ["b"]];
print([group(nested), "c"], { lineLength: 80 });
// @ts-expect-error
group(["a", [groupBreak]]);
// @ts-expect-error
group(["a", [5]]);

const plugin = definePlugin({
  name: "x",
  options: { style: { type: "string", enum: ["a", "b"], default: "a", help: "" } },
  features: () => ({ extensions: [".x"] }),
  format(source, context) {
    const style: "a" | "b" = context.options.style;
    // @ts-expect-error
    context.options.other;
    return print(group(source + style), context);
  },
});
const dialect = defineDialect({
  name: "y",
  extensions: [".y"],
  options: { padding: { type: "string", default: " ", help: "" } },
  syntax: ({ options }) => ({
    findTags: tagFinder([{ opener: "[[", closer: "]]" }]),
    spell(tag, code) {
      // @ts-expect-error
      tag.role = "silent";
      return padTag(tag, code, options.mode === "full" ? options.padding : "");
    },
  }),
});
testFixtures(() => {}, { plugins: [plugin, dialect], fixtures: new URL("fixtures", import.meta.url) });
`;

beforeAll(() => void execFileSync("npm", ["run", "declarations"], { cwd: REPOSITORY }), 120_000);

/** Compiles the files in a project that has nothing but the package's types. */
function compile(files) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], noEmit: true };
  const project = scratchProject({ ...files, "tsconfig.json": { compilerOptions, files: Object.keys(files) } });
  for (const name of ["package.json", "dist/types"]) {
    cpSync(join(REPOSITORY, name), project.path(`node_modules/dotfmt/${name}`), { recursive: true });
  }
  return runIn(project, [join(REPOSITORY, "node_modules/.bin/tsc")]);
}

test("the published types stand alone, without the workspaces or Node's types", () =>
  expect(compile({ "main.mts": PROGRAM })).toMatchObject({ status: 0, stdout: "" }));

/** Each value must serve where its old self did, and each type must still take what was written for it. */
function programFor(entry, name, declarations) {
  const types = Array.from(declarations.matchAll(/^export (?:interface|type) (\w+)(<)?/gm), ([, type, generic]) =>
    generic ? `${type}<{}>` : type,
  );
  return [
    `import * as now from "${entry}";`,
    `import type * as then from "./${name}.mjs";`,
    "export const values: typeof then = now;",
    ...types.map((type, index) => `export const type${index} = (old: then.${type}): now.${type} => old;`),
    ...types.map((type, index) => `export const keys${index} = (key: keyof then.${type}): keyof now.${type} => key;`),
  ].join("\n");
}

const releasedFiles = (change = (declarations) => declarations) =>
  Object.fromEntries(
    Object.entries({ api: "dotfmt", plugin: "dotfmt/plugin", testing: "dotfmt/testing" }).flatMap(([name, entry]) => {
      const declarations = change(readFileSync(join(REPOSITORY, `test/released/${name}.d.mts`), "utf8"));
      return [
        [`${name}.d.mts`, declarations],
        [`uses-${name}.mts`, programFor(entry, name, declarations)],
      ];
    }),
  );

test("a program that was typed against the release still compiles", () =>
  expect(compile(releasedFiles())).toMatchObject({ status: 0, stdout: "" }));

test("it would not, had the release a field or a wider argument that is gone now", () => {
  const richer = (declarations) =>
    declarations.replace("readonly dryRun?", "readonly gone?").replace("columnCount(text: string", "$& | null");
  expect(compile(releasedFiles(richer)).stdout).toMatch(/"gone"[^]*columnCount/);
});
