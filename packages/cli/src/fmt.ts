#!/usr/bin/env node
import { UserError } from "@dotfmt/host";
import { version } from "../../../package.json" with { type: "json" };
import { Arguments } from "./flags.ts";
import { runFormatCommand } from "./format-command.ts";
import { EXIT } from "./report/report.ts";
import { printUserError } from "./report/text-reporter.ts";
import { divertStdout, stderr, stdout } from "./terminal.ts";

async function run(argv: readonly string[], cwd: string): Promise<number> {
  const args = new Arguments(argv);
  if (args.has("help")) stdout.write((await import("./help.ts")).helpText());
  else if (args.has("version")) stdout.write(`dotfmt ${version}\n`);
  else return runFormatCommand(args, cwd);
  return EXIT.fine;
}

function fail(error: unknown): number {
  if (error instanceof UserError) printUserError(error, process.cwd());
  else stderr.write(`fmt: internal error; please report it\n${error instanceof Error ? error.stack : String(error)}\n`);
  return EXIT.badInput;
}

divertStdout();
// An explicit exit, since a plugin may have left a timer or a socket open.
void run(process.argv.slice(2), process.cwd()).catch(fail).then(process.exit);
