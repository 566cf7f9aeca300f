import { readFileSync } from "node:fs";
import { join } from "node:path";
import { SourceError } from "@dotfmt/plugin";
import { type Expr, Kind, parseElixir } from "@dotfmt/plugin-elixir/expression";
import { findGitRoot, upwardFrom } from "../../files/paths.ts";
import { walk } from "./dependencies.ts";

const MIX_LINE_LENGTH = 98;
const STYLER_LINE_LENGTH = 122;
const CREDO_LINE_LENGTH = 120;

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

/** The `max_length` of Credo's check of line lengths, if that check is on and has one. */
function credoLineLength(directory: string): number | undefined {
  const whole = readCredoConfig(directory);
  if (!whole) return CREDO_LINE_LENGTH;
  const config = valuesUnder(whole, "configs").at(0)?.items.find(isDefaultConfig) ?? whole;
  if (valuesUnder(config, "disabled").some(findLengthCheck)) return undefined;
  const check = findLengthCheck(config);
  // A list of the checks that are enabled replaces Credo's own, and any other list adds to it.
  const inherited = valuesUnder(config, "enabled").length === 0 ? CREDO_LINE_LENGTH : undefined;
  if (!check) return inherited;
  const length = Number(valuesUnder(check, "max_length").at(0)?.text.replaceAll("_", ""));
  return length >= 1 ? length : undefined;
}

function isDefaultConfig(config: Expr): boolean {
  return valuesUnder(config, "name").at(0)?.text === "default";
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
  return lengths.length === 0 ? MIX_LINE_LENGTH : Math.min(...lengths);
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
