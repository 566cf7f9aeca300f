import type { Diagnostic } from "@dotfmt/core";
import { type FileResult, pathFrom, type UserError } from "@dotfmt/host";
import { printable, stderr, stdout } from "../terminal.ts";
import { codeFrame } from "./code-frame.ts";
import { foldRepeatedFailures } from "./repeated-failures.ts";
import type { Report } from "./report.ts";
import { summarize } from "./summary.ts";

const LABELS = { error: "", warning: "warning: ", note: "note: " };

/** A message may have several lines. The later ones are indented, so that none can pass for another file's. */
const showMessage = (message: string): string => message.split("\n").map(printable).join("\n    ");

function showDiagnostic(path: string, diagnostic: Diagnostic, source: string | undefined): string {
  const { severity, message, located, line, column } = diagnostic;
  const place = stderr.paint("bold", located ? `${path}:${line}:${column}:` : `${path}:`);
  const label = LABELS[severity] && stderr.paint(severity === "warning" ? "yellow" : "dim", LABELS[severity]);
  const frame =
    located && source !== undefined && severity !== "note" ? codeFrame(source, diagnostic, stderr.paint) : "";
  return `${place} ${label}${showMessage(message)}\n${frame}`;
}

export function printUserError({ message, place }: UserError, cwd: string): void {
  if (!place) return stderr.write(`${stderr.paint("bold", "fmt:")} ${showMessage(message)}\n`);
  const diagnostic = {
    severity: "error",
    message,
    line: 1,
    column: 1,
    ...place.position,
    located: place.position !== undefined,
  } as const;
  stderr.write(showDiagnostic(printable(pathFrom(cwd, place.path) || "."), diagnostic, place.source));
}

export function printWarnings({ warnings, verbosity, cwd }: Report): void {
  if (verbosity === "quiet") return;
  for (const { path, message } of warnings) {
    const place = path === undefined ? "" : `${printable(pathFrom(cwd, path))}: `;
    stderr.write(`${stderr.paint("yellow", LABELS.warning)}${place}${showMessage(message)}\n`);
  }
}

export function printSummary(report: Report): void {
  if (report.verbosity !== "quiet" && !report.isStdin) stderr.write(`${summarize(report)}\n`);
}

const SHOWN = { quiet: ["error"], normal: ["error", "warning"], verbose: ["error", "warning", "note"] };

async function printFile(result: FileResult, report: Report): Promise<void> {
  const path = printable(pathFrom(report.cwd, result.path));
  const { status, source, output } = result;
  if (report.verbosity === "verbose") stderr.write(`${status.padEnd(9)} ${path}\n`);
  for (const diagnostic of result.diagnostics) {
    if (SHOWN[report.verbosity].includes(diagnostic.severity)) stderr.write(showDiagnostic(path, diagnostic, source));
  }
  if (status !== "changed") return;
  if (report.action === "dry-run" && report.verbosity !== "quiet") stdout.write(`${path}\n`);
  if (report.action === "check" && source !== undefined && output !== undefined) {
    stdout.write((await import("./unified-diff.ts")).unifiedDiff(path, source, output, stdout.paint));
  }
}

/** Diffs and lists of files go to stdout; messages and the summary go to stderr. */
export async function reportAsText(report: Report): Promise<void> {
  printWarnings(report);
  const results = report.verbosity === "verbose" ? report.results : foldRepeatedFailures(report.results);
  for (const result of results) {
    const isListed = result.status === "changed" && report.action !== "write";
    if (isListed || result.diagnostics.length > 0 || report.verbosity === "verbose") await printFile(result, report);
  }
  printSummary(report);
}
