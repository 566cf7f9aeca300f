import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { findConfigIn } from "../config/find-config.ts";
import { codeOf, describeFileError } from "../files/file-error.ts";
import { Project } from "../config/project.ts";
import { UserError } from "../config/user-error.ts";
import { detect } from "./detect.ts";
import { lookAhead, type Outlook } from "./outlook.ts";
import { render } from "./render.ts";

export type { Outlook } from "./outlook.ts";

export interface FirstConfig {
  readonly path: string;
  /** Throws where the config does not load. */
  lookAhead(): Promise<Outlook>;
}

/** Writes a `.formatter` for the project in `root`. It never replaces or hides a config. */
export async function writeFirstConfig(root: string): Promise<FirstConfig> {
  const refuse = (path: string): UserError =>
    new UserError("this folder has a config already, so nothing is written", { path });
  const existing = findConfigIn(root);
  // A `.formatter` adds to the one of Mix.
  if (existing !== undefined && basename(existing) !== ".formatter.exs") throw refuse(existing);
  const path = join(root, ".formatter");
  const draft = await detect(root, { isRequested: true });
  const text = render(draft);
  try {
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    if (codeOf(error) === "EEXIST") throw refuse(path);
    throw new UserError(`cannot write the file: ${describeFileError(error)}`, { path });
  }
  return { path, lookAhead: () => lookAhead(draft, new Project({ cwd: root })) };
}
