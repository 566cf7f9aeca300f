import picomatch from "picomatch";
import { plainPluginOf, WEB_PLUGINS } from "../claims.ts";
import { type Draft, takesOption } from "../draft.ts";
import { globFrom, type Matcher } from "../globs.ts";
import { listOf, stringsOf, type Table, tableOf } from "../loose-values.ts";
import { below, isBelow, nameOf, parentOf } from "../project-paths.ts";
import { ENDLESS_LINE, type Style, styleOf, type ToolOverride } from "./tool-config.ts";

// prettier's options and overrides, which oxfmt shares.

const OUR_NAMES = new Map([
  ["printWidth", "lineLength"],
  ["tabWidth", "indentWidth"],
  ["jsxBracketSameLine", "bracketSameLine"],
  ["htmlWhitespaceSensitivity", "whitespace"],
]);
/** These are dealt with apart, or bear only on languages that no built-in has. */
const NEEDLESS =
  /^(?:\$schema|overrides|ignorePatterns|requirePragma|rangeEnd|embeddedLanguageFormatting|insertFinalNewline|(?:vue|svelte|astro).*)$/;
const PRAGMA = /^\s*(?:#!.*\s*)?(?:\/\*(?:(?!\*\/)[^])*|<!--\s*|#\s*)@(?:format|prettier)\b/;
const PARSERS = /^(?:babel|typescript|json|css|scss|less|markdown|mdx|yaml|graphql|html|vue|svelte)/;

export const isWebFile = (file: string): boolean => WEB_PLUGINS.includes(plainPluginOf(file) ?? "");

function translate([key, value]: [string, unknown]): [string, unknown] {
  const isEndless = key === "printWidth" && typeof value === "number" && value > ENDLESS_LINE;
  return [OUR_NAMES.get(key) ?? key, isEndless ? ENDLESS_LINE : value];
}

/** `vueIndentScriptAndStyle` is the `indentScriptAndStyle` of `vue`. */
const unprefixed = (key: string, plugin: string): string =>
  key.replace(/^(vue|svelte)([A-Z])/, (whole, owner, first) => (owner === plugin ? first.toLowerCase() : whole));

export const styleOfOptions = (options: Table): Style =>
  styleOf((plugin) =>
    Object.fromEntries(Object.entries(options).map(([key, value]) => translate([unprefixed(key, plugin), value]))),
  );

export function isCarried(key: string, value: unknown): boolean {
  const isIdle = value === false || (Array.isArray(value) && value.length === 0);
  if (key === "plugins" && String(value) === "prettier-plugin-svelte") return true;
  if (NEEDLESS.test(key) || isIdle || (key === "parser" && PARSERS.test(String(value)))) return true;
  return WEB_PLUGINS.some((plugin) => takesOption(plugin, ...translate([key, value])));
}

/** A glob with no slash is for a file's name, and then so are the exceptions to it. */
function matcherOfOverride(folder: string, globs: readonly string[], exceptions: readonly string[]): Matcher {
  const tests = globs.map((glob) => {
    const matches = picomatch(glob, { dot: true, ignore: [...exceptions] });
    return glob.includes("/") ? matches : (path: string) => matches(nameOf(path));
  });
  return (file) => isBelow(folder, file) && tests.some((matches) => matches(below(folder, file)));
}

/** Some options are how a project tells prettier to pass a file over. */
function excludeSkipped(
  draft: Draft,
  file: string,
  options: Table,
  { files, matches }: Omit<ToolOverride, "style">,
): void {
  const { excludes, survey } = draft;
  const reason = `Passed over in ${file}`;
  if (options.rangeEnd === 0) excludes.add(reason, files, matches);
  if (options.requirePragma !== true) return;
  const reached = excludes.remaining.filter((other) => isWebFile(other) && matches(other));
  const unmarked = reached.filter((other) => !PRAGMA.test(survey.glimpse(other).head));
  excludes.addFiles(`${reason}, which asks for a @format comment`, unmarked);
}

/** Reads the overrides of a config that governs `folder`, and notes what cannot be carried over from it. */
export function adoptOptions(draft: Draft, tool: string, file: string, settings: Table): ToolOverride[] {
  const folder = parentOf(file);
  draft.carryOver(tool, file, settings, isCarried);
  excludeSkipped(draft, file, settings, { files: [], matches: (other) => isBelow(folder, other) });
  const spell = (glob: string): string => globFrom(folder, glob.includes("/") ? glob : `**/${glob}`);
  return listOf(settings.overrides).map((entry) => {
    const { files, excludeFiles, options } = tableOf(entry);
    const [globs, exceptions] = [stringsOf(files), stringsOf(excludeFiles)];
    const matches = matcherOfOverride(folder, globs, exceptions);
    const spelled = globs.filter((glob) => !glob.startsWith("!")).map(spell);
    const override = { files: [...spelled, ...exceptions.map((glob) => `!${spell(glob)}`)], matches };
    excludeSkipped(draft, file, tableOf(options), override);
    if (draft.excludes.remaining.some(matches)) draft.carryOver(tool, file, tableOf(options), isCarried);
    return { ...override, style: styleOfOptions(tableOf(options)) };
  });
}
