import type { Draft } from "../draft.ts";
import { globFrom } from "../globs.ts";
import { stringsOf, tableOf } from "../loose-values.ts";
import { groupBy, parentOf, within } from "../project-paths.ts";
import { findCalls, scopeOf } from "./commands.ts";
import { adoptOptions, isWebFile, styleOfOptions } from "./prettier-options.ts";
import { readSettings } from "./read-config.ts";
import { LAYOUT_KEYS, type ToolConfig } from "./tool-config.ts";

const CONFIG_FILES = [".oxfmtrc.json", ".oxfmtrc.jsonc", "oxfmt.config.ts", "oxfmt.config.mts"];
const DEFAULTS = { printWidth: 100, tabWidth: 2, useTabs: false };

/** Excludes what oxfmt ignores, and returns its configs. */
export async function findOxfmt(draft: Draft): Promise<ToolConfig[]> {
  const { survey, excludes } = draft;
  const files = survey.named(...CONFIG_FILES).filter((file) => parentOf(file) === "" || !excludes.has(file));
  const byFolder = groupBy(files, parentOf);
  if (!byFolder.has("") && survey.read("package.json").includes("oxfmt")) byFolder.set("", []);

  const configs: ToolConfig[] = [];
  for (const [folder, found] of byFolder) {
    const manifest = within(folder, "package.json");
    const calls = findCalls(tableOf((await draft.readTable(manifest)).scripts), "oxfmt");
    if (found.length + calls.length === 0) continue;
    const file = found.at(0) ?? manifest;
    const settings = found.length > 0 ? await readSettings(draft, "oxfmt", file) : {};
    excludes.addIgnoreRules(`Ignored in ${file}`, folder, stringsOf(settings?.ignorePatterns));
    // With no path, oxfmt takes the whole folder.
    const scope = calls.some(({ paths }) => paths.length === 0) ? undefined : scopeOf(calls);
    configs.push({
      tool: "oxfmt",
      file,
      folder,
      formats: isWebFile,
      defaults: styleOfOptions(DEFAULTS),
      editorKeys: LAYOUT_KEYS,
      style: settings && styleOfOptions(settings),
      overrides: settings ? adoptOptions(draft, "oxfmt", file, settings) : [],
      scope: scope?.map((glob) => globFrom(folder, glob)),
      embeds: settings?.embeddedLanguageFormatting !== "off",
    });
  }
  return configs;
}
