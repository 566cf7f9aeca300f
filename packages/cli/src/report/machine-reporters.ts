import { type Diagnostic, firstDifferingIndex } from "@dotfmt/core";
import { contains, findGitRoot, pathFrom } from "@dotfmt/host";
import { positionAt } from "@dotfmt/plugin";
import { type Channel, printable } from "../terminal.ts";
import type { Report } from "./report.ts";
import { printSummary, printWarnings } from "./text-reporter.ts";

export function reportAsJson(report: Report, channel: Channel): void {
  printWarnings(report);
  const files = report.results.map(({ path, status, diagnostics }) => ({
    path: pathFrom(report.cwd, path),
    status,
    diagnostics: diagnostics.map(({ severity, message, line, column }) => ({ severity, message, line, column })),
  }));
  const warnings = report.warnings.map(({ path, message }) => ({ path: path && pathFrom(report.cwd, path), message }));
  channel.write(`${JSON.stringify(warnings.length === 0 ? { files } : { files, warnings })}\n`);
}

const escapeMessage = (text: string): string =>
  printable(text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A"));
const escapeProperty = (text: string): string => escapeMessage(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

function annotation(path: string, { severity, message, line, column }: Omit<Diagnostic, "located">): string {
  const command = severity === "note" ? "notice" : severity;
  return `::${command} file=${escapeProperty(path)},line=${line},col=${column},title=dotfmt::${escapeMessage(message)}\n`;
}

/** GitHub looks for a file from the repository's root. A checkout that was made without git has no `.git`. */
function repositoryRootOf(cwd: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  return findGitRoot(cwd) ?? (workspace && contains(workspace, cwd) ? workspace : cwd);
}

/** Workflow commands, which GitHub shows on the lines of a pull request. */
export function reportToGitHub(report: Report, channel: Channel): void {
  printWarnings(report);
  const root = repositoryRootOf(report.cwd);
  for (const { path, message } of report.warnings) {
    const file = path === undefined ? "" : `file=${escapeProperty(pathFrom(root, path))},`;
    channel.write(`::warning ${file}title=dotfmt::${escapeMessage(message)}\n`);
  }
  for (const result of report.results) {
    const path = pathFrom(root, result.path);
    const shown = result.diagnostics.filter(({ severity }) => severity !== "note" || report.verbosity === "verbose");
    for (const diagnostic of shown) channel.write(annotation(path, diagnostic));
    if (result.status !== "changed" || report.action === "write") continue;
    const { source = "", output = "" } = result;
    const position = positionAt(source, firstDifferingIndex(source, output));
    const severity = report.action === "check" ? "error" : "warning";
    channel.write(
      annotation(path, { severity, message: "This file is not formatted. Run fmt to fix it.", ...position }),
    );
  }
  printSummary(report);
}
