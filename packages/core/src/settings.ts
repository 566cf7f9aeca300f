import type { Layout, OptionSpec, Plugin } from "@dotfmt/plugin";

/** The layout keys as a config spells them. */
export interface LayoutSettings {
  readonly lineLength?: number;
  readonly indentWidth?: number | "auto";
  readonly useTabs?: boolean;
  readonly endOfLine?: Layout["endOfLine"];
}

/** What a config says about one plugin, once merged. Plain data, so that it can cross to a worker. */
export interface PluginSettings {
  readonly options?: Readonly<Record<string, unknown>>;
  readonly layout?: LayoutSettings;
  /** Whether `layout.lineLength` was set for this plugin alone, so that it wins over the room of a region. */
  readonly ownsLineLength?: boolean;
  /**
   * Whether it is one of dotfmt's own languages. A region in which such a plugin fails the proof stays as typed, since
   * the user could not mend that. An outside plugin or program that does so fails the file.
   */
  readonly isOwn?: boolean;
  /** What to tell the user where this plugin's result for a file fails the proof. */
  readonly advice?: string;
  /** Whole names that it takes beside those that it claims. */
  readonly filenames?: readonly string[];
  readonly extensions?: readonly string[];
  readonly sigils?: readonly string[];
}

export const DEFAULT_LAYOUT: Layout = { lineLength: 100, indentWidth: 2, useTabs: false, endOfLine: "auto" };

export const LAYOUT_SPECS: Readonly<Record<keyof Layout, OptionSpec>> = {
  lineLength: { type: "integer", minimum: 1, help: "The column that lines should not pass." },
  indentWidth: {
    anyOf: [
      { type: "integer", minimum: 1, maximum: 32 },
      { type: "string", enum: ["auto"] },
    ],
    help: 'The columns of one level of indentation, or "auto" for what each file uses already.',
  },
  useTabs: { type: "boolean", help: "Indent with tabs." },
  endOfLine: { type: "string", enum: ["auto", "lf", "crlf"], help: 'The line ending; "auto" keeps each file\'s own.' },
};

const CLAIM_SPECS: Readonly<Record<string, OptionSpec>> = {
  extensions: {
    type: "array",
    items: { type: "string", pattern: "^\\." },
    help: "The file suffixes that go to this plugin, in place of those it claims.",
  },
  sigils: {
    type: "array",
    items: { type: "string" },
    help: "The regions that go to this plugin, in place of those it claims.",
  },
};

/** Every key that `options.NAME` may hold for this plugin. */
export function settingSpecsOf(plugin: Plugin): Readonly<Record<string, OptionSpec>> {
  return { ...LAYOUT_SPECS, ...CLAIM_SPECS, ...plugin.options };
}

export function withDefaults(plugin: Plugin, given: PluginSettings["options"]): Readonly<Record<string, unknown>> {
  const defaults = Object.entries<OptionSpec>(plugin.options ?? {}).map(([name, spec]) => [name, spec.default]);
  return { ...Object.fromEntries(defaults), ...given };
}
