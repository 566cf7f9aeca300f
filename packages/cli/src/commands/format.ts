import { resolve } from "node:path";
import { fileDiagnostic } from "@dotfmt/core";
import {
  describeConfigWarnings,
  describeConflict,
  describeIdleInputs,
  type FileResult,
  formatContent,
  formatFiles,
  Project,
  type RunOptions,
  selectFile,
  selectFiles,
  UserError,
} from "@dotfmt/host";
import type { Arguments } from "../flags.ts";
import type { Scope } from "../git/scope.ts";
import { catchInterruption } from "../interruption.ts";
import { Progress } from "../progress.ts";
import { type Findings, printReport } from "../report/print-report.ts";
import { actionOf, projectOptionsOf, runOptionsOf } from "../settings.ts";
import { readStdin, stderr, stdout } from "../terminal.ts";

// As in mix format, stdin without a name is Elixir.
const UNNAMED_STDIN = "stdin.exs";

async function formatStdin(project: Project, name: string | undefined, options: RunOptions): Promise<Findings> {
  const file = await selectFile(project, name ?? UNNAMED_STDIN);
  const content = readStdin();
  const result = await formatContent(file, content, options);
  if (options.write && result.status !== "failed") stdout.write(result.pending?.bytes ?? content);
  const isUnplaced = name === undefined && result.status === "skipped";
  const warnings = describeConfigWarnings([file.config]);
  if (isUnplaced) warnings.push({ message: "stdin is left as it is; say what it holds with --stdin-filename" });
  return { results: [result], warnings, isStdin: true };
}

function unmatchedResult(cwd: string, argument: string): FileResult {
  const diagnostics = [fileDiagnostic("error", "no such file or folder, and no file matches it as a glob")];
  return { path: resolve(cwd, argument), status: "failed", failure: "input", diagnostics };
}

async function scopeOf(args: Arguments, cwd: string): Promise<Scope> {
  if (args.has("staged")) return (await import("../git/staged.ts")).stagedScope(cwd);
  const since = args.text("since");
  if (since !== undefined) return (await import("../git/since.ts")).sinceScope(since, cwd);
  const isWholeProject = args.paths.length === 0;
  return { tracked: [], format: (files, options) => formatFiles(files, { ...options, isWholeProject }) };
}

async function formatPaths(project: Project, args: Arguments, options: RunOptions): Promise<Findings> {
  const { cwd, rootFolder } = project;
  const scope = await scopeOf(args, cwd);
  const selection = await selectFiles(project, args.paths, scope.tracked);
  const unmatched = selection.unmatched.map((argument) => unmatchedResult(cwd, argument));
  if (options.write) selection.clearLeftovers();
  const progress = new Progress(stderr);
  const results = await scope.format(selection.files, {
    ...options,
    write: options.write && !(options.strict && unmatched.length > 0),
    withoutEditorConfig: selection.withoutEditorConfig,
    cacheFor: args.has("force") ? undefined : rootFolder,
    onProgress: args.has("quiet") ? undefined : (done, total) => progress.update(done, total),
  });
  progress.clear();
  const searched = args.paths.length === 0 ? (await project.tree()).configs : [];
  const used = selection.files.map((file) => file.config);
  return {
    results: unmatched.length === 0 ? results : [...results, ...unmatched].sort((a, b) => (a.path < b.path ? -1 : 1)),
    warnings: [
      ...describeConfigWarnings(used.length === 0 ? searched : used),
      ...describeIdleInputs(searched, [...used, ...selection.conflicts.map(({ outer }) => outer)]),
      ...selection.conflicts.map((conflict) => ({ message: describeConflict(conflict, cwd) })),
    ],
  };
}

/** Formats or checks what the arguments name, prints the report, and returns the exit status. */
export async function runFormatCommand(args: Arguments, cwd: string): Promise<number> {
  if (args.has("no-exit") && actionOf(args) !== "check")
    throw new UserError("--no-exit only goes with --check-formatted");
  const options = runOptionsOf(args);
  const project = new Project(projectOptionsOf(args, cwd));
  if (args.readsStdin) return printReport(await formatStdin(project, args.text("stdin-filename"), options), args, cwd);

  // A run that writes nothing has nothing to finish, so a signal may end it at once.
  const signal = options.write ? catchInterruption() : undefined;
  const findings = await formatPaths(project, args, { ...options, signal });
  const status = await printReport({ ...findings, isInterrupted: signal?.aborted }, args, cwd);
  return signal?.aborted ? Number(signal.reason) : status;
}
