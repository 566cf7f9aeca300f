/** What LiveView makes of `{…}` in a body. */
export const enum Braces {
  Text = 1,
  Code = 2,
  /** The evidence leaves both readings. */
  Either = 3,
}

/** Major, minor, patch, and the number of a release candidate: -1 for an earlier pre-release, and last for a release. */
type Version = readonly [number, number, number, number];

const RELEASE = Number.MAX_SAFE_INTEGER;
const FIRST_WITH_BRACES: Version = [1, 0, 0, 8];

const VERSION = /^v?(\d+)\.(\d+)(?:\.(\d+))?(?:-(?:rc\.(\d+)|([\w.-]+)))?(?:\+[\w.-]+)?$/;
const CONDITION = /^(~>|[<>=]=|[<>]|)\s*(.*)$/s;

function readVersion(text: string): Version | undefined {
  const match = VERSION.exec(text);
  if (match === null) return undefined;
  const [, major, minor, patch = "0", candidate, earlier] = match;
  return [Number(major), Number(minor), Number(patch), candidate ? Number(candidate) : earlier ? -1 : RELEASE];
}

function bracesIn(version: Version): Braces {
  const order = version.map((part, index) => part - FIRST_WITH_BRACES[index]).find((gap) => gap !== 0) ?? 0;
  return order < 0 ? Braces.Text : Braces.Code;
}

/** Takes a version, or a git tag or branch that is named for one. */
export function bracesOfVersion(text: string): Braces {
  const version = readVersion(text);
  return version ? bracesIn(version) : Braces.Either;
}

function bracesOfCondition(condition: string): Braces {
  const [, operator, text] = CONDITION.exec(condition.trim()) ?? [];
  const version = readVersion(text);
  if (version === undefined) return Braces.Either;
  const braces = bracesIn(version);
  if (operator === "" || operator === "==") return braces;
  // Hex picks no release candidate for a requirement that names none.
  if (operator === "<" && text === "1.0.0") return Braces.Text;
  if (operator.startsWith("<")) return braces | Braces.Text;
  return operator === "~>" && version[0] === 0 ? Braces.Text : braces | Braces.Code;
}

/** The readings of all versions that a requirement such as `~> 0.20 or ~> 1.0` allows. */
export function bracesOfRequirement(requirement: string): Braces {
  const allowedByAll = (conditions: string): number =>
    conditions.split(" and ").reduce<number>((left, condition) => left & bracesOfCondition(condition), Braces.Either);
  return (
    requirement.split(" or ").reduce<number>((found, conditions) => found | allowedByAll(conditions), 0) ||
    Braces.Either
  );
}
