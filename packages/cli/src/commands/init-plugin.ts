import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describeFileError, pathFrom, UserError } from "@dotfmt/host";
import type { Arguments } from "../flags.ts";
import { printable, stdout } from "../terminal.ts";
import { pluginPackage } from "./plugin-package.ts";

/**
 * Copies the running dotfmt into the package, unless it sees one already, so that its test runs with no install.
 * A link would not do: npm tries to build a linked package from source.
 */
function provideDotfmt(folder: string): void {
  const searched = createRequire(join(folder, "index.js")).resolve.paths("dotfmt") ?? [];
  if (searched.some((modules) => basename(modules) === "node_modules" && existsSync(join(modules, "dotfmt")))) return;
  for (const name of ["package.json", "dist", "docs"]) {
    const source = fileURLToPath(new URL(`../${name}`, import.meta.url));
    if (existsSync(source)) cpSync(source, join(folder, "node_modules", "dotfmt", name), { recursive: true });
  }
}

export function runInitPlugin(args: Arguments, cwd: string, version: string): void {
  const folder = resolve(cwd, args.text("init-plugin") ?? "");
  const packageName = basename(folder).toLowerCase().replaceAll(/[^a-z0-9]+/g, "-").replaceAll(/^-|-$/g, "") || "my-plugin";
  const files = pluginPackage(packageName, version);
  try {
    if (existsSync(folder) && readdirSync(folder).some((name) => name !== ".git")) throw new Error("the folder is not empty");
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content, { flag: "wx" });
    }
    provideDotfmt(folder);
  } catch (error) {
    throw new UserError(`cannot make a plugin here: ${describeFileError(error)}`, { path: folder });
  }
  const shown = printable(pathFrom(cwd, folder) || ".");
  const list = Object.keys(files).map((name) => `  ${name}\n`);
  stdout.write(`Made a plugin in ${shown}:\n\n${list.join("")}\nRun npm test there. To use it, add its path to "plugins" in a .formatter.\n`);
}
