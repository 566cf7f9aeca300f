import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runIn } from "./support/running-command.ts";
import { REPOSITORY, scratchProject } from "./support/scratch-project.ts";

const PROGRAM = `import { type Config, createFormatter, type FileReport, FormatError } from "dotfmt";
import { definePlugin, group, print } from "dotfmt/plugin";
import { testFixtures } from "dotfmt/testing";

const config: Config = { plugins: ["django"] };
const formatter = await createFormatter(config, { removePlugins: ["css"] });
export const reports: FileReport[] = await formatter.formatProject({ dryRun: true });
export const lineOf = (error: unknown): number => (error instanceof FormatError ? error.diagnostics[0].line : 0);
// @ts-expect-error
await formatter.formatString(5, "a.html");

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
testFixtures(() => {}, { plugins: [plugin], fixtures: new URL("fixtures", import.meta.url) });
`;

test("the published types stand alone, without the workspaces or Node's types", () => {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [], noEmit: true };
  const project = scratchProject({ "main.mts": PROGRAM, "tsconfig.json": { compilerOptions, files: ["main.mts"] } });
  expect(runIn(project, ["npm", "--prefix", REPOSITORY, "run", "declarations"]).status).toBe(0);
  for (const name of ["package.json", "dist/types"]) {
    cpSync(join(REPOSITORY, name), project.path(`node_modules/dotfmt/${name}`), { recursive: true });
  }
  expect(runIn(project, [join(REPOSITORY, "node_modules/.bin/tsc")])).toMatchObject({ status: 0, stdout: "" });
});
