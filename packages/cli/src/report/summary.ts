import type { FileResult } from "@dotfmt/host";
import type { Report } from "./report.ts";

const files = (count: number): string => `${count} ${count === 1 ? "file" : "files"}`;

/** One line, such as `3 files formatted, 40 unchanged, 1 failed (0.2 s)`. */
export function summarize({ results, action, withheld, verbosity, seconds }: Report): string {
  if (results.length === 0) return "No files to format";
  const count = (status: FileResult["status"]): number => results.filter((result) => result.status === status).length;
  const changedWords =
    action === "check" ? "not formatted" : action === "write" && !withheld ? "formatted" : "would change";
  const unproved = results.filter((result) => result.unproved).length;
  const parts: [number, string][] = [
    [count("changed"), unproved > 0 ? `${changedWords} (${unproved} unproved)` : changedWords],
    [count("unchanged"), "already formatted"],
    [count("skipped"), "skipped"],
    [count("failed"), "failed"],
  ];
  const phrases = parts
    .filter(([number]) => number > 0)
    .map(([number, words], index) => `${index === 0 ? files(number) : number} ${words}`);
  const isUnexplained = count("skipped") === results.length && verbosity !== "verbose";
  const remark = withheld ? "; nothing was written" : isUnexplained ? "; --verbose says why" : "";
  return `${phrases.join(", ")}${remark} (${seconds.toFixed(2)} s)`;
}
