import { takesOption } from "../draft.ts";
import type { Matcher } from "../globs.ts";
import type { Table } from "../loose-values.ts";

/** A tool's settings for one of our plugins, under our names. */
export type Style = (plugin: string) => Table;

export interface ToolOverride {
  /** Globs from the project's root that come near to `matches`. */
  readonly files: readonly string[];
  readonly matches: Matcher;
  readonly style: Style;
}

/** One config of prettier, oxfmt or Biome, in our terms. */
export interface ToolConfig {
  readonly tool: string;
  readonly file: string;
  /** It governs the files below this, unless a nearer config does. */
  readonly folder: string;
  /** Whether the tool knows a file's language. */
  readonly formats: (file: string) => boolean;
  readonly defaults: Style;
  /** The layout keys that the tool takes from `.editorconfig`. */
  readonly editorKeys: readonly string[];
  /** Absent where the settings are not known, so that the defaults are only a guess to start from. */
  readonly style?: Style;
  readonly overrides: readonly ToolOverride[];
  /** Globs from the project's root of all that the tool is run on, where that is not everything. */
  readonly scope?: readonly string[];
  /** Whether it formats the code in fences and tagged templates. */
  readonly embeds: boolean;
}

/** The most that our plugins count to. */
export const ENDLESS_LINE = 320;

export const LAYOUT_KEYS: readonly string[] = ["lineLength", "indentWidth", "useTabs"];

/** Gives each plugin those of the settings that it has. */
export function styleOf(settingsFor: Style): Style {
  const known = new Map<string, Table>();
  return (plugin) => {
    const style =
      known.get(plugin) ??
      Object.fromEntries(Object.entries(settingsFor(plugin)).filter(([key, value]) => takesOption(plugin, key, value)));
    known.set(plugin, style);
    return style;
  };
}
