import { findMismatch, isRecord, messageOf, settingSpecsOf } from "@dotfmt/core";
import { builtinNamed } from "../plugins/plugin-source.ts";
import type { Survey } from "./survey.ts";

/** A config in the making, with what its reader should be told. */
export class Draft {
  readonly survey: Survey;
  /** What the project was recognised as. */
  readonly kinds: string[] = [];
  readonly plugins: Set<string> = new Set();
  /** Plugins that are not listed although the project has files for them. */
  readonly suggested: string[] = [];
  readonly inputs: string[] = [];
  readonly excludes: Set<string>;
  readonly subdirectories: string[] = [];
  readonly options: Record<string, Record<string, unknown>> = {};
  /** The tools whose settings were carried over, each with its file. */
  readonly sources: string[] = [];
  /** Settings that were not. */
  readonly leftovers: string[] = [];

  constructor(survey: Survey) {
    this.survey = survey;
    this.excludes = new Set(survey.foreign);
  }

  list(...names: string[]): void {
    for (const name of names) if (builtinNamed(name)) this.plugins.add(name);
  }

  /** Sets an option, unless the plugin has none of that name and type. Lists join. */
  set(pluginName: string, key: string, value: unknown): boolean {
    const plugin = this.plugins.has(pluginName) ? builtinNamed(pluginName) : undefined;
    const specs = plugin ? settingSpecsOf(plugin) : {};
    if (!Object.hasOwn(specs, key) || findMismatch(specs[key], value, [key])) return false;
    const options = (this.options[pluginName] ??= {});
    const old = options[key];
    options[key] = Array.isArray(old) && Array.isArray(value) ? [...new Set([...old, ...value])] : value;
    return true;
  }

  /** Passes each of a tool's settings to `carry`, and notes those that it turns down. */
  carryOver(tool: string, file: string, settings: object, carry: (key: string, value: unknown) => boolean): void {
    this.sources.push(`${tool} (${file})`);
    const refused = Object.entries(settings).filter(([key, value]) => !carry(key, value));
    if (refused.length > 0) this.leftovers.push(`${tool}'s ${refused.map(([key]) => key).join(", ")}`);
  }

  /** The table in a file of the project; an empty one where it is missing or does not parse. */
  readTable(file: string, parse: (text: string) => unknown): Record<string, unknown> {
    const text = this.survey.read(file);
    try {
      return text.trim() === "" ? {} : tableOf(parse(text));
    } catch (error) {
      this.leftovers.push(`${file}, which does not parse (${messageOf(error).split("\n")[0]})`);
      return {};
    }
  }
}

export const tableOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Tools take lists both as lists and as words between commas. */
export function wordsOf(value: unknown): string[] {
  const words = typeof value === "string" ? value.split(",") : listOf(value).map(String);
  return words.map((word) => word.trim()).filter((word) => word !== "");
}

/** The glob for one line of an ignore file in the manner of git's. */
export function globOfIgnoreRule(rule: string): string {
  if (rule.startsWith("!")) return `!${globOfIgnoreRule(rule.slice(1))}`;
  const path = rule.replace(/\/$/, "");
  return path.includes("/") ? path.replace(/^\.?\//, "") : `**/${path}`;
}
