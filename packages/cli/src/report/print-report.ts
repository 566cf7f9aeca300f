import { now } from "@dotfmt/host";
import type { Arguments } from "../flags.ts";
import { actionOf } from "../settings.ts";
import { stderr, stdout } from "../terminal.ts";
import { exitStatusOf, type Report } from "./report.ts";
import { reportAsText } from "./text-reporter.ts";

export type Findings = Pick<Report, "results" | "warnings"> & {
  readonly isStdin?: boolean;
  readonly isInterrupted?: boolean;
  /** When the run began, by `now()`. Default: with the process. */
  readonly startedAt?: number;
};

/** Prints a run as the flags ask, and returns its exit status. */
export async function printReport(findings: Findings, args: Arguments, cwd: string): Promise<number> {
  const { results, warnings, isStdin = false, isInterrupted = false, startedAt = 0 } = findings;
  const action = actionOf(args);
  const isIncomplete = isInterrupted || results.some((result) => result.status === "failed");
  const report: Report = {
    cwd,
    results,
    warnings,
    action,
    isStdin,
    withheld: action === "write" && args.has("check-equivalent") && isIncomplete,
    verbosity: args.has("quiet") ? "quiet" : args.has("verbose") ? "verbose" : "normal",
    seconds: (now() - startedAt) / 1000,
  };
  const reporter = args.text("reporter") ?? "text";
  if (reporter === "text") {
    await reportAsText(report);
  } else {
    const { reportAsJson, reportToGitHub } = await import("./machine-reporters.ts");
    (reporter === "json" ? reportAsJson : reportToGitHub)(report, isStdin && action === "write" ? stderr : stdout);
  }
  return exitStatusOf(report, args.has("no-exit"));
}
