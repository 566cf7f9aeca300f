import { didYouMean, messageOf, settingSpecsOf } from "@dotfmt/core";
import { createGlobTest } from "../search/glob-test.ts";
import { BUILTINS } from "../plugins/builtins.ts";
import { builtinNamed } from "../plugins/plugin-source.ts";
import { remember } from "../system/remember.ts";
import { UserError } from "./user-error.ts";
import { type Adjustments, changesPlugins } from "./adjustments.ts";
import { assertMatches, type ConfigFile, withBase } from "./config-file.ts";
import { type Imports, readImports } from "./imports.ts";
import { type Layer, layersOf } from "./layers.ts";
import { type ListedPlugin, loadPlugins } from "./listed-plugins.ts";
import { type Merged, mergeLayers } from "./setup.ts";

/** All the rules of one config, with its imports and its overrides. */
export interface RuleBook {
  /** For the files that no override matches. */
  readonly usual: Merged;
  readonly overrides: readonly Layer[];
  /** Those of the overrides too. */
  readonly plugins: readonly ListedPlugin[];
  /** Gives one object for all files that match the same overrides. */
  rulesFor(file: string): Merged;
}

/** An export may hold options for plugins that its importer does not use; a config's own rules may not. */
async function checkOptions(
  { file, keys, rules }: Layer,
  loaded: readonly ListedPlugin[],
  adjustments: Adjustments,
): Promise<void> {
  const listed = loaded.map(({ plugin }) => plugin);
  for (const [name, given] of Object.entries(rules.options ?? {})) {
    const plugin = listed.find((other) => other.name === name) ?? builtinNamed(name);
    const path = [...keys, "options", name];
    if (plugin) {
      await assertMatches(file, { type: "object", properties: settingSpecsOf(plugin) }, given, path);
    } else if (keys[0] !== "export" && !changesPlugins(adjustments)) {
      const hint = didYouMean(
        name,
        [...listed, ...BUILTINS].map((other) => other.name),
      );
      throw await file.errorAt(
        path,
        `there are options for "${name}", but no listed plugin has that name${hint}`,
        true,
      );
    }
  }
}

const exportOf = (file: ConfigFile): Layer[] => layersOf(file, ["export"], file.data.export ?? {});

async function readLayers(file: ConfigFile, adjustments: Adjustments): Promise<[Layer[], missing: string[]]> {
  const imports: Imports[] = [];
  for (const own of withBase(file)) imports.push(await readImports(own, adjustments));
  const imported = imports.flatMap(({ files }) => files.flatMap(exportOf));
  const layers = [...imported, ...withBase(file).flatMap((own) => layersOf(own, [], own.data))];
  return [layers, imports.flatMap(({ missing }) => missing)];
}

/** Loads a config's imports and plugins, and checks their options, also those of overrides that match no file. */
export async function readRuleBook(file: ConfigFile, adjustments: Adjustments): Promise<RuleBook> {
  const { directory, path } = file;
  const [layers, missingDeps] = await readLayers(file, adjustments);
  const plugins = await loadPlugins(layers, adjustments);
  for (const layer of [...layers, ...exportOf(file)]) await checkOptions(layer, plugins, adjustments);

  const overrides = layers.filter((layer) => layer.files);
  const tests = await Promise.all(overrides.map(({ files = [] }) => createGlobTest(directory, files)));
  const known = new Map<string, Merged>();

  /** Takes indexes into `overrides`. */
  function mergeWith(matching: readonly number[]): Merged {
    return remember(known, matching.join(), () => {
      const inForce = layers.filter((layer) => !layer.files || matching.includes(overrides.indexOf(layer)));
      return mergeLayers(directory, inForce, plugins, adjustments.layout ?? {}, missingDeps);
    });
  }

  async function check(matching: readonly number[], place: Pick<Layer, "file" | "keys">): Promise<Merged> {
    try {
      return mergeWith(matching);
    } catch (error) {
      throw await place.file.errorAt([...place.keys, "plugins"], messageOf(error));
    }
  }

  function rulesFor(name: string): Merged {
    try {
      return mergeWith(tests.flatMap((matches, index) => (matches(name) ? index : [])));
    } catch (error) {
      throw new UserError(`with several overrides together, ${messageOf(error)}`, { path });
    }
  }

  const usual = await check([], { file, keys: [] });
  for (const [index, override] of overrides.entries()) await check([index], override);
  return { usual, overrides, plugins, rulesFor };
}
