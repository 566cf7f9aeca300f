import { type ProjectOptions, type RunOptions, tuneForLongRun } from "@dotfmt/host";
import type { Arguments } from "./flags.ts";
import type { Report } from "./report/report.ts";
import { stderr } from "./terminal.ts";

const MOST_INDENT_WIDTH = 32;
const FILES_OF_A_LONG_RUN = 30;

export function actionOf(args: Arguments): Report["action"] {
  return args.has("check") || args.has("check-formatted") ? "check" : args.has("dry-run") ? "dry-run" : "write";
}

export function projectOptionsOf(args: Arguments, cwd: string): ProjectOptions {
  const indentWidth =
    args.text("indent-width") === "auto" ? "auto" : args.wholeNumber("indent-width", MOST_INDENT_WIDTH);
  const layout = { lineLength: args.wholeNumber("line-length"), indentWidth } as const;
  const ignoreUnknownDeps = args.has("ignore-unknown-deps");
  return { cwd, dotFormatter: args.text("dot-formatter"), layout, ignoreUnknownDeps, goesOnWithoutMixDeps: true };
}

export function runOptionsOf(args: Arguments): RunOptions {
  const action = actionOf(args);
  const reporter = args.text("reporter");
  return {
    write: action === "write",
    migrate: args.has("migrate"),
    strict: args.has("check-equivalent"),
    keepTexts: reporter === "github" ? action !== "write" : action === "check" && reporter !== "json",
    jobs: args.wholeNumber("jobs"),
    timeoutSeconds: args.seconds("timeout"),
    onStart: (files) => files >= FILES_OF_A_LONG_RUN && tuneForLongRun(),
    onPluginOutput: (text) => stderr.write(text),
  };
}
