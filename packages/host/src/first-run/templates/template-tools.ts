import { extensionsOf, TEMPLATE_PLUGINS } from "../claims.ts";
import { parseJson } from "../data-formats.ts";
import type { Draft } from "../draft.ts";
import { globOfPath } from "../globs.ts";
import { adoptHookExcludes, HOOKS_FILE, matcherOfPattern } from "../hooks.ts";
import { listOf, type Table, tableOf, wordsOf } from "../loose-values.ts";
import { extensionOf } from "../project-paths.ts";
import { ENGINE_OF_EXTENSION, type Site } from "./engine-signs.ts";
import { assignHtmlEngines } from "./html-engines.ts";

interface ToolSettings {
  readonly tool: string;
  readonly file: string;
  /** Under their long names, with hyphens. */
  readonly settings: Table;
}

const HOOK_TOOLS = /^(djlint|djangofmt|djade|djhtml)(?:-reformat.*)?$/;
const SHORT_FLAGS: Readonly<Record<string, string>> = { t: "tabwidth", b: "extra-block", e: "extension" };
const VOID_STYLES: Readonly<Record<string, string>> = { never: "html", always: "self-closing", unchanged: "keep" };
const ENGINE_OF_PROFILE: Readonly<Record<string, string | undefined>> = {
  django: "django",
  jinja: "jinja",
  nunjucks: "jinja",
  golang: "Go",
  handlebars: "Handlebars",
  angular: "Angular",
  liquid: "Liquid",
  mako: "Mako",
  tera: "Tera",
  askama: "Askama",
};
const LINTER_SETTINGS = new Set(["ignore", "include", "per-file-ignores", "lint", "linter-output-format"]);
const NEEDLESS_SETTINGS = new Set(["profile", "use-gitignore", "respect-gitignore", "reformat", "quiet", "check"]);

const withHyphens = (table: unknown): Table =>
  Object.fromEntries(Object.entries(tableOf(table)).map(([key, value]) => [key.replaceAll("_", "-"), value]));

/** A hook's flags, from its `entry` and its `args`. Only `extra-block` may be repeated. */
function settingsOfHook(hook: Table): Table {
  const words = [hook.entry ?? "", ...listOf(hook.args)].join(" ").split(/[\s=]+/);
  const settings: Table = { "hook-exclude": hook };
  const profile = /^djlint-reformat-(.+)/.exec(String(hook.id))?.[1];
  if (profile !== undefined) settings.profile = profile;
  for (const [index, word] of words.entries()) {
    const [, long, short, attached] = /^(?:--(.+)|-(\w)(.*))$/.exec(word) ?? [];
    const name = long ?? SHORT_FLAGS[short];
    if (name === undefined) continue;
    const value = attached || (words[index + 1]?.startsWith("-") ? undefined : words[index + 1]) || true;
    settings[name] = name === "extra-block" ? [...listOf(settings[name]), value] : value;
  }
  return settings;
}

async function findTools(draft: Draft, hooks: readonly Table[]): Promise<ToolSettings[]> {
  const found: ToolSettings[] = [];
  const tools = tableOf((await draft.readTable("pyproject.toml")).tool);
  for (const tool of ["djlint", "djangofmt"]) {
    if (tools[tool]) found.push({ tool, file: "pyproject.toml", settings: withHyphens(tools[tool]) });
  }
  for (const file of ["djlint.toml", ".djlint.toml", ".djlintrc"].filter((name) => draft.survey.has(name))) {
    const table = await draft.readTable(file, file === ".djlintrc" ? parseJson : undefined);
    found.push({ tool: "djlint", file, settings: withHyphens(table) });
  }
  for (const hook of hooks) {
    const tool = HOOK_TOOLS.exec(String(hook.id))?.[1];
    if (tool) found.push({ tool, file: HOOKS_FILE, settings: settingsOfHook(hook) });
  }
  return found;
}

/** The glob for a regular expression that only spells a path. */
function globOfPattern(pattern: string): string[] {
  const path = pattern
    .replace(/^\^/, "")
    .replace(/(?:\/\.?\*|\/|\$)$/, "")
    .replaceAll(/\\([./-])/g, "$1");
  if (!/^[\w.-][\w./-]*$/.test(path)) return [];
  return [pattern.startsWith("^") ? globOfPath(path) : `**/${path}`];
}

/** To djLint an exclude is a regular expression that matches whole names, anywhere in a path. */
function excludeAsDjlint(draft: Draft, pattern: string): boolean {
  const matches = matcherOfPattern(`(?x)(?:^|/)(?:${pattern}\n)(?:$|/|(?<=/))`);
  if (matches) draft.excludes.add("Excluded from djlint", globOfPattern(pattern), matches);
  return matches !== undefined;
}

function carry(draft: Draft, engine: string, tool: string, key: string, value: unknown): boolean {
  switch (key) {
    case "indent":
    case "indent-width":
    case "tabwidth":
      return draft.set(engine, "indentWidth", Number(value));
    case "max-line-length":
    case "line-length":
      return draft.set(engine, "lineLength", Number(value));
    case "custom-blocks":
      return draft.set(engine, "customBlocks", wordsOf(value));
    case "extra-block": {
      const blocks = listOf(value).map(wordsOf);
      const names = blocks.map((tags) => (tags.at(-1) === `end${tags[0]}` ? tags[0] : `${tags[0]}:${tags.at(-1)}`));
      return draft.set(engine, "customBlocks", names) && blocks.every((tags) => tags.length === 2);
    }
    case "close-void-tags":
      return value === false || draft.set(engine, "voidElements", "self-closing");
    case "html-void-self-closing":
      return draft.set(engine, "voidElements", VOID_STYLES[String(value)]);
    case "extension":
      return draft.set(engine, "extensions", [
        ...new Set([String(value).replace(/^\.?/, "."), ...extensionsOf(engine)]),
      ]);
    case "target-version":
      return draft.set(engine, "targetVersion", String(value));
    case "sort-load-tags":
      return draft.set(engine, "sortLoads", value);
    case "max-blank-lines":
      return draft.set(engine, "keepBlankLines", Number(value));
    case "exclude":
    case "extend-exclude":
      if (tool === "djlint")
        return !wordsOf(value)
          .map((pattern) => excludeAsDjlint(draft, pattern))
          .includes(false);
      draft.excludes.addIgnoreRules(`Excluded from ${tool}`, "", wordsOf(value));
      return true;
    case "hook-exclude":
      return adoptHookExcludes(draft, tableOf(value), (file) => TEMPLATE_PLUGINS.includes(draft.pluginOf(file) ?? ""));
    default:
      return LINTER_SETTINGS.has(key) || NEEDLESS_SETTINGS.has(key);
  }
}

/** Settles the engine of the `.html` files, and carries over the settings of djlint, djangofmt, djade and djhtml. */
export async function adoptTemplateTools(draft: Draft, sites: readonly Site[], hooks: readonly Table[]): Promise<void> {
  const tools = await findTools(draft, hooks);
  const profile = tools.map(({ settings }) => settings.profile).find((name) => name !== undefined);
  const declared = Object.hasOwn(ENGINE_OF_PROFILE, String(profile)) ? ENGINE_OF_PROFILE[String(profile)] : undefined;
  // djLint has no profile for Twig, whose users pick a cousin's.
  const extension = tools.map(({ settings }) => settings.extension).find((name) => name !== undefined);
  const named = ENGINE_OF_EXTENSION[extensionOf(`a.${String(extension)}`)];
  const engine = assignHtmlEngines(draft, sites, named ?? declared, tools.length > 0);
  if (engine === undefined) return;
  draft.list(engine);

  const names = new Set(tools.map(({ tool }) => tool));
  // Alone, each of these two does only a part of the full mode's work.
  if (names.size === 1 && names.has("djhtml")) draft.set(engine, "mode", "indent");
  if (names.size === 1 && names.has("djade")) draft.set(engine, "mode", "tags");
  if (names.has("djhtml") && !names.has("djlint") && !names.has("djangofmt")) draft.set(engine, "indentWidth", "auto");
  if (names.has("djade")) draft.set(engine, "sortLoads", true);
  for (const { tool, file, settings } of tools) {
    draft.carryOver(tool, file, settings, (key, value) => carry(draft, engine, tool, key, value));
  }
}
