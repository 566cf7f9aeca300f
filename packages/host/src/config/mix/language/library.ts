import { posix, resolve } from "node:path";
import { isFolder, pathFrom, toSlashes } from "../../../files/paths.ts";
import { tryStat } from "../../../files/read-source.ts";
import { wildcard } from "../wildcard.ts";
import { type Budget, Unfit } from "./budget.ts";
import { collectionFunctions, type Functions } from "./collections.ts";
import { asAtom, asClosure, asList, asNumber, asText, asTexts, compare, toText } from "./conversions.ts";
import { isTrue, keyOf, lookUp, type Value } from "./values.ts";
import { compareVersions, ELIXIR_VERSION, meetsRequirement, OTP_RELEASE } from "./versions.ts";

const KERNEL: Functions = {
  "Kernel.==/2": (left, right) => keyOf(left) === keyOf(right),
  "Kernel.!=/2": (left, right) => keyOf(left) !== keyOf(right),
  "Kernel.===/2": (left, right) => keyOf(left) === keyOf(right),
  "Kernel.!==/2": (left, right) => keyOf(left) !== keyOf(right),
  "Kernel.</2": (left, right) => compare(left, right) < 0,
  "Kernel.<=/2": (left, right) => compare(left, right) <= 0,
  "Kernel.>/2": (left, right) => compare(left, right) > 0,
  "Kernel.>=/2": (left, right) => compare(left, right) >= 0,
  "Kernel.+/2": (left, right) => asNumber(left) + asNumber(right),
  "Kernel.-/2": (left, right) => asNumber(left) - asNumber(right),
  "Kernel.-/1": (number) => -asNumber(number),
  "Kernel.*/2": (left, right) => asNumber(left) * asNumber(right),
  "Kernel.!/1": (value) => !isTrue(value),
  "Kernel.not/1": (value) => !isTrue(value),
  "Kernel.is_nil/1": (value) => value === null,
  "Kernel.then/2": (value, fn) => asClosure(fn).apply([value]),
  "Kernel.to_string/1": toText,
};

const environment = (name: Value, fallback: Value = null): Value =>
  Object.hasOwn(process.env, asText(name)) ? (process.env[asText(name)] ?? fallback) : fallback;

const SYSTEM: Functions = {
  "Mix.env/0": () => ({ atom: process.env.MIX_ENV || "dev" }),
  "Mix.target/0": () => ({ atom: process.env.MIX_TARGET || "host" }),
  "System.get_env/1": environment,
  "System.get_env/2": environment,
  "System.otp_release/0": () => OTP_RELEASE,
  "System.version/0": () => ELIXIR_VERSION,
  "Version.compare/2": (a, b) => ({ atom: ["lt", "eq", "gt"][compareVersions(asText(a), asText(b)) + 1] }),
  "Version.match?/2": (version, requirement) => meetsRequirement(asText(version), asText(requirement)),
};

/** Unicode mode refuses what it does not know, so a pattern that only PCRE can read is an error and not a guess. */
function toRegExp(pattern: string): RegExp {
  const [prefix = "", flags = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  try {
    return new RegExp(pattern.slice(prefix.length), `${flags}u`);
  } catch {
    throw new Unfit("cannot read this regular expression");
  }
}

const withoutPrefix = (text: string, prefix: string): string =>
  text.startsWith(prefix) ? text.slice(prefix.length) : text;
const withoutSuffix = (text: string, suffix: string): string =>
  text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;

function textFunctions(budget: Budget): Functions {
  function contains(text: Value, parts: Value): boolean {
    budget.spendOnText(asText(text).length * asTexts(parts).length);
    return asTexts(parts).some((part) => asText(text).includes(part));
  }

  function matches(text: Value, pattern: Value): boolean {
    if (typeof pattern !== "object" || pattern === null || !("regex" in pattern)) return contains(text, pattern);
    return toRegExp(pattern.regex).test(asText(text));
  }

  function split(text: Value, separator: Value, options: Value = []): string[] {
    if (asList(options).length > (lookUp(options, "trim") === undefined ? 0 : 1))
      throw new Unfit("cannot read options other than trim");
    budget.spend(asText(text).length);
    const parts = asText(text).split(asText(separator));
    return lookUp(options, "trim") === true ? parts.filter(Boolean) : parts;
  }

  function replace(text: Value, pattern: Value, replacement: Value): string {
    const parts = split(text, pattern);
    budget.spendOnText(parts.length * asText(replacement).length);
    return parts.join(asText(replacement));
  }

  return {
    "Kernel.<>/2": (left, right) => asText(left) + asText(right),
    "Kernel.=~/2": matches,
    "Atom.to_string/1": asAtom,
    "Regex.match?/2": (pattern, text) => matches(text, pattern),
    "String.contains?/2": contains,
    "String.downcase/1": (text) => asText(text).toLowerCase(),
    "String.ends_with?/2": (text, ends) => asTexts(ends).some((end) => asText(text).endsWith(end)),
    "String.match?/2": matches,
    "String.replace/3": replace,
    "String.replace_prefix/3": (text, prefix, by) =>
      asText(text).startsWith(asText(prefix)) ? asText(by) + withoutPrefix(asText(text), asText(prefix)) : text,
    "String.replace_suffix/3": (text, suffix, by) =>
      asText(text).endsWith(asText(suffix)) ? withoutSuffix(asText(text), asText(suffix)) + asText(by) : text,
    "String.split/1": (text) => split(asText(text).replace(/\s/g, " "), " ").filter(Boolean),
    "String.split/2": split,
    "String.split/3": split,
    "String.starts_with?/2": (text, starts) => asTexts(starts).some((start) => asText(text).startsWith(start)),
    "String.to_atom/1": (text) => ({ atom: asText(text) }),
    "String.to_integer/1": (text) => asNumber(/^[+-]?\d+$/.test(asText(text)) ? Number(text) : null),
    "String.trim/1": (text) => asText(text).trim(),
    "String.upcase/1": (text) => asText(text).toUpperCase(),
  };
}

/** Unlike Node's, Elixir's `Path.join` leaves `..` in place. */
const joinPaths = (paths: readonly Value[]): string =>
  paths
    .map(asText)
    .filter(Boolean)
    .join("/")
    .replace(/\/{2,}/g, "/")
    .replace(/(?<=.)\/$/, "");

/** These look at the names on the disk, and open no file. */
function pathFunctions(directory: string): Functions {
  const expand = (path: Value, from: Value = "."): string => toSlashes(resolve(directory, asText(from), asText(path)));
  const relativeTo = (path: Value, from: Value): string => withoutPrefix(asText(path), `${joinPaths([from])}/`);
  const search = (pattern: Value, options: Value = []): string[] =>
    wildcard(directory, asText(pattern), lookUp(options, "match_dot") === true);
  return {
    "File.cwd!/0": () => toSlashes(directory),
    "File.dir?/1": (path) => isFolder(expand(path)),
    "File.exists?/1": (path) => tryStat(expand(path)) !== undefined,
    "File.regular?/1": (path) => tryStat(expand(path))?.isFile() ?? false,
    "Path.absname/1": expand,
    "Path.basename/1": (path) => posix.basename(asText(path)),
    "Path.basename/2": (path, extension) => withoutSuffix(posix.basename(asText(path)), asText(extension)),
    "Path.dirname/1": (path) => posix.dirname(asText(path)),
    "Path.expand/1": expand,
    "Path.expand/2": expand,
    "Path.extname/1": (path) => posix.extname(asText(path)),
    "Path.join/1": (paths) => joinPaths(asList(paths)),
    "Path.join/2": (left, right) => joinPaths([left, right]),
    "Path.relative_to/2": relativeTo,
    "Path.relative_to_cwd/1": (path) => pathFrom(directory, resolve(directory, asText(path))) || ".",
    "Path.rootname/1": (path) => withoutSuffix(asText(path), posix.extname(asText(path))),
    "Path.split/1": (path) => asText(path).match(/^\/|[^/]+/g) ?? [],
    "Path.wildcard/1": search,
    "Path.wildcard/2": search,
  };
}

/** All that a config may call. Relative paths start from `directory`. */
export function createLibrary(directory: string, budget: Budget): Functions {
  return {
    ...KERNEL,
    ...SYSTEM,
    ...collectionFunctions(budget),
    ...textFunctions(budget),
    ...pathFunctions(directory),
  };
}
