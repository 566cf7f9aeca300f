import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { findConfigIn } from "../config/find-config.ts";
import { codeOf, describeFileError } from "../files/file-error.ts";
import { UserError } from "../user-error.ts";
import { detect } from "./detect.ts";
import { render } from "./render.ts";

/** Writes a `.formatter` for the project in `root`, and returns its path. It never replaces or hides a config. */
export function writeFirstConfig(root: string): string {
  const refuse = (path: string): UserError =>
    new UserError("this folder has a config already, so nothing is written", { path });
  const existing = findConfigIn(root);
  // A `.formatter` adds to the one of Mix.
  if (existing !== undefined && basename(existing) !== ".formatter.exs") throw refuse(existing);
  const path = join(root, ".formatter");
  const text = render(detect(root));
  try {
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) === "EEXIST") throw refuse(path);
    throw new UserError(`cannot write the file: ${describeFileError(error)}`, { path });
  }
  return path;
}
