import type { LayoutSettings } from "@dotfmt/core";

/** What a caller changes in every config of a tree as it is read. */
export interface Adjustments {
  /** Layout keys that win over every config. */
  readonly layout?: LayoutSettings;
  /** Plugins to leave out, by their name or as a config spells them. */
  readonly removePlugins?: readonly string[];
  /** For a plugin, named in the same way, the one to load in its place. */
  readonly replacePlugins?: Readonly<Record<string, string>>;
  /** Passes over an entry of `importDeps` that is not installed. */
  readonly ignoreUnknownDeps?: boolean;
  /** Lets a Mix dependency that is not installed fail only the files that hold Elixir, and not the whole config. */
  readonly goesOnWithoutMixDeps?: boolean;
}

/** What to load for the plugin that goes by `name`, or undefined where it is removed. */
export function substituteFor(
  name: string,
  { removePlugins = [], replacePlugins = {} }: Adjustments,
): string | undefined {
  if (removePlugins.includes(name)) return undefined;
  return Object.hasOwn(replacePlugins, name) ? replacePlugins[name] : name;
}

export function changesPlugins({ removePlugins = [], replacePlugins = {} }: Adjustments): boolean {
  return removePlugins.length + Object.keys(replacePlugins).length > 0;
}
