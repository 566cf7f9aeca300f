import { isRecord } from "@dotfmt/core";
import { plainPluginOf } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { globFrom, type Matcher, matcherOf } from "../globs.ts";
import { listOf, stringsOf, type Table, tableOf, withoutUndefined } from "../loose-values.ts";
import { groupBy, isBelow, parentOf } from "../project-paths.ts";
import { noteUnread, readSettings, resolveShared } from "./read-config.ts";
import { type Style, styleOf, type ToolConfig, type ToolOverride } from "./tool-config.ts";

const CONFIG_FILES = ["biome.json", "biome.jsonc", ".biome.json", ".biome.jsonc"];
const LANGUAGES = ["javascript", "json", "css", "graphql"];
const DEFAULTS = { lineLength: 80, indentWidth: 2, useTabs: true };

/** For each of Biome's settings: our name, and where they differ our value for each of its own. */
const SETTINGS: Readonly<Record<string, readonly [string, Table?] | undefined>> = {
  indentStyle: ["useTabs", { tab: true, space: false }],
  indentWidth: ["indentWidth"],
  indentSize: ["indentWidth"],
  lineWidth: ["lineLength"],
  lineEnding: ["endOfLine"],
  quoteStyle: ["singleQuote", { single: true, double: false }],
  jsxQuoteStyle: ["jsxSingleQuote", { single: true, double: false }],
  quoteProperties: ["quoteProps", { asNeeded: "as-needed", preserve: "preserve" }],
  trailingCommas: ["trailingComma"],
  trailingComma: ["trailingComma"],
  semicolons: ["semi", { always: true, asNeeded: false }],
  arrowParentheses: ["arrowParens", { always: "always", asNeeded: "avoid" }],
  bracketSpacing: ["bracketSpacing"],
  bracketSameLine: ["bracketSameLine"],
  attributePosition: ["singleAttributePerLine", { multiline: true, auto: false }],
  operatorLinebreak: ["experimentalOperatorPosition", { before: "start", after: "end" }],
  expand: ["objectWrap", { auto: "preserve", never: "collapse" }],
};
const NEEDLESS = /^(?:enabled|formatWithErrors|useEditorconfig|includes?|ignore)$/;

function translate([key, value]: [string, unknown]): [string, unknown] {
  const [name, values] = (Object.hasOwn(SETTINGS, key) ? SETTINGS[key] : undefined) ?? [key, {}];
  return [name, values ? values[String(value)] : value];
}

const isCarried = (key: string, value: unknown): boolean =>
  NEEDLESS.test(key) || translate([key, value])[1] !== undefined;

const formatterFor = (section: Table, language: string): Table => ({
  ...tableOf(section.formatter),
  ...tableOf(tableOf(section[language]).formatter),
});

const styleOfSection = (section: Table): Style =>
  styleOf((plugin) =>
    LANGUAGES.includes(plugin)
      ? withoutUndefined(Object.fromEntries(Object.entries(formatterFor(section, plugin)).map(translate)))
      : {},
  );

/** Lists join, tables merge, and otherwise the stronger value wins. */
function merge(weaker: Table, stronger: Table): Table {
  const entries = Object.entries(stronger).map(([key, value]) => {
    const old = weaker[key];
    if (Array.isArray(old) && Array.isArray(value)) return [key, [...old, ...value]];
    return [key, isRecord(old) && isRecord(value) ? merge(old, value) : value];
  });
  return { ...weaker, ...Object.fromEntries(entries) };
}

async function readWithBases(draft: Draft, file: string, top: Table): Promise<Table | undefined> {
  const own = await readSettings(draft, "Biome", file);
  let base: Table = {};
  try {
    for (const name of stringsOf(own?.extends)) {
      // The root's globs have been dealt with, from its own folder.
      const { files: _files, overrides: _overrides, ...shared } = top;
      const settings =
        name === "//" ? shared : await readSettings(draft, "Biome", await resolveShared(draft, file, name));
      if (!settings) return undefined;
      base = merge(base, settings);
    }
  } catch (error) {
    noteUnread(draft, "Biome", file, error);
    return undefined;
  }
  return own && merge(base, own);
}

/** A section's globs from the project's root. Those of Biome 1, under `include` and `ignore`, match at any depth. */
function globsOf(folder: string, { includes, include, ignore }: Table): string[] {
  const anywhere = (glob: string): string => (/^(?:\.?\/|\*\*)/.test(glob) ? glob : `**/${glob}`);
  const older = [...stringsOf(include).map(anywhere), ...stringsOf(ignore).map((glob) => `!${anywhere(glob)}`)];
  return [...stringsOf(includes).map((glob) => glob.replace(/^!!/, "!")), ...older].map((glob) =>
    globFrom(folder, glob),
  );
}

/** The last glob that matches decides. */
function matcherOfList(folder: string, globs: readonly string[]): Matcher {
  const tests = globs.map((glob) => ({ takes: !glob.startsWith("!"), matches: matcherOf([glob.replace(/^!/, "")]) }));
  const otherwise = !tests.some(({ takes }) => takes);
  return (file) => isBelow(folder, file) && (tests.findLast(({ matches }) => matches(file))?.takes ?? otherwise);
}

/** Excludes what a section takes out, and returns the globs that it takes in, unless that is everything. */
function adoptFiles(draft: Draft, file: string, section: Table): string[] | undefined {
  const folder = parentOf(file);
  const globs = globsOf(folder, section);
  const taken = globs.filter((glob) => !glob.startsWith("!"));
  const dropped = globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1));
  const [isDropped, isTaken] = [matcherOf(dropped), matcherOfList(folder, globs)];
  draft.excludes.add(`Ignored in ${file}`, dropped, (other) => isDropped(other) && !isTaken(other));
  const isEverything = taken.some((glob) => [globFrom(folder, "**"), globFrom(folder, "**/*")].includes(glob));
  return taken.length === 0 || isEverything ? undefined : taken;
}

function adoptOverride(draft: Draft, file: string, section: Table): ToolOverride {
  const folder = parentOf(file);
  const files = globsOf(folder, section);
  const matches = matcherOfList(folder, files);
  const isOff = (other: string): boolean =>
    matches(other) && formatterFor(section, plainPluginOf(other) ?? "").enabled === false;
  draft.excludes.add(`Ignored in ${file}`, tableOf(section.formatter).enabled === false ? files : [], isOff);
  return { files, matches, style: styleOfSection(section) };
}

/** Excludes what Biome ignores, and returns its configs, but for those that use it only to lint. */
export async function findBiome(draft: Draft): Promise<ToolConfig[]> {
  const files = draft.survey
    .named(...CONFIG_FILES)
    .filter((file) => parentOf(file) === "" || !draft.excludes.has(file));
  const configs: ToolConfig[] = [];
  let top: Table = {};
  for (const [folder, [file]] of [...groupBy(files, parentOf)].sort(([a], [b]) => a.length - b.length)) {
    const read = await readWithBases(draft, file, top);
    const settings = read ?? {};
    if (folder === "") top = settings;
    const languages = LANGUAGES.filter((language) => formatterFor(settings, language).enabled !== false);
    if (languages.length === 0) continue;
    const sections = [settings, ...listOf(settings.overrides).map(tableOf)];
    const all = sections.flatMap((section) => languages.map((language) => formatterFor(section, language)));
    if (read) draft.carryOver("Biome", file, Object.assign({}, ...all), isCarried);
    const scopes = [settings.formatter, settings.files].map((section) => adoptFiles(draft, file, tableOf(section)));
    configs.push({
      tool: "Biome",
      file,
      folder,
      formats: (other) => languages.includes(plainPluginOf(other) ?? "") && !/\.(?:scss|less|json5)$/.test(other),
      defaults: styleOf((plugin) => (plugin === "json" ? { ...DEFAULTS, trailingComma: "none" } : DEFAULTS)),
      editorKeys: tableOf(settings.formatter).useEditorconfig ? ["indentWidth", "useTabs"] : [],
      style: read && styleOfSection(read),
      overrides: sections.slice(1).map((section) => adoptOverride(draft, file, section)),
      scope: scopes[0] ?? scopes[1],
      embeds: false,
    });
  }
  return configs;
}
