import type { Diagnostic } from "@dotfmt/core";
import { remember } from "../system/remember.ts";
import type { FileResult } from "./job.ts";

const describeOthers = (count: number): string =>
  count === 1 ? "1 more file is affected" : `${count} more files are affected`;

/** A fault that many files share, such as a missing program, is reported with one. The others get it as a note. */
export function reportSharedFaultsOnce(results: FileResult[]): FileResult[] {
  const byCause = new Map<string, Diagnostic[]>();
  for (const { diagnostics } of results) {
    for (const diagnostic of diagnostics) {
      const { sharedCause } = diagnostic;
      if (sharedCause !== undefined) remember(byCause, sharedCause, () => []).push(diagnostic);
    }
  }
  if (byCause.size === 0) return results;

  const replaced = new Map<Diagnostic, Diagnostic>();
  for (const all of byCause.values()) {
    const shown = all.find(({ severity }) => severity === "error") ?? all[0];
    for (const diagnostic of all) replaced.set(diagnostic, { ...diagnostic, severity: "note" });
    const others = all.length > 1 ? `\n${describeOthers(all.length - 1)}` : "";
    replaced.set(shown, { ...shown, message: shown.message + others });
  }
  return results.map((result) => ({
    ...result,
    diagnostics: result.diagnostics.map((diagnostic) => replaced.get(diagnostic) ?? diagnostic),
  }));
}
