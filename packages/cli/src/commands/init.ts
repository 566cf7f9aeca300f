import { readFileSync } from "node:fs";
import { formatFiles, Project, selectFile, UserError } from "@dotfmt/host";
import { writeFirstConfig } from "@dotfmt/host/init";
import { printUserError } from "../report/text-reporter.ts";
import { printable, stderr, stdout } from "../terminal.ts";

/** The config may be among its own inputs. Returns what keeps it from loading, such as a missing dependency. */
async function formatByItself(path: string, cwd: string): Promise<UserError | undefined> {
  try {
    await formatFiles([await selectFile(new Project({ cwd }), path)], { write: true });
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

export async function runInit(cwd: string): Promise<void> {
  const path = writeFirstConfig(cwd);
  const obstacle = await formatByItself(path, cwd);
  const lines = readFileSync(path, "utf8").trimEnd().split(/\r?\n/).map(printable);
  const shown = lines.map((line) => `  ${/^\s*\/\//.test(line) ? stdout.paint("dim", line) : line}`);
  stdout.write(
    `Wrote .formatter:\n\n${shown.join("\n")}\n\nRun fmt --check to see what would change, and fmt to format.\n`,
  );
  if (!obstacle) return;
  stderr.write("\nBefore that, this needs mending:\n");
  printUserError(obstacle, cwd);
}
