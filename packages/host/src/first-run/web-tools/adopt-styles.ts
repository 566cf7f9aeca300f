import { STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { extensionsOf, WEB_PLUGINS } from "../claims.ts";
import { isJson5 } from "../data-formats.ts";
import { defaultOf, type Draft, type PluginOptions, takesOption } from "../draft.ts";
import type { EditorSettings } from "../editor-settings.ts";
import { cover, globFrom, listMatcherOf, type Matcher } from "../globs.ts";
import type { Table } from "../loose-values.ts";
import { groupBy, isBelow, within } from "../project-paths.ts";
import { LAYOUT_KEYS, type Style, type ToolConfig, type ToolOverride } from "./tool-config.ts";

const STYLE_KEYS = [
  ...LAYOUT_KEYS,
  "endOfLine",
  "whitespace",
  "indentScriptAndStyle",
  "allowShorthand",
  ...Object.keys(STYLE_OPTIONS),
];
/** A file's settings hold for the code in it too. */
const EMBEDDED: Readonly<Record<string, readonly string[] | undefined>> = {
  javascript: ["css", "graphql"],
  html: ["javascript", "css", "json"],
  vue: ["javascript", "css", "json"],
  svelte: ["javascript", "css", "json"],
  markdown: ["javascript", "css", "json", "graphql", "yaml", "toml"],
};
const JSON5_KEYS = ["singleQuote", "quoteProps"];

/**
 * Writes the tools' settings into a draft. Their overrides keep their globs, so that they reach files to come. Where
 * that gives a file of today other settings than its tool would, a last override names the file.
 */
export class StyleAdopter {
  private readonly draft: Draft;
  private readonly editor: EditorSettings;
  /** The deepest come first. */
  private readonly configs: readonly ToolConfig[];
  private readonly hasJson5: boolean;
  private readonly written: { readonly matches: Matcher; readonly options: PluginOptions }[] = [];

  /** Of two configs in one folder, the earlier wins. */
  constructor(draft: Draft, editor: EditorSettings, configs: readonly ToolConfig[]) {
    this.draft = draft;
    this.editor = editor;
    this.hasJson5 = draft.excludes.remaining.some(isJson5);
    this.configs = configs.toSorted((a, b) => b.folder.length - a.folder.length);
  }

  /** The nearest config whose settings are known; failing that, the nearest. */
  configOf(file: string): ToolConfig | undefined {
    const reaching = this.configs.filter(({ folder, formats }) => isBelow(folder, file) && formats(file));
    return reaching.find(({ style }) => style) ?? reaching[0];
  }

  /** Sets the options that the root's config gives to a plugin. Where they are not known, it sets the defaults. */
  adoptRoot(plugin: string): ToolConfig | undefined {
    const file = standIn("", plugin);
    const config = this.configOf(file);
    if (!config) return undefined;
    const explicit = Object.entries(config.style?.(plugin) ?? {}).filter(
      ([key, value]) => key === "lineLength" || value !== defaultOf(plugin, key),
    );
    const settings = { ...Object.fromEntries(explicit), ...this.missing({ ...config, overrides: [] }, file, plugin) };
    for (const [key, value] of Object.entries(this.bearingOn(plugin, settings))) this.draft.set(plugin, key, value);
    return config;
  }

  /** Call it once the options at the top of the config are settled. */
  adoptOverrides(): void {
    const { draft } = this;
    const files = draft.excludes.remaining.filter((file) => this.isWeb(file) && draft.reaches(file));
    const governed = groupBy(files, (file) => this.configOf(file));
    for (const config of this.configs.toReversed().filter((other) => other.style && governed.has(other))) {
      const own = governed.get(config) ?? [];
      if (config.folder !== "") {
        const settingsFor = (plugin: string): Table =>
          this.missing({ ...config, overrides: [] }, standIn(config.folder, plugin), plugin);
        this.write(
          `From ${config.file}`,
          [globFrom(config.folder, "**")],
          this.optionsFor(own, settingsFor, config.embeds),
        );
      }
      for (const override of config.overrides) this.adoptOverride(config, override, own);
    }
    for (const [config, own] of governed) if (config.style) this.mend(config, own, files);
  }

  private isWeb(file: string): boolean {
    const plugin = this.draft.pluginOf(file) ?? "";
    return WEB_PLUGINS.includes(plugin) && this.draft.plugins.has(plugin);
  }

  /** Leaves out the settings that only JSON5 has, where the project has none. */
  private bearingOn(plugin: string, settings: Table): Table {
    if (plugin !== "json" || this.hasJson5) return settings;
    return Object.fromEntries(Object.entries(settings).filter(([key]) => !JSON5_KEYS.includes(key)));
  }

  private adoptOverride(config: ToolConfig, { files, matches, style }: ToolOverride, own: readonly string[]): void {
    if (files.some((glob) => !glob.startsWith("!")))
      this.write(`From ${config.file}`, files, this.optionsFor(own.filter(matches), style, config.embeds));
  }

  private mend(config: ToolConfig, own: readonly string[], universe: readonly string[]): void {
    const { draft } = this;
    const gaps = groupBy(own, (file) => {
      const gap = this.missing(config, file, draft.pluginOf(file) ?? "");
      return Object.keys(gap).length > 0 ? JSON.stringify(gap) : undefined;
    });
    for (const [gap, files] of gaps) {
      const options = this.optionsFor(files, () => JSON.parse(gap), false);
      const others = universe.filter((file) => Object.hasOwn(options, draft.pluginOf(file) ?? ""));
      draft.overrides.push({ note: `As ${config.tool} formats these`, files: cover(files, others), options });
    }
  }

  private optionsFor(files: readonly string[], settingsFor: Style, reachesRegions: boolean): PluginOptions {
    const own = [...groupBy(files, (file) => this.draft.pluginOf(file)).keys()];
    const inner = reachesRegions ? own.flatMap((plugin) => EMBEDDED[plugin] ?? []) : [];
    const plugins = [...this.draft.plugins].filter((plugin) => own.includes(plugin) || inner.includes(plugin));
    const entries = plugins.map((plugin) => [plugin, this.bearingOn(plugin, settingsFor(plugin))] as const);
    return Object.fromEntries(entries.filter(([, settings]) => Object.keys(settings).length > 0));
  }

  private write(note: string, files: readonly string[], options: PluginOptions): void {
    if (Object.keys(options).length === 0) return;
    this.draft.overrides.push({ note, files, options });
    this.written.push({ matches: listMatcherOf(files), options });
  }

  /** The settings in which the draft, as it stands, would treat a file otherwise than its tool does. */
  private missing(config: ToolConfig, file: string, plugin: string): Table {
    const { ours, prettiers } = this.editor(file);
    const theirs: Table = Object.assign(
      { ...config.defaults(plugin) },
      Object.fromEntries(Object.entries(prettiers).filter(([key]) => config.editorKeys.includes(key))),
      config.style?.(plugin),
      ...config.overrides.filter(({ matches }) => matches(file)).map(({ style }) => style(plugin)),
    );
    const drafted: Table = Object.assign(
      { ...ours, ...this.draft.options[plugin] },
      ...this.written.filter(({ matches }) => matches(file)).map(({ options }) => options[plugin]),
    );
    const gap: Table = {};
    for (const key of STYLE_KEYS) {
      if (!(key in theirs || key in drafted) || (key === "endOfLine" && !(key in theirs))) continue;
      const usual = defaultOf(plugin, key);
      const wanted = theirs[key] ?? usual;
      if (wanted !== (drafted[key] ?? usual) && takesOption(plugin, key, wanted)) gap[key] = wanted;
    }
    return this.bearingOn(plugin, gap);
  }
}

/** A file that stands for those of a plugin in a folder. */
const standIn = (folder: string, plugin: string): string => within(folder, `file${extensionsOf(plugin)[0]}`);
