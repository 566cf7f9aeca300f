import type { KeyPath } from "@dotfmt/core";
import { SourceError } from "@dotfmt/plugin";
import { type ConfigFile, errorIn, toConfigFile } from "../config-file.ts";
import type { Rules, UserConfig } from "../config-spec.ts";
import { describeUnapplied } from "./foreign-plugins.ts";
import { type Keywords, readKeywords } from "./keywords.ts";
import { toCamelCase, Translator } from "./translate.ts";

/** How much of a `.formatter.exs` has to be readable. */
export type Need = "everything" | "export" | "nothing";

/** All of these are set, so that no `.editorconfig` can make the result differ from that of `mix format`. */
const MIX_LAYOUT = { lineLength: 98, indentWidth: 2, useTabs: false, endOfLine: "auto" };

function suggestConfig(config: UserConfig, { entries, hasAllKeys }: Keywords): string {
  const missing = [...entries].filter(([, { value }]) => value instanceof SourceError).map(([key]) => toCamelCase(key));
  const lines = Object.entries(config).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},`);
  if (!hasAllKeys) lines.unshift('  "inputs": ["{mix,.formatter}.exs", "{config,lib,test}/**/*.{ex,exs}"],');
  if (missing.length > 0) lines.push(`  // and ${missing.join(", ")}, written out`);
  return [
    'To have Elixir evaluate it, list the plugin "mix" in a .formatter beside this file.',
    "Or write the value out, or say the same in that .formatter:",
    "{",
    ...lines,
    "}",
  ].join("\n");
}

/** The place of the Mix key that one of ours came from. */
function locate({ entries }: Keywords, keys: KeyPath): number {
  const byOurName = new Map([...entries].map(([key, { offset }]) => [toCamelCase(key), offset]));
  const name = String(keys[0] === "options" ? keys[2] : keys[0]);
  return (name === "lineLength" ? byOurName.get(`${keys[1]}LineLength`) : undefined) ?? byOurName.get(name) ?? 0;
}

/** Makes a file of a translated config, with Mix's layout for its own plugins, and with the `added` ones after them. */
export function finishMixConfig(
  path: string,
  source: string,
  keywords: Keywords,
  config: UserConfig,
  added: Rules = {},
): Promise<ConfigFile> {
  const own = Object.entries(config.options ?? {}).map(([name, options]) => [name, { ...MIX_LAYOUT, ...options }]);
  const plugins = [...(config.plugins ?? []), ...(added.plugins ?? [])];
  const whole = { ...config, plugins, options: { ...Object.fromEntries(own), ...added.options } };
  return toConfigFile(path, source, whole, async (keys) => locate(keywords, keys));
}

async function translate(path: string, source: string, need: Need, directory: string): Promise<ConfigFile> {
  const keywords = readKeywords(path, source, directory);
  const translator = new Translator(keywords, directory);
  if (need === "export") {
    const exported = keywords.hasAllKeys ? keywords.entries.get("export")?.value : keywords.problems.at(-1);
    if (exported instanceof SourceError) throw exported;
    return finishMixConfig(path, source, keywords, { export: translator.exported() });
  }

  const config = translator.config();
  const [problem] = keywords.problems;
  if (problem && need === "everything")
    throw new SourceError(`${problem.message}.\n${suggestConfig(config, keywords)}`, problem.offset);
  const warnings = describeUnapplied(translator.unapplied());
  return { ...(await finishMixConfig(path, source, keywords, config)), directory, warnings };
}

/** Turns a `SourceError` into an error in that file. */
export async function placeErrors(path: string, source: string, read: () => Promise<ConfigFile>): Promise<ConfigFile> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof SourceError ? errorIn(path, source, error.offset, error.message) : error;
  }
}

/** Reads a `.formatter.exs` as data. Its globs and dependencies start from `directory`. */
export const readMixConfig = (path: string, source: string, need: Need, directory: string): Promise<ConfigFile> =>
  placeErrors(path, source, () => translate(path, source, need, directory));
