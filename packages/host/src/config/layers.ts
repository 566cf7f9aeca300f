import {
  isRecord,
  type KeyPath,
  LAYOUT_SPECS,
  type LayoutSettings,
  type PluginSettings,
  withDefaults,
} from "@dotfmt/core";
import type { Plugin } from "@dotfmt/plugin";
import { isOwnLanguage } from "../plugins/builtins.ts";
import type { ConfigFile } from "./config-file.ts";
import type { Rules, SharedRules } from "./config-spec.ts";

/** Rules, and where in which file they are written. */
export interface Layer {
  readonly file: ConfigFile;
  readonly keys: KeyPath;
  readonly rules: Rules;
  /** For an entry of `overrides`, the globs of the files that it is for. */
  readonly files?: readonly string[];
}

/** A config's own rules or its export, and then each of their overrides. */
export function layersOf(file: ConfigFile, keys: KeyPath, rules: SharedRules): Layer[] {
  const overrides = (rules.overrides ?? []).map((entry, index) => ({
    file,
    keys: [...keys, "overrides", index],
    rules: entry,
    files: [entry.files].flat(),
  }));
  return [{ file, keys, rules }, ...overrides];
}

/** The layers that give the list of plugins: the last override that has one, or else all of them. */
export function listingLayers(layers: readonly Layer[]): readonly Layer[] {
  const replacing = layers.findLast(({ files, rules }) => files && rules.plugins);
  return replacing ? [replacing] : layers;
}

type Values = Readonly<Record<string, unknown>>;

/** Maps merge, and otherwise the stronger value wins, but for lists that are to be joined. */
function merge(weaker: Values, stronger: Values, lists: "join" | "replace"): Values {
  const merged = new Map(Object.entries(weaker));
  for (const [key, value] of Object.entries(stronger)) {
    const old = merged.get(key);
    if (lists === "join" && Array.isArray(old) && Array.isArray(value))
      merged.set(key, [...new Set([...old, ...value])]);
    else merged.set(key, isRecord(old) && isRecord(value) ? merge(old, value, lists) : (value ?? old));
  }
  return Object.fromEntries(merged);
}

function layoutIn(rules: object): LayoutSettings {
  return Object.fromEntries(
    Object.entries(rules).filter(([key, value]) => Object.hasOwn(LAYOUT_SPECS, key) && value !== undefined),
  );
}

/**
 * Takes layers from the weakest to the strongest. An override's list stands in place of its own config's, so that it can
 * take an item away. What other configs hand down is still joined to it.
 */
export function mergeSettings(plugin: Plugin, layers: readonly Layer[], flags: LayoutSettings): PluginSettings {
  const byConfig: Values[] = [];
  let ownsLineLength = false;
  for (const { rules, files } of layers) {
    const own = rules.options?.[plugin.name] ?? {};
    const values = merge({ ...layoutIn(rules) }, own, "replace");
    byConfig.push(files ? merge(byConfig.pop() ?? {}, values, "replace") : values);
    ownsLineLength = own.lineLength !== undefined || (ownsLineLength && rules.lineLength === undefined);
  }
  const merged = byConfig.reduce((weaker, stronger) => merge(weaker, stronger, "join"), {});
  const declared = Object.entries(merged).filter(([key]) => Object.hasOwn(plugin.options ?? {}, key));
  return {
    options: withDefaults(plugin, Object.fromEntries(declared)),
    layout: { ...layoutIn(merged), ...layoutIn(flags) },
    ownsLineLength: ownsLineLength && flags.lineLength === undefined,
    isOwn: isOwnLanguage(plugin),
    extensions: merged.extensions as string[] | undefined,
    sigils: merged.sigils as string[] | undefined,
  };
}
