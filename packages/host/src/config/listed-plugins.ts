import { messageOf } from "@dotfmt/core";
import type { Plugin } from "@dotfmt/plugin";
import { loadPlugin, type PluginSource, resolvePlugin } from "../plugins/plugin-source.ts";
import { type Adjustments, substituteFor } from "./adjustments.ts";
import type { Layer } from "./layers.ts";

export interface ListedPlugin {
  readonly source: PluginSource;
  readonly plugin: Plugin;
  /** The rules that list it. */
  readonly layer: Layer;
}

async function loadListed(
  specifier: string,
  directory: string,
  adjustments: Adjustments,
): Promise<Omit<ListedPlugin, "layer"> | undefined> {
  const wanted = substituteFor(specifier, adjustments);
  if (wanted === undefined) return undefined;
  const source = await resolvePlugin(wanted, directory);
  const plugin = await loadPlugin(source);
  // A plugin that is listed by its path shows its name only now.
  const byName = wanted === specifier ? substituteFor(plugin.name, adjustments) : plugin.name;
  if (byName === plugin.name) return { source, plugin };
  return byName === undefined ? undefined : loadListed(byName, directory, {});
}

/** Loads what the layers list, in order. A plugin comes once for each time that it is listed. */
export async function loadPlugins(layers: readonly Layer[], adjustments: Adjustments): Promise<ListedPlugin[]> {
  const loaded: ListedPlugin[] = [];
  for (const layer of layers) {
    const { file, keys, rules } = layer;
    for (const [index, specifier] of (rules.plugins ?? []).entries()) {
      try {
        const listed = await loadListed(specifier, file.directory, adjustments);
        if (!listed) continue;
        const { name } = listed.plugin;
        if (loaded.some(({ plugin }) => plugin.name === name && plugin !== listed.plugin))
          throw new Error(`another listed plugin is also named "${name}"`);
        loaded.push({ ...listed, layer });
      } catch (error) {
        throw await file.errorAt([...keys, "plugins", index], messageOf(error));
      }
    }
  }
  return loaded;
}
