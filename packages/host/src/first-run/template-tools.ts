import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { type Draft, globOfIgnoreRule, listOf, tableOf, wordsOf } from "./draft.ts";
import { extensionsOf, findHtmlEngine, useHtmlEngine } from "./frameworks.ts";

interface ToolSettings {
  readonly tool: string;
  readonly file: string;
  /** Under their long names, with hyphens. */
  readonly settings: Record<string, unknown>;
}

const HOOK_TOOLS = /^(djlint|djangofmt|djade|djhtml)(?:-reformat.*)?$/;
const SHORT_FLAGS: Readonly<Record<string, string>> = { t: "tabwidth", b: "extra-block", e: "extension" };
const VOID_STYLES: Readonly<Record<string, string>> = { never: "html", always: "self-closing", unchanged: "keep" };
const LINTER_SETTINGS = new Set(["ignore", "include", "per-file-ignores", "lint", "linter-output-format"]);
const NEEDLESS_SETTINGS = new Set(["profile", "use-gitignore", "respect-gitignore", "reformat", "quiet", "check"]);

const withHyphens = (table: unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(tableOf(table)).map(([key, value]) => [key.replaceAll("_", "-"), value]));

/** A hook's flags, from its `entry` and its `args`. Only `extra-block` may be repeated. */
function settingsOfHook(hook: Record<string, unknown>): Record<string, unknown> {
  const words = [hook.entry ?? "", ...listOf(hook.args)].join(" ").split(/[\s=]+/);
  const settings: Record<string, unknown> = hook.exclude === undefined ? {} : { "hook-exclude": hook.exclude };
  for (const [index, word] of words.entries()) {
    const [, long, short, attached] = /^(?:--(.+)|-(\w)(.*))$/.exec(word) ?? [];
    const name = long ?? SHORT_FLAGS[short];
    if (name === undefined) continue;
    const value = attached || (words[index + 1]?.startsWith("-") ? undefined : words[index + 1]) || true;
    settings[name] = name === "extra-block" ? [...listOf(settings[name]), value] : value;
  }
  return settings;
}

function findTools(draft: Draft): ToolSettings[] {
  const found: ToolSettings[] = [];
  const tools = tableOf(draft.readTable("pyproject.toml", parseToml).tool);
  for (const tool of ["djlint", "djangofmt"]) {
    if (tools[tool]) found.push({ tool, file: "pyproject.toml", settings: withHyphens(tools[tool]) });
  }
  for (const [file, parse] of [
    ["djlint.toml", parseToml],
    [".djlintrc", JSON.parse],
  ] as const) {
    if (draft.survey.has(file))
      found.push({ tool: "djlint", file, settings: withHyphens(draft.readTable(file, parse)) });
  }
  const file = ".pre-commit-config.yaml";
  // Every value as a string, since the version 5.0 is not the number 5.
  const { repos } = draft.readTable(file, (text) => parseYaml(text, { schema: "failsafe", logLevel: "error" }));
  for (const hook of listOf(repos).flatMap((repo) => listOf(tableOf(repo).hooks))) {
    const tool = HOOK_TOOLS.exec(String(tableOf(hook).id))?.[1];
    if (tool) found.push({ tool, file, settings: settingsOfHook(tableOf(hook)) });
  }
  return found;
}

/** The glob for a regular expression that only spells a path. */
function globOfPattern(pattern: string): string | undefined {
  const path = pattern
    .replace(/^\^/, "")
    .replace(/\/?(?:\.\*|\$)?$/, "")
    .replaceAll(/\\([./-])/g, "$1");
  if (!/^[\w./-]+$/.test(path)) return undefined;
  return pattern.startsWith("^") ? path : `**/${path.replace(/^\//, "")}`;
}

function exclude(draft: Draft, globs: readonly (string | undefined)[]): boolean {
  for (const glob of globs) if (glob !== undefined) draft.excludes.add(glob);
  return !globs.includes(undefined);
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
      return exclude(draft, wordsOf(value).map(tool === "djlint" ? globOfPattern : globOfIgnoreRule));
    case "hook-exclude":
      return exclude(draft, String(value).split("|").map(globOfPattern));
    default:
      return LINTER_SETTINGS.has(key) || NEEDLESS_SETTINGS.has(key);
  }
}

/** Settles the engine of the `.html` files, and carries over the settings of djlint, djangofmt, djade and djhtml. */
export function adoptTemplateTools(draft: Draft): void {
  const tools = findTools(draft);
  const profile = tools.map(({ settings }) => settings.profile).find((name) => name !== undefined);
  const named = profile === "jinja" || profile === "nunjucks" ? "jinja" : profile === "django" ? "django" : undefined;
  const engine = named ?? findHtmlEngine(draft.survey) ?? (tools.length > 0 ? "django" : undefined);
  if (engine === undefined) return;
  useHtmlEngine(draft, engine);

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
