import { isRecord } from "@dotfmt/core";
import { parse as parseYaml } from "yaml";
import { parseJsonc } from "../config/jsonc.ts";
import { type Draft, globOfIgnoreRule } from "./draft.ts";

const DATA_FILES = [".prettierrc", ".prettierrc.json", ".prettierrc.yaml", ".prettierrc.yml"];
const SCRIPT_FILES = /^(?:\.prettierrc|prettier\.config)\.(?:[cm]?[jt]s|json5|toml)$/;
const LAYOUT_KEYS: Readonly<Record<string, string>> = { printWidth: "lineLength", tabWidth: "indentWidth" };
const PRETTIER_LINE_LENGTH = 80;

/** The plugins that take over from prettier. */
export const WEB_PLUGINS: readonly string[] = ["javascript", "css", "json", "graphql", "markdown", "html"];

export interface PrettierConfig {
  readonly file: string;
  readonly settings: Record<string, unknown>;
}

function parseJsonOrYaml(text: string): unknown {
  const json = parseJsonc(text);
  return "value" in json ? json.value : parseYaml(text);
}

export function findPrettierConfig(draft: Draft, manifest: Record<string, unknown>): PrettierConfig | undefined {
  if (isRecord(manifest.prettier)) return { file: "package.json", settings: manifest.prettier };
  const file = DATA_FILES.find((name) => draft.survey.has(name));
  if (file !== undefined) return { file, settings: draft.readTable(file, parseJsonOrYaml) };
  const unread = draft.survey.files.find((name) => SCRIPT_FILES.test(name)) ?? manifest.prettier;
  if (typeof unread === "string") draft.leftovers.push(`prettier's settings in ${unread}, which is not read`);
  return undefined;
}

export function adoptPrettier(draft: Draft, { file, settings }: PrettierConfig): void {
  const setForAll = (key: string, value: unknown): boolean =>
    WEB_PLUGINS.map((plugin) => draft.set(plugin, key, value)).includes(true);
  if (!draft.survey.read(".editorconfig").includes("max_line_length")) setForAll("lineLength", PRETTIER_LINE_LENGTH);
  draft.carryOver(
    "prettier",
    file,
    settings,
    (key, value) => key === "$schema" || setForAll(LAYOUT_KEYS[key] ?? key, value),
  );
  for (const line of draft.survey.read(".prettierignore").split("\n")) {
    if (/^\s*[^\s#]/.test(line)) draft.excludes.add(globOfIgnoreRule(line.trim()));
  }
}
