import {
  didYouMean,
  Dispatcher,
  isRecord,
  type KeyPath,
  LAYOUT_SPECS,
  type LayoutSettings,
  messageOf,
  type PluginSettings,
  settingSpecsOf,
  withDefaults,
} from "@dotfmt/core";
import type { Plugin } from "@dotfmt/plugin";
import { BUILTINS } from "../plugins/builtins.ts";
import {
  builtinNamed,
  findFeaturesProblem,
  loadPlugin,
  type PluginSource,
  resolvePlugin,
} from "../plugins/plugin-source.ts";
import { assertMatches, type ConfigFile, withBase } from "./config-file.ts";
import type { SharedRules } from "./config-spec.ts";
import { readImports } from "./imports.ts";
import { changesPlugins, type Overrides, substituteFor } from "./overrides.ts";

/** All that decides how a config's files are formatted. Plain data: workers get it, and the cache hashes it. */
export interface Setup {
  readonly directory: string;
  readonly plugins: readonly PluginSource[];
  readonly settings: Readonly<Record<string, PluginSettings>>;
}

/** Rules, and where in which file they are written. */
export interface Layer {
  readonly file: ConfigFile;
  readonly keys: KeyPath;
  readonly rules: SharedRules;
}

interface LoadedPlugin {
  readonly source: PluginSource;
  readonly plugin: Plugin;
}

export async function createDispatcher(setup: Setup): Promise<Dispatcher> {
  return new Dispatcher(await Promise.all(setup.plugins.map(loadPlugin)), setup.settings);
}

/** Lists join, maps merge, and otherwise the stronger value wins. */
function merge(weaker: unknown, stronger: unknown): unknown {
  if (Array.isArray(weaker) && Array.isArray(stronger)) return [...new Set([...weaker, ...stronger])];
  if (isRecord(weaker) && isRecord(stronger)) return mergeRecords(weaker, stronger);
  return stronger ?? weaker;
}

function mergeRecords(
  weaker: Record<string, unknown>,
  stronger: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const merged = new Map(Object.entries(weaker));
  for (const [key, value] of Object.entries(stronger)) merged.set(key, merge(merged.get(key), value));
  return Object.fromEntries(merged);
}

function layoutIn(rules: object): LayoutSettings {
  return Object.fromEntries(
    Object.entries(rules).filter(([key, value]) => Object.hasOwn(LAYOUT_SPECS, key) && value !== undefined),
  );
}

/** Takes layers from the weakest to the strongest. */
function mergeSettings(plugin: Plugin, layers: readonly Layer[], flags: LayoutSettings): PluginSettings {
  let merged: Record<string, unknown> = {};
  let ownsLineLength = false;
  for (const { rules } of layers) {
    const own = rules.options?.[plugin.name] ?? {};
    merged = mergeRecords({ ...merged, ...layoutIn(rules) }, own);
    ownsLineLength = own.lineLength !== undefined || (ownsLineLength && rules.lineLength === undefined);
  }
  const declared = Object.entries(merged).filter(([key]) => Object.hasOwn(plugin.options ?? {}, key));
  return {
    options: withDefaults(plugin, Object.fromEntries(declared)),
    layout: { ...layoutIn(merged), ...layoutIn(flags) },
    ownsLineLength: ownsLineLength && flags.lineLength === undefined,
    extensions: merged.extensions as string[] | undefined,
    sigils: merged.sigils as string[] | undefined,
  };
}

async function loadListed(
  specifier: string,
  directory: string,
  overrides: Overrides,
): Promise<LoadedPlugin | undefined> {
  const wanted = substituteFor(specifier, overrides);
  if (wanted === undefined) return undefined;
  const source = await resolvePlugin(wanted, directory);
  const plugin = await loadPlugin(source);
  // A plugin that is listed by its path shows its name only now.
  const byName = wanted === specifier ? substituteFor(plugin.name, overrides) : plugin.name;
  if (byName === plugin.name) return { source, plugin };
  return byName === undefined ? undefined : loadListed(byName, directory, {});
}

async function loadPlugins(layers: readonly Layer[], overrides: Overrides): Promise<Map<string, LoadedPlugin>> {
  const loaded = new Map<string, LoadedPlugin>();
  for (const { file, keys, rules } of layers) {
    for (const [index, specifier] of (rules.plugins ?? []).entries()) {
      try {
        const listed = await loadListed(specifier, file.directory, overrides);
        if (!listed) continue;
        const { source, plugin } = listed;
        const namesake = loaded.get(plugin.name)?.plugin;
        if (namesake && namesake !== plugin) throw new Error(`another listed plugin is also named "${plugin.name}"`);
        if (!namesake) loaded.set(plugin.name, { source, plugin });
      } catch (error) {
        throw await file.errorAt([...keys, "plugins", index], messageOf(error));
      }
    }
  }
  return loaded;
}

/** An export may hold options for plugins that its importer does not use; a config's own rules may not. */
async function checkOptions(
  { file, keys, rules }: Layer,
  loaded: ReadonlyMap<string, LoadedPlugin>,
  overrides: Overrides,
): Promise<void> {
  for (const [name, given] of Object.entries(rules.options ?? {})) {
    const plugin = loaded.get(name)?.plugin ?? builtinNamed(name);
    const path = [...keys, "options", name];
    if (plugin) {
      await assertMatches(file, { type: "object", properties: settingSpecsOf(plugin) }, given, path);
    } else if (keys.length === 0 && !changesPlugins(overrides)) {
      const hint = didYouMean(name, [...loaded.keys(), ...BUILTINS.map((builtin) => builtin.name)]);
      throw await file.errorAt(
        path,
        `there are options for "${name}", but no listed plugin has that name${hint}`,
        true,
      );
    }
  }
}

const exportOf = (file: ConfigFile): Layer => ({ file, keys: ["export"], rules: file.data.export ?? {} });

/** Loads a config's imports and plugins, checks their options, and merges them under the command line's flags. */
export async function resolveSetup(
  file: ConfigFile,
  overrides: Overrides,
): Promise<{ setup: Setup; dispatcher: Dispatcher; layers: Layer[] }> {
  const flags = overrides.layout ?? {};
  const layers: Layer[] = [];
  for (const own of withBase(file)) layers.push(...(await readImports(own, overrides.ignoreUnknownDeps)).map(exportOf));
  for (const own of withBase(file)) layers.push({ file: own, keys: [], rules: own.data });
  const loaded = await loadPlugins(layers, overrides);
  for (const layer of [...layers, exportOf(file)]) await checkOptions(layer, loaded, overrides);

  const listed = [...loaded.values()].map(({ plugin }) => plugin);
  // A plugin may read the options of a built-in that is not listed, as HEEx reads Elixir's.
  const configured = BUILTINS.filter(
    ({ name }) => !loaded.has(name) && layers.some(({ rules }) => rules.options?.[name]),
  );
  const settings = Object.fromEntries(
    [...listed, ...configured].map((plugin) => [plugin.name, mergeSettings(plugin, layers, flags)]),
  );
  const setup = { directory: file.directory, plugins: [...loaded.values()].map(({ source }) => source), settings };
  for (const { source, plugin } of loaded.values()) {
    const problem = "path" in source ? findFeaturesProblem(plugin, settings[plugin.name].options) : undefined;
    if (problem)
      throw await file.errorAt(["plugins"], `plugin "${plugin.name}" cannot say what it formats: ${problem}`);
  }
  try {
    return { setup, dispatcher: new Dispatcher(listed, settings), layers };
  } catch (error) {
    throw await file.errorAt(["plugins"], `a plugin cannot say what it formats: ${messageOf(error)}`);
  }
}
