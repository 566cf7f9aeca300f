import { basename } from "node:path";

const PLACE = /^(?::(\d+)(?::(\d+))?)?(?::\s*|[`'")\s]+|$)(.*)/;

/** The copies that a program's report blames, each with its first error. The host reads an error's `line` and `column`. */
export function failuresIn(
  report: string,
  copies: readonly string[],
  scratch: string,
  program: string,
): Map<string, Error> {
  const failures = new Map<string, Error>();
  const lines = report.split(/\r?\n/);
  // A program may print a path from its working folder. The longest comes first, as one name may start with another.
  const tailOf = (copy: string): string => copy.slice(scratch.length - basename(scratch).length);
  const longestFirst = copies.toSorted((a, b) => b.length - a.length);
  lines.forEach((line, index) => {
    const copy = line.includes(basename(scratch)) && longestFirst.find((other) => line.includes(tailOf(other)));
    if (!copy || failures.has(copy)) return;
    const [, row, column, said = ""] = PLACE.exec(line.slice(line.indexOf(tailOf(copy)) + tailOf(copy).length)) ?? [];
    // Rust's tools put the place on a line below the message.
    const message = line.trimStart().startsWith("-->") ? (lines[index - 1] ?? "") : said || line.replace(copy, "");
    const error = new Error(`${program}: ${message.replace(/^error(?:\[\w+\])?: /, "")}`);
    failures.set(copy, row ? Object.assign(error, { line: Number(row), column: Number(column ?? 1) }) : error);
  });
  return failures;
}
