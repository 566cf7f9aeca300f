import { readFileSync } from "node:fs";
import { formatFiles, Project, selectFile } from "@dotfmt/host";
import { writeFirstConfig } from "@dotfmt/host/init";
import { printable, stdout } from "../terminal.ts";

export async function runInit(cwd: string): Promise<void> {
  const path = writeFirstConfig(cwd);
  // The config may be among its own inputs.
  await formatFiles([await selectFile(new Project({ cwd }), path)], { write: true });
  const lines = readFileSync(path, "utf8").trimEnd().split(/\r?\n/).map(printable);
  const shown = lines.map((line) => `  ${/^\s*\/\//.test(line) ? stdout.paint("dim", line) : line}`);
  stdout.write(`Wrote .formatter:\n\n${shown.join("\n")}\n\nRun fmt --check to see what would change, and fmt to format.\n`);
}
