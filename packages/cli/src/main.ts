import { UserError } from "@dotfmt/host";
import { version } from "../../../package.json" with { type: "json" };
import { runFormatCommand } from "./commands/format.ts";
import { Arguments } from "./flags.ts";
import { EXIT } from "./report/report.ts";
import { printUserError } from "./report/text-reporter.ts";
import { divertStdout, stderr, stdout } from "./terminal.ts";

/** Every command but formatting is imported on demand, so that it costs a plain run nothing. */
async function run(argv: readonly string[], cwd: string): Promise<number> {
  const args = new Arguments(argv);
  if (args.has("help")) stdout.write((await import("./commands/help.ts")).helpText());
  else if (args.has("version")) stdout.write(`dotfmt ${version}\n`);
  else if (args.has("completions")) (await import("./commands/completions.ts")).printCompletions(args);
  else if (args.has("init")) await (await import("./commands/init.ts")).runInit(cwd);
  else if (args.has("init-plugin")) (await import("./commands/init-plugin.ts")).runInitPlugin(args, cwd, version);
  else if (args.has("explain")) await (await import("./commands/explain.ts")).runExplain(args, cwd);
  else if (args.has("lsp")) return (await import("./commands/lsp.ts")).runLanguageServer(args, cwd, version);
  else if (args.has("serve")) return (await import("./commands/serve.ts")).runServer(args, cwd);
  else if (args.has("watch")) return (await import("./commands/watch.ts")).runWatch(args, cwd);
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
