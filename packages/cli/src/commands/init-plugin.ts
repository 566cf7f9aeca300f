import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describeFileError, pathFrom, makeFolders, UserError } from "@dotfmt/host";
import type { Arguments } from "../flags.ts";
import { printable, stdout } from "../terminal.ts";
import { DOTFMT_COPY, pluginPackage } from "./plugin-package.ts";

function seesDotfmt(folder: string): boolean {
  const searched = createRequire(join(folder, "index.js")).resolve.paths("dotfmt") ?? [];
  return searched.some((modules) => basename(modules) === "node_modules" && existsSync(join(modules, "dotfmt")));
}

/** Gives the package the running dotfmt, less its scripts, since npm would try to build a linked package. */
function copyDotfmt(folder: string): void {
  const own = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));
  const copy = join(folder, DOTFMT_COPY);
  for (const name of ["dist", "docs"]) cpSync(own(name), join(copy, name), { recursive: true });
  const { name, version, type, bin, exports, dependencies } = JSON.parse(readFileSync(own("package.json"), "utf8"));
  writeFileSync(
    join(copy, "package.json"),
    JSON.stringify({ name, version, type, bin, exports, dependencies }, null, 2),
  );
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(join("..", DOTFMT_COPY), join(folder, "node_modules", "dotfmt"), "junction");
}

export function runInitPlugin(args: Arguments, cwd: string, version: string): void {
  const folder = resolve(cwd, args.text("init-plugin") ?? "");
  const packageName =
    basename(folder)
      .toLowerCase()
      .replaceAll(/[^a-z0-9]+/g, "-")
      .replaceAll(/^-|-$/g, "") || "my-plugin";
  const needsCopy = !seesDotfmt(folder);
  const files = pluginPackage(packageName, version, needsCopy);
  try {
    if (existsSync(folder) && readdirSync(folder).some((name) => name !== ".git"))
      throw new Error("the folder is not empty");
    for (const [name, content] of Object.entries(files)) {
      makeFolders(dirname(join(folder, name)));
      writeFileSync(join(folder, name), content, { flag: "wx" });
    }
    if (needsCopy) copyDotfmt(folder);
  } catch (error) {
    throw new UserError(`cannot make a plugin here: ${describeFileError(error)}`, { path: folder });
  }
  const shown = printable(pathFrom(cwd, folder) || ".");
  const list = Object.keys(files).map((name) => `  ${name}\n`);
  stdout.write(
    `Made a plugin in ${shown}:\n\n${list.join("")}\nRun npm test there. To use it, add its path to "plugins" in a .formatter.\n`,
  );
}
