import { posix } from "node:path";
import { DIALECT_PLUGINS, plainPluginOf, TEMPLATE_PLUGINS } from "../claims.ts";
import type { Draft } from "../draft.ts";
import { ignoreMatcherOf, ignoreRulesIn } from "../exclusions.ts";
import { globFrom, matcherOf } from "../globs.ts";
import { adoptHookExcludes, HOOKS_FILE } from "../hooks.ts";
import { stringsOf, type Table, tableOf } from "../loose-values.ts";
import { foldersAbove, groupBy, isBelow, nameOf, parentOf, within } from "../project-paths.ts";
import { type Command, commandsIn, findCalls, parseArguments, scopeOf } from "./commands.ts";
import { adoptOptions, isCarried, isWebFile, styleOfOptions } from "./prettier-options.ts";
import { readSettings } from "./read-config.ts";
import { LAYOUT_KEYS, type ToolConfig } from "./tool-config.ts";

const MANIFESTS = ["package.json", "package.yaml"];
/** In a folder, the first of these counts. */
const CONFIG_FILES = [
  ...MANIFESTS,
  ...["", ".json", ".yaml", ".yml", ".json5"].map((extension) => `.prettierrc${extension}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((end) => [`.prettierrc.${end}`, `prettier.config.${end}`]),
  ".prettierrc.toml",
];
const DEFAULTS = { printWidth: 80, tabWidth: 2, useTabs: false };
const OLDER_DEFAULTS: Readonly<Record<string, Table | undefined>> = {
  1: { trailingComma: "none", arrowParens: "avoid" },
  2: { trailingComma: "es5" },
};
const EXTENSIONS_OF_TYPE: Readonly<Record<string, string | undefined>> = {
  javascript: "{js,mjs,cjs}",
  ts: "{ts,mts,cts}",
  markdown: "md",
  yaml: "{yaml,yml}",
};

const isOfPrettier = (file: string): boolean => isWebFile(file) && plainPluginOf(file) !== "toml";

/** What a package's manifest, or pre-commit, says of prettier. */
interface Usage {
  readonly file: string;
  readonly calls: readonly Command[];
  readonly version?: string;
  /** The value of the manifest's own key. */
  readonly settings?: unknown;
}

async function readUsage(draft: Draft, file: string): Promise<Usage | undefined> {
  if (!draft.survey.read(file).includes("prettier")) return undefined;
  const { scripts, devDependencies, dependencies, prettier: settings } = await draft.readTable(file);
  const installed = draft.survey.read(within(parentOf(file), "node_modules/prettier/package.json"));
  const [version] = stringsOf([
    /"version"\s*:\s*"(.+?)"/.exec(installed)?.[1],
    tableOf(devDependencies).prettier,
    tableOf(dependencies).prettier,
  ]);
  const calls = findCalls(tableOf(scripts), "prettier");
  return (version ?? settings ?? calls[0]) === undefined ? undefined : { file, calls, version, settings };
}

/** The globs for pre-commit's names of file types. */
const globsOfTypes = (types: unknown): string[] =>
  stringsOf([types].flat(2))
    .filter((type) => type !== "file" && type !== "text")
    .map((type) => `**/*.${EXTENSIONS_OF_TYPE[type] ?? type}`);

function usageOfHook(hook: Table): Usage {
  const [entry] = commandsIn(String(hook.entry ?? ""));
  const { flags } = parseArguments([...entry, ...stringsOf(hook.args)]);
  const paths = globsOfTypes([hook.types_or, hook.types]);
  const pinned = stringsOf(hook.additional_dependencies).find((name) => name.startsWith("prettier@"));
  const calls = [{ flags, paths: paths.length === 0 ? ["."] : paths }];
  return { file: HOOKS_FILE, calls, version: pinned ?? stringsOf(hook.rev)[0] };
}

/** Excludes what prettier's hook passes over, but for templates, which are not prettier's to format. */
function excludeAsHook(draft: Draft, hook: Table): void {
  const isOfHook = (file: string): boolean => isOfPrettier(file) && !draft.assigned.has(file);
  if (!adoptHookExcludes(draft, hook, isOfHook))
    draft.leftovers.add(`the patterns of prettier's hook in ${HOOKS_FILE}`);
  const isOfType = matcherOf(globsOfTypes(hook.exclude_types));
  draft.excludes.addFiles(
    `Excluded in ${HOOKS_FILE}`,
    draft.excludes.remaining.filter((file) => isOfHook(file) && isOfType(file)),
  );
}

/** A project may hide its templates from prettier only because prettier would break them. */
function withoutTemplateRules(draft: Draft, file: string, rules: readonly string[]): readonly string[] {
  const families = [["django", "jinja", "erb", "ep"], ...DIALECT_PLUGINS.map((plugin) => [plugin])].map((plugins) =>
    plugins.flatMap((plugin) => draft.filesOf(plugin)).filter((other) => isBelow(parentOf(file), other)),
  );
  const aimed = rules.filter((rule) =>
    /^[^!]*(?:\*\.(?:html?|jinja2?|j2|njk|erb|ep|liquid|twig|tmpl|gohtml|mako|eex|ejs)|\b(?:templates|views|jinja2|_?layouts|_includes)[/*]*)$/.test(
      rule,
    ),
  );
  const isHidden = ignoreMatcherOf(parentOf(file), aimed);
  if (!families.some((templates) => templates.length > 0 && templates.every(isHidden))) return rules;
  draft.leftovers.add(`${aimed.join(", ")} in ${file}, which would leave out every template`);
  const isTemplate = (other: string): boolean => TEMPLATE_PLUGINS.includes(draft.pluginOf(other) ?? "");
  draft.excludes.addFiles(
    `Ignored in ${file}`,
    draft.excludes.remaining.filter((other) => isHidden(other) && !isTemplate(other)),
  );
  return rules.filter((rule) => !aimed.includes(rule));
}

export function adoptIgnoreFile(draft: Draft, file: string): void {
  const rules = withoutTemplateRules(draft, file, ignoreRulesIn(draft.survey.read(file)));
  if (rules.length > 0) draft.excludes.addIgnoreRules(`Ignored in ${file}`, parentOf(file), rules);
}

/** The files of the project that the calls name with a flag. */
const namedBy = (draft: Draft, { file, calls }: Usage, flag: string): string[] =>
  stringsOf(calls.map(({ flags }) => flags[flag]))
    .map((path) => posix.join(parentOf(file), path))
    .filter((path) => draft.survey.has(path) && !path.startsWith(".."));

async function readFolder(
  draft: Draft,
  folder: string,
  found: string | undefined,
  usages: readonly Usage[],
): Promise<ToolConfig> {
  const own = usages.filter(({ file }) => parentOf(file) === folder);
  const calls = own.flatMap((usage) => usage.calls);
  const [named] = own.flatMap((usage) => namedBy(draft, usage, "config"));
  const file = named ?? found ?? (own.find((usage) => usage.calls.length > 0) ?? own[0]).file;
  const given = usages.find((usage) => usage.file === file)?.settings;
  const hasConfig = (named ?? found) !== undefined;
  const written = hasConfig ? await readSettings(draft, "prettier", file, given) : calls.length > 0 ? {} : undefined;
  const flags = Object.entries(calls[0]?.flags ?? {}).filter(([key, value]) => isCarried(key, value));
  const settings = written && { ...written, ...Object.fromEntries(flags) };
  const version = foldersAbove(within(folder, "_"))
    .reverse()
    .flatMap((above) => usages.filter((usage) => parentOf(usage.file) === above))
    .map((usage) => /\d+/.exec(usage.version ?? "")?.[0])
    .find((major) => major !== undefined);
  return {
    tool: "prettier",
    file,
    folder,
    formats: isOfPrettier,
    defaults: styleOfOptions({ ...DEFAULTS, ...OLDER_DEFAULTS[version ?? ""] }),
    editorKeys: LAYOUT_KEYS,
    style: settings && styleOfOptions(settings),
    overrides: settings ? adoptOptions(draft, "prettier", file, settings) : [],
    scope: scopeOf(calls)?.map((glob) => globFrom(folder, glob)),
    embeds: settings?.embeddedLanguageFormatting !== "off",
  };
}

/** Excludes what prettier ignores, and returns its configs. */
export async function findPrettier(draft: Draft, hooks: readonly Table[]): Promise<ToolConfig[]> {
  const { survey, excludes } = draft;
  const findOwn = (...names: string[]): string[] => survey.named(...names).filter((file) => !excludes.has(file));
  const manifests = await Promise.all(findOwn(...MANIFESTS).map((file) => readUsage(draft, file)));
  const hook = hooks.find(({ id }) => id === "prettier");
  const usages = [...manifests.filter((usage) => usage !== undefined), ...(hook ? [usageOfHook(hook)] : [])];

  const namedIgnores = usages.flatMap((usage) => namedBy(draft, usage, "ignorePath"));
  for (const file of new Set([...survey.named(".prettierignore"), ...namedIgnores]))
    if (nameOf(file) !== ".gitignore" && (parentOf(file) === "" || !excludes.has(file))) adoptIgnoreFile(draft, file);
  if (hook) excludeAsHook(draft, hook);

  // A project often has prettier ignore the very file that holds its settings.
  const files = survey
    .named(...CONFIG_FILES)
    .filter((file) => !MANIFESTS.includes(nameOf(file)) || usages.some((use) => use.file === file && use.settings));
  const byFolder = groupBy(files, parentOf);
  const isGoverned = (folder: string): boolean => foldersAbove(folder).some((above) => byFolder.has(above));
  for (const { file } of usages)
    if (!byFolder.has(parentOf(file)) && !isGoverned(parentOf(file))) byFolder.set(parentOf(file), []);

  const configs: ToolConfig[] = [];
  for (const [folder, [found]] of byFolder) {
    const matters = folder === "" || excludes.remaining.some((file) => isBelow(folder, file));
    if (matters) configs.push(await readFolder(draft, folder, found, usages));
  }
  return configs;
}
