import { Unfit } from "./budget.ts";

/** The releases that `fmt` formats like, whichever are installed. */
export const ELIXIR_VERSION = "1.20.3";
export const OTP_RELEASE = "28";

const VERSION = /^(\d+)\.(\d+)(?:\.(\d+))?(?:-([\w.-]+))?(?:\+[\w.-]+)?$/;

interface Version {
  readonly numbers: readonly number[];
  readonly hasPatch: boolean;
  readonly prerelease: string | undefined;
}

function parse(text: string): Version {
  const [, major, minor, patch, prerelease] = VERSION.exec(text) ?? [];
  if (major === undefined) throw new Unfit(`${JSON.stringify(text)} is not a version`);
  return { numbers: [major, minor, patch ?? 0].map(Number), hasPatch: patch !== undefined, prerelease };
}

function order(a: Version, b: Version): number {
  const difference = a.numbers.map((number, index) => number - b.numbers[index]).find((step) => step !== 0);
  if (difference !== undefined || a.prerelease === b.prerelease) return Math.sign(difference ?? 0);
  if (a.prerelease === undefined || b.prerelease === undefined) return a.prerelease === undefined ? 1 : -1;
  return a.prerelease.localeCompare(b.prerelease, "en", { numeric: true });
}

/** -1, 0 or 1. */
export const compareVersions = (a: string, b: string): number => order(parse(a), parse(b));

function meetsClause(version: Version, clause: string): boolean {
  const operator = /^(?:~>|[<>=!]=|[<>])?/.exec(clause)?.[0] ?? "";
  const bound = parse(clause.slice(operator.length).trim());
  const sign = order(version, bound);
  if (operator === "~>") {
    const fixed = bound.numbers.slice(0, bound.hasPatch ? 2 : 1);
    return sign >= 0 && fixed.every((number, index) => number === version.numbers[index]);
  }
  if (operator === "!=") return sign !== 0;
  return (operator || "==").includes(sign < 0 ? "<" : sign > 0 ? ">" : "=");
}

/** As `Version.match?/2`. */
export function meetsRequirement(text: string, requirement: string): boolean {
  const version = parse(text);
  return requirement
    .split(" or ")
    .some((choice) => choice.split(" and ").every((clause) => meetsClause(version, clause.trim())));
}
