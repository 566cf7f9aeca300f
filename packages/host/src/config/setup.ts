import { Dispatcher, type LayoutSettings, messageOf, type PluginSettings } from "@dotfmt/core";
import type { Loaded } from "@dotfmt/plugin-mix";
import { BUILTINS } from "../plugins/builtins.ts";
import { findFeaturesProblem, loadPlugin, type PluginSource } from "../plugins/plugin-source.ts";
import { type Layer, listingLayers, mergeSettings } from "./layers.ts";
import type { ListedPlugin } from "./listed-plugins.ts";
import { PLUGINS_WITH_ELIXIR } from "./missing-deps.ts";

/** All that decides how a file is formatted. Plain data: workers get it, and the cache hashes it. */
export interface Setup {
  readonly directory: string;
  readonly plugins: readonly PluginSource[];
  readonly settings: Readonly<Record<string, PluginSettings>>;
}

/** What some of a config's layers come to. */
export interface Merged {
  readonly setup: Setup;
  readonly dispatcher: Dispatcher;
  /** The rules that were merged, from the weakest to the strongest. */
  readonly layers: readonly Layer[];
  /** The Mix dependencies that the config imports, but that are not installed. */
  readonly missingDeps: readonly string[];
}

export async function createDispatcher(setup: Setup): Promise<Dispatcher> {
  return new Dispatcher(await Promise.all(setup.plugins.map(loadPlugin)), setup.settings);
}

const withLoaded = (settings: PluginSettings, loaded: Loaded): PluginSettings => ({
  ...settings,
  advice: "If a Mix plugin rewrites code on purpose, name it in options.mix.migrations, or pass --migrate",
  options: { ...settings.options, loaded: { ...loaded, lineLength: settings.layout?.lineLength } },
});

/** The same rules, under which the plugins that take Erlang take the files called `name` too. */
export function claimingAsErlang(merged: Merged, name: string): Merged {
  const { setup, dispatcher } = merged;
  const claimants = dispatcher.chainForFile("a.erl")?.members ?? [];
  const claims = claimants.map(({ plugin, settings }) => [plugin.name, { ...settings, filenames: [name] }]);
  const settings = { ...setup.settings, ...Object.fromEntries(claims) };
  const plugins = dispatcher.members.map(({ plugin }) => plugin);
  return { ...merged, setup: { ...setup, settings }, dispatcher: new Dispatcher(plugins, settings) };
}

/** Merges layers under the command line's flags. Throws where a plugin cannot say what it formats with those options. */
export function mergeLayers(
  directory: string,
  layers: readonly Layer[],
  loaded: readonly ListedPlugin[],
  flags: LayoutSettings,
  missingDeps: readonly string[],
): Merged {
  const listing = listingLayers(layers);
  const listed = new Map(loaded.filter(({ layer }) => listing.includes(layer)).map((own) => [own.plugin.name, own]));
  const plugins = [...listed.values()].map(({ plugin }) => plugin);
  // A plugin may read the options of a built-in that is not listed, as HEEx reads Elixir's.
  const configured = BUILTINS.filter(
    ({ name }) => !listed.has(name) && layers.some(({ rules }) => rules.options?.[name]),
  );
  const settings = Object.fromEntries(
    [...plugins, ...configured].map((plugin) => [plugin.name, mergeSettings(plugin, layers, flags)]),
  );
  const mix = layers.find(({ file }) => file.mix)?.file.mix?.loaded;
  if (mix && settings.mix) settings.mix = withLoaded(settings.mix, mix);
  for (const name of missingDeps.length === 0 ? [] : PLUGINS_WITH_ELIXIR)
    if (listed.has(name)) settings[name] = { ...settings[name], sigils: [] };
  for (const { source, plugin } of listed.values()) {
    const problem = "path" in source ? findFeaturesProblem(plugin, settings[plugin.name].options) : undefined;
    if (problem) throw new Error(`plugin "${plugin.name}" cannot say what it formats: ${problem}`);
  }
  const setup = { directory, plugins: [...listed.values()].map(({ source }) => source), settings };
  try {
    return { setup, dispatcher: new Dispatcher(plugins, settings), layers, missingDeps };
  } catch (error) {
    throw new Error(`a plugin cannot say what it formats: ${messageOf(error)}`, { cause: error });
  }
}
