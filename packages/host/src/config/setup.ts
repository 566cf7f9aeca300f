import { Dispatcher, type LayoutSettings, messageOf, type PluginSettings } from "@dotfmt/core";
import { BUILTINS } from "../plugins/builtins.ts";
import { findFeaturesProblem, loadPlugin, type PluginSource } from "../plugins/plugin-source.ts";
import { type Layer, listingLayers, mergeSettings } from "./layers.ts";
import type { ListedPlugin } from "./listed-plugins.ts";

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
}

export async function createDispatcher(setup: Setup): Promise<Dispatcher> {
  return new Dispatcher(await Promise.all(setup.plugins.map(loadPlugin)), setup.settings);
}

/** Merges layers under the command line's flags. Throws where a plugin cannot say what it formats with those options. */
export function mergeLayers(
  directory: string,
  layers: readonly Layer[],
  loaded: readonly ListedPlugin[],
  flags: LayoutSettings,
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
  for (const { source, plugin } of listed.values()) {
    const problem = "path" in source ? findFeaturesProblem(plugin, settings[plugin.name].options) : undefined;
    if (problem) throw new Error(`plugin "${plugin.name}" cannot say what it formats: ${problem}`);
  }
  const setup = { directory, plugins: [...listed.values()].map(({ source }) => source), settings };
  try {
    return { setup, dispatcher: new Dispatcher(plugins, settings), layers };
  } catch (error) {
    throw new Error(`a plugin cannot say what it formats: ${messageOf(error)}`, { cause: error });
  }
}
