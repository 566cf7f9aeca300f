import { Dispatcher, findMismatch, messageOf, resolveLayout, settingSpecsOf } from "@dotfmt/core";
import { builtinNamed } from "../plugins/plugin-source.ts";
import { WEB_PLUGINS } from "./claims.ts";
import { type Parser, parserFor } from "./data-formats.ts";
import { Exclusions } from "./exclusions.ts";
import type { Matcher } from "./globs.ts";
import { type Table, tableOf } from "./loose-values.ts";
import type { Survey } from "./survey.ts";

/** Settings under the name of each plugin. */
export type PluginOptions = Record<string, Table>;

export interface DraftOverride {
  readonly note: string;
  readonly files: readonly string[];
  readonly plugins?: readonly string[];
  readonly options: PluginOptions;
}

/** The scripts, styles and the like that a project's own formatter is run on. */
export interface Scope {
  readonly tools: string;
  readonly globs: readonly string[];
  readonly matches: Matcher;
}

const defaults = new Map<string, Table>();

/** The value of a plugin's option or layout key where no config sets it. */
export function defaultOf(pluginName: string, key: string): unknown {
  const plugin = defaults.has(pluginName) ? undefined : builtinNamed(pluginName);
  if (plugin) {
    const [member] = new Dispatcher([plugin]).members;
    defaults.set(pluginName, { ...resolveLayout(member, undefined, ""), ...member.options });
  }
  return defaults.get(pluginName)?.[key];
}

/** Whether a plugin has an option of that name and type. */
export function takesOption(pluginName: string, key: string, value: unknown): boolean {
  const plugin = builtinNamed(pluginName);
  const specs = plugin ? settingSpecsOf(plugin) : {};
  return Object.hasOwn(specs, key) && !findMismatch(specs[key], value, [key]);
}

/** A config in the making, with what its reader should be told. */
export class Draft {
  readonly survey: Survey;
  /** Whether the user asked for this config with `--init`. Nothing else may run the project's code. */
  readonly isRequested: boolean;
  /** What the project was recognised as. */
  readonly kinds: string[] = [];
  readonly plugins: Set<string> = new Set();
  /** Plugins that are not listed although the project has files for them. */
  readonly suggested: string[] = [];
  readonly inputs: Set<string> = new Set();
  webScope: Scope | undefined;
  readonly excludes: Exclusions;
  readonly subdirectories: Set<string> = new Set();
  readonly options: PluginOptions = {};
  readonly overrides: DraftOverride[] = [];
  /** The plugin of each file whose name does not tell it. */
  readonly assigned: Map<string, string> = new Map();
  /** The files that only share an extension with a plugin's, as Smarty's `.tpl` does with Go's. */
  readonly lookalikes: Set<string> = new Set();
  /** The templates that an override keeps from being laid out. */
  readonly keptAsText: Set<string> = new Set();
  /** The tools whose settings were carried over, each with its file. */
  readonly sources: Set<string> = new Set();
  /** Settings that were not. */
  readonly leftovers: Set<string> = new Set();
  /** Whole sentences for the top of the config. */
  readonly notes: string[] = [];
  /** The templates that are left out, with the name of their engine. */
  readonly unsupported: Map<string, string> = new Map();

  constructor(survey: Survey, isRequested: boolean) {
    this.survey = survey;
    this.isRequested = isRequested;
    this.excludes = new Exclusions(survey);
  }

  list(...names: string[]): void {
    for (const name of names) if (builtinNamed(name)) this.plugins.add(name);
  }

  pluginOf(file: string): string | undefined {
    return this.lookalikes.has(file) ? undefined : (this.assigned.get(file) ?? this.survey.claimed.get(file));
  }

  /** The scope that a plugin's files keep to. Of the tools that give one, only oxfmt knows TOML. */
  scopeOf(pluginName: string): Scope | undefined {
    const isOfTools = pluginName !== "toml" || this.webScope?.tools.includes("oxfmt");
    return WEB_PLUGINS.includes(pluginName) && isOfTools ? this.webScope : undefined;
  }

  /** Whether `inputs` will take a file. */
  reaches(file: string): boolean {
    return this.scopeOf(this.pluginOf(file) ?? "")?.matches(file) ?? true;
  }

  /** The files that a plugin would format, as far as the draft has come. */
  filesOf(pluginName: string): string[] {
    return this.excludes.remaining.filter((file) => this.pluginOf(file) === pluginName);
  }

  /** Sets an option, unless the plugin is not listed or has none of that name and type. Lists join. */
  set(pluginName: string, key: string, value: unknown): boolean {
    if (!this.plugins.has(pluginName) || !takesOption(pluginName, key, value)) return false;
    const options = (this.options[pluginName] ??= {});
    const old = options[key];
    options[key] = Array.isArray(old) && Array.isArray(value) ? [...new Set([...old, ...value])] : value;
    return true;
  }

  /** Passes each of a tool's settings to `carry`, and notes those that it turns down. */
  carryOver(tool: string, file: string, settings: object, carry: (key: string, value: unknown) => boolean): void {
    this.sources.add(`${tool} (${file})`);
    const refused = Object.entries(settings).filter(([key, value]) => !carry(key, value));
    if (refused.length > 0) this.leftovers.add(`${tool}'s ${refused.map(([key]) => key).join(", ")}`);
  }

  /** The table in a file of the project; an empty one where it is missing or does not parse. */
  async readTable(file: string, parse: Parser = parserFor(file)): Promise<Table> {
    const text = this.survey.read(file);
    try {
      return text.trim() === "" ? {} : tableOf(await parse(text));
    } catch (error) {
      this.leftovers.add(`${file}, which does not parse (${messageOf(error).split("\n")[0]})`);
      return {};
    }
  }
}
