import { readFileSync } from "node:fs";
import { formatFiles, pathFrom, Project, selectFile, UserError } from "@dotfmt/host";
import { type FirstConfig, type Outlook, writeFirstConfig } from "@dotfmt/host/init";
import { printUserError } from "../report/text-reporter.ts";
import { printable, stderr, stdout } from "../terminal.ts";

const MOST_FAILURES_SHOWN = 5;

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

/** Returns what keeps the config from loading, such as a missing dependency. */
async function tryOut({ path, lookAhead }: FirstConfig, cwd: string): Promise<Outlook | UserError> {
  try {
    // The config may be among its own inputs.
    await formatFiles([await selectFile(new Project({ cwd }), path)], { write: true });
    return await lookAhead();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

function describe({ covered, changed, failed, uncovered }: Outlook, cwd: string): string[] {
  const lines = [`${files(covered)} will be formatted, and ${changed} would change.`];
  if (failed.length > 0) lines.push(`${files(failed.length)} cannot be formatted:`);
  for (const { path, diagnostics } of failed.slice(0, MOST_FAILURES_SHOWN))
    lines.push(`  ${pathFrom(cwd, path)}: ${diagnostics[0]?.message}`);
  if (failed.length > MOST_FAILURES_SHOWN) lines.push(`  and ${failed.length - MOST_FAILURES_SHOWN} more`);
  if (uncovered.length > 0) lines.push("Nothing covers:");
  for (const { kind, count, advice } of uncovered)
    lines.push(`  ${count} ${count === 1 ? kind.replace(/(file|template)s/, "$1") : kind}: ${advice}`);
  return lines;
}

export async function runInit(cwd: string): Promise<void> {
  const config = await writeFirstConfig(cwd);
  const outlook = await tryOut(config, cwd);
  const lines = readFileSync(config.path, "utf8").trimEnd().split(/\r?\n/).map(printable);
  const shown = lines.map((line) => `  ${/^\s*\/\//.test(line) ? stdout.paint("dim", line) : line}`);
  stdout.write(`Wrote .formatter:\n\n${shown.join("\n")}\n\n`);
  if (!(outlook instanceof UserError)) stdout.write(`${describe(outlook, cwd).map(printable).join("\n")}\n\n`);
  stdout.write("Run fmt --check to see what would change, and fmt to format.\n");
  if (!(outlook instanceof UserError)) return;
  stderr.write("\nBefore that, this needs mending:\n");
  printUserError(outlook, cwd);
}
