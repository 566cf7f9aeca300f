import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { describeFileError, pathFrom, makeFolders, UserError } from "@dotfmt/host";
import type { Arguments } from "../flags.ts";
import { printable, stdout } from "../terminal.ts";
import { DOTFMT_COPY, pluginPackage } from "./plugin-package.ts";

/** The folder of the package that an import from `folder` would find. */
function findPackage(name: string, folder: string): string | undefined {
  const searched = createRequire(join(folder, "index.js")).resolve.paths(name) ?? [];
  return searched
    .filter((modules) => basename(modules) === "node_modules")
    .map((modules) => join(modules, name))
    .find(existsSync);
}

/** The built-in plugins that a test may name need these. Of the optional ones, only this platform's are there. */
function copyDependencies(from: string, modules: string): void {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(join(from, "package.json"), "utf8"));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const found = findPackage(name, from);
    if (found === undefined || existsSync(join(modules, name))) continue;
    cpSync(realpathSync(found), join(modules, name), { recursive: true });
    copyDependencies(realpathSync(found), modules);
  }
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
  copyDependencies(own(""), join(copy, "node_modules"));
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
  const needsCopy = findPackage("dotfmt", folder) === undefined;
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
    `Made a plugin in ${shown}:\n\n${list.join("")}\nThere, npm test runs its tests, and dotfmt --check tries it on sample.kv.\nTo use it elsewhere, add the path of src/index.ts to "plugins" in a .formatter.\n`,
  );
}
