import type { KeyPath } from "@dotfmt/core";
import { SourceError } from "@dotfmt/plugin";
import { type ConfigFile, errorIn, toConfigFile } from "../config-file.ts";
import type { UserConfig } from "../config-spec.ts";
import { type Keywords, readKeywords } from "./keywords.ts";
import { toCamelCase, Translator } from "./translate.ts";

/** How much of a `.formatter.exs` has to be readable. */
export type Need = "everything" | "export" | "nothing";

/** All of these are set, so that no `.editorconfig` can make the result differ from that of `mix format`. */
const MIX_LAYOUT = { lineLength: 98, indentWidth: 2, useTabs: false, endOfLine: "auto" };

function withMixLayout(config: UserConfig): UserConfig {
  const options = Object.entries(config.options ?? {}).map(([name, own]) => [name, { ...MIX_LAYOUT, ...own }]);
  return { ...config, options: Object.fromEntries(options) };
}

function suggestConfig(config: UserConfig, { entries, hasAllKeys }: Keywords): string {
  const missing = [...entries].filter(([, { value }]) => value instanceof SourceError).map(([key]) => toCamelCase(key));
  const lines = Object.entries(config).map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},`);
  if (!hasAllKeys) lines.unshift('  "inputs": ["{mix,.formatter}.exs", "{config,lib,test}/**/*.{ex,exs}"],');
  if (missing.length > 0) lines.push(`  // and ${missing.join(", ")}, written out`);
  return ["Write the value out, or say the same in a .formatter beside this file:", "{", ...lines, "}"].join("\n");
}

/** The place of the Mix key that one of ours came from. */
function locate({ entries }: Keywords, keys: KeyPath): number {
  const byOurName = new Map([...entries].map(([key, { offset }]) => [toCamelCase(key), offset]));
  const name = String(keys[0] === "options" ? keys[2] : keys[0]);
  return (name === "lineLength" ? byOurName.get(`${keys[1]}LineLength`) : undefined) ?? byOurName.get(name) ?? 0;
}

async function translate(path: string, source: string, need: Need, directory: string): Promise<ConfigFile> {
  const keywords = readKeywords(source, directory);
  const translator = new Translator(keywords, directory);
  const finish = (config: UserConfig): Promise<ConfigFile> =>
    toConfigFile(path, source, config, async (keys) => locate(keywords, keys));
  if (need === "export") {
    const exported = keywords.hasAllKeys ? keywords.entries.get("export")?.value : keywords.problems.at(-1);
    if (exported instanceof SourceError) throw exported;
    return finish({ export: translator.exported() });
  }

  const config = translator.config();
  const [problem] = keywords.problems;
  if (problem && need === "everything")
    throw new SourceError(`${problem.message}. ${suggestConfig(config, keywords)}`, problem.offset);
  const warnings = translator
    .foreignPlugins()
    .map((name) => `the plugin ${name} needs Elixir to run, so it is left out`);
  return { ...(await finish(withMixLayout(config))), directory, warnings };
}

/** Reads a `.formatter.exs` as data. Its globs and dependencies start from `directory`. */
export async function readMixConfig(path: string, source: string, need: Need, directory: string): Promise<ConfigFile> {
  try {
    return await translate(path, source, need, directory);
  } catch (error) {
    throw error instanceof SourceError ? errorIn(path, source, error.offset, error.message) : error;
  }
}
