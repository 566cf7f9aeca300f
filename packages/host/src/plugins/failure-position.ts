import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Position } from "@dotfmt/plugin";

// After a file's name: a stack frame's line and column, or a line, its text and a row of carets.
const PLACE = /^(?:\?[^:\n]*)?:(\d+)(?::(\d+)|\r?\n.*\r?\n([ \t]*)\^)?/;

function findPosition(report: string, names: readonly string[]): Position | undefined {
  const mentions = names.flatMap((name) => report.split(name).slice(1));
  const [, line, column, margin] = mentions.map((rest) => PLACE.exec(rest)).find(Boolean) ?? [];
  return line === undefined ? undefined : { line: Number(line), column: Number(column ?? (margin?.length ?? 0) + 1) };
}

/** Where in the module at `path` its import failed, if it was there. */
export function positionOfFailure(error: unknown, path: string): Position | undefined {
  const thrownAt =
    error instanceof Error ? findPosition(error.stack ?? "", [pathToFileURL(path).href, path]) : undefined;
  // The check below would stop at the first type.
  if (thrownAt || !(error instanceof SyntaxError) || /\.[cm]?ts$/.test(path)) return thrownAt;
  // Node tells where an ES module's syntax is wrong only when it prints the error itself.
  const options = { input: readFileSync(path), encoding: "utf8" } as const;
  return findPosition(spawnSync(process.execPath, ["--input-type=module", "--check"], options).stderr ?? "", [
    "[stdin]",
  ]);
}
