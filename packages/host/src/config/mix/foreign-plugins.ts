import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind, parseElixir } from "@dotfmt/plugin-elixir/expression";
import { findGitRoot, upwardFrom } from "../../files/paths.ts";
import { walk } from "./dependencies.ts";

const STYLER_LINE_LENGTH = 122;

function readCredoConfig(directory: string): Expr | undefined {
  const top = findGitRoot(directory);
  for (const folder of upwardFrom(directory)) {
    for (const name of ["config/.credo.exs", ".credo.exs"]) {
      try {
        return parseElixir(readFileSync(join(folder, name), "utf8").replace(/^\ufeff/, "")).body;
      } catch (error) {
        if (error instanceof SourceError) return undefined;
      }
    }
    if (folder === top) break;
  }
  return undefined;
}

const valuesUnder = (expr: Expr, key: string): Expr[] =>
  [...walk(expr)].filter(({ kind, items }) => kind === Kind.Pair && items[0].text === key).map(({ items }) => items[1]);

const findLengthCheck = (expr: Expr): Expr | undefined =>
  [...walk(expr)].find(
    ({ kind, items }) => kind === Kind.Tuple && items[0]?.text === "Credo.Check.Readability.MaxLineLength",
  );

const isDefaultConfig = (config: Expr): boolean => valuesUnder(config, "name").at(0)?.text === "default";

/** The `max_length` of Credo's check of line lengths, as Quokka reads it: without Credo's defaults or `extra` checks. */
function credoLineLength(directory: string): number | undefined {
  const whole = readCredoConfig(directory);
  const config = whole && (valuesUnder(whole, "configs").at(0)?.items.find(isDefaultConfig) ?? whole);
  const checks = config && valuesUnder(config, "checks").at(0);
  const enabled = checks?.kind === Kind.Map ? valuesUnder(checks, "enabled").at(0) : checks;
  // A list that is bound to a variable stands elsewhere in the file.
  const listing = enabled?.kind === Kind.Variable ? whole : enabled;
  const check = listing && findLengthCheck(listing);
  const length = Number(check && valuesUnder(check, "max_length").at(0)?.text.replaceAll("_", ""));
  return length >= 1 ? length : undefined;
}

/** The width at which plugins that take over Elixir files lay them out, given the config's own `line_length`. */
export function lineLengthUnder(
  plugins: readonly string[],
  own: number | undefined,
  directory: string,
): number | undefined {
  const last = plugins.findLast((name) => name === "Styler" || name === "Quokka");
  if (last !== "Quokka") return own ?? (last && STYLER_LINE_LENGTH);
  const lengths = [own, credoLineLength(directory)].filter((length) => length !== undefined);
  return lengths.length === 0 ? undefined : Math.min(...lengths);
}

/** One warning for the plugins and keys that only Elixir can apply. */
export function describeUnapplied(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const [subject, needs, is, it] =
    names.length === 1
      ? [names[0], "needs", "it is", "it"]
      : [`${names.slice(0, -1).join(", ")} and ${names.at(-1)}`, "need", "they are", "them"];
  return [
    `${subject} ${needs} Elixir to run, so ${is} not applied. To run ${it}, list the plugin "mix" in a .formatter beside this file`,
  ];
}
