import { dirname, resolve } from "node:path";
import { fileDiagnostic } from "@dotfmt/core";
import { describeConflict, type FileResult, formatBytes, formatFiles, Project, type RunOptions, selectFile, selectFiles, UserError } from "@dotfmt/host";
import type { Arguments } from "./flags.ts";
import { Progress } from "./progress.ts";
import { exitStatusOf, type Report } from "./report/report.ts";
import { reportAsText } from "./report/text-reporter.ts";
import { readStdin, stderr, stdout } from "./terminal.ts";

type Findings = Pick<Report, "results" | "warnings">;

const MOST_INDENT_WIDTH = 32;
// As in mix format, stdin without a name is Elixir.
const UNNAMED_STDIN = "stdin.exs";
const SIGNALS = { SIGINT: 130, SIGTERM: 143 } as const;

function openProject(args: Arguments, cwd: string): Project {
  const indentWidth = args.text("indent-width") === "auto" ? "auto" : args.wholeNumber("indent-width", MOST_INDENT_WIDTH);
  return new Project({ cwd, dotFormatter: args.text("dot-formatter"), layout: { lineLength: args.wholeNumber("line-length"), indentWidth } });
}

function runOptionsOf(args: Arguments, action: Report["action"]): RunOptions {
  return {
    write: action === "write",
    migrate: args.has("migrate"),
    strict: args.has("check-equivalent"),
    keepTexts: args.text("reporter") === "github" ? action !== "write" : action === "check" && args.text("reporter") !== "json",
    jobs: args.wholeNumber("jobs"),
    timeoutSeconds: args.seconds("timeout"),
    onPluginOutput: (text) => stderr.write(text),
  };
}

async function formatStdin(project: Project, name: string | undefined, options: RunOptions): Promise<Findings> {
  const file = await selectFile(project, name ?? UNNAMED_STDIN);
  const content = readStdin();
  const result = await formatBytes(file, content, options);
  if (options.write && result.status !== "failed") stdout.write(result.pending?.bytes ?? content);
  const isUnplaced = name === undefined && result.status === "skipped";
  return { results: [result], warnings: isUnplaced ? ["stdin is left as it is; say what it holds with --stdin-filename"] : [] };
}

function unmatchedResult(cwd: string, argument: string): FileResult {
  const diagnostics = [fileDiagnostic("error", "no such file or folder, and no file matches it as a glob")];
  return { path: resolve(cwd, argument), status: "failed", failure: "input", diagnostics };
}

/** Lets the files in hand finish when the user interrupts, so that no temporary file stays. A second signal ends at once. */
async function untilInterrupted<Result>(run: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  for (const [name, status] of Object.entries(SIGNALS)) {
    process.once(name, () => {
      process.exitCode = status;
      controller.abort();
    });
  }
  return run(controller.signal);
}

async function formatPaths(project: Project, args: Arguments, paths: readonly string[], options: RunOptions): Promise<Findings> {
  const { cwd, rootPath } = project;
  const selection = await selectFiles(project, paths);
  const unmatched = selection.unmatched.map((argument) => unmatchedResult(cwd, argument));
  if (options.write) selection.clearLeftovers();
  const progress = new Progress(stderr);
  const results = await untilInterrupted((signal) =>
    formatFiles(selection.files, {
      ...options,
      write: options.write && !(options.strict && unmatched.length > 0),
      cacheFor: args.has("force") ? undefined : rootPath === undefined ? cwd : dirname(rootPath),
      isWholeProject: paths.length === 0,
      signal,
      onProgress: args.has("quiet") ? undefined : (done, total) => progress.update(done, total),
    }),
  );
  progress.clear();
  return {
    results: unmatched.length === 0 ? results : [...results, ...unmatched].sort((a, b) => (a.path < b.path ? -1 : 1)),
    warnings: selection.conflicts.map((conflict) => describeConflict(conflict, cwd)),
  };
}

async function print(report: Report, reporter: string | undefined): Promise<void> {
  if (reporter === undefined || reporter === "text") return reportAsText(report);
  const { reportAsJson, reportToGitHub } = await import("./report/machine-reporters.ts");
  const channel = report.isStdin && report.action === "write" ? stderr : stdout;
  return reporter === "json" ? reportAsJson(report, channel) : reportToGitHub(report, channel);
}

/** Formats or checks what the arguments name, prints the report, and returns the exit status. */
export async function runFormatCommand(args: Arguments, cwd: string): Promise<number> {
  const action = args.has("check") || args.has("check-formatted") ? "check" : args.has("dry-run") ? "dry-run" : "write";
  if (args.has("no-exit") && action !== "check") throw new UserError("--no-exit only goes with --check-formatted");
  const paths = args.paths.filter((path) => path !== "-");
  const isStdin = args.paths.includes("-") || (args.has("stdin-filename") && paths.length === 0);
  if (isStdin && paths.length > 0) throw new UserError("stdin (-) cannot be formatted together with files");

  const options = runOptionsOf(args, action);
  const project = openProject(args, cwd);
  const findings = await (isStdin ? formatStdin(project, args.text("stdin-filename"), options) : formatPaths(project, args, paths, options));

  const isInterrupted = process.exitCode !== undefined;
  const hasFailed = findings.results.some((result) => result.status === "failed");
  const report: Report = {
    ...findings,
    cwd,
    action,
    isStdin,
    withheld: action === "write" && options.strict === true && (hasFailed || isInterrupted),
    verbosity: args.has("quiet") ? "quiet" : args.has("verbose") ? "verbose" : "normal",
  };
  await print(report, args.text("reporter"));
  return isInterrupted ? Number(process.exitCode) : exitStatusOf(report, args.has("no-exit"));
}
