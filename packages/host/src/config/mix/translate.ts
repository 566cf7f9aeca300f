import { SourceError } from "@dotfmt/plugin";
import type { SharedRules, UserConfig } from "../config-spec.ts";
import { lineLengthUnder } from "./foreign-plugins.ts";
import type { Keywords } from "./keywords.ts";
import { Budget, Unfit } from "./language/budget.ts";
import { asPair, atomName, isList, lookUp, partsOf, type Value } from "./language/values.ts";
import { relativePattern, toFileGlobs, toGlobs } from "./wildcard.ts";

type Options = Record<string, unknown>;

/** The Mix plugins that we have a plugin for. */
export const BUILT_IN_PLUGINS: ReadonlyMap<string, string> = new Map([
  ["Phoenix.LiveView.HTMLFormatter", "heex"],
  ["Surface.Formatter.Plugin", "surface"],
]);
/** The keys of LiveView's formatter that name modules. */
const MODULE_KEYS = ["attribute_formatters", "tag_formatters"];
const MIGRATIONS = [
  "migrate_bitstring_modifiers",
  "migrate_call_parens_on_pipe",
  "migrate_charlists_as_sigils",
  "migrate_unless",
];
const NO_LIMIT = 1_000_000;

export const toCamelCase = (key: string): string =>
  key.replace(/_(\w)/g, (_separator, letter: string) => letter.toUpperCase());

const withoutUnset = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));

/** Says in our terms what the keys of a `.formatter.exs` say. A value of the wrong type throws a `SourceError`. */
export class Translator {
  private readonly keywords: Keywords;
  private readonly directory: string;
  private readonly running: readonly string[];

  /** `running` are the plugins that Elixir runs. */
  constructor(keywords: Keywords, directory: string, running: readonly string[] = []) {
    this.running = running;
    this.keywords = keywords;
    this.directory = directory;
  }

  /** The plugins and keys that only Elixir can apply. */
  unapplied(): string[] {
    const keys = MODULE_KEYS.filter((key) => partsOf(this.get(key))?.length);
    return [...this.pluginsLeft().filter((name) => !BUILT_IN_PLUGINS.has(name)), ...keys];
  }

  /** Mix exports nothing but these. */
  exported(): SharedRules {
    const locals = this.locals("export", lookUp(this.get("export"), "locals_without_parens"));
    return locals ? { options: { elixir: { localsWithoutParens: locals } } } : {};
  }

  config(): UserConfig {
    const plugins = ["elixir", ...this.pluginsLeft().flatMap((name) => BUILT_IN_PLUGINS.get(name) ?? [])];
    const options = {
      elixir: this.elixirOptions(),
      heex: this.heexOptions(),
      surface: { lineLength: this.lineLength("surface_line_length") },
    };
    const listed = Object.entries(options).filter(([name]) => plugins.includes(name));
    const files = (key: string): string[] | undefined => this.globs(key, (glob) => toFileGlobs(this.directory, glob));
    return withoutUnset({
      inputs: files("inputs"),
      excludes: files("excludes"),
      subdirectories: this.globs("subdirectories", (glob) => toGlobs(relativePattern(this.directory, glob))),
      plugins,
      importDeps: this.get("import_deps") === undefined ? undefined : this.atoms("import_deps"),
      export: this.get("export") === undefined ? undefined : this.exported(),
      options: Object.fromEntries(listed.map(([name, own]) => [name, withoutUnset(own)])),
    });
  }

  private pluginsLeft(): string[] {
    return this.atoms("plugins").filter((name) => !this.running.includes(name));
  }

  private globs(key: string, convert: (pattern: string) => string[]): string[] | undefined {
    const patterns = this.strings(key);
    const budget = new Budget();
    try {
      return patterns && budget.watch(() => patterns.flatMap((pattern) => budget.spendOn(convert(pattern))));
    } catch (error) {
      throw error instanceof Unfit ? new SourceError(error.message, this.offsetOf(key)) : error;
    }
  }

  private offsetOf(key: string): number {
    return this.keywords.entries.get(key)?.offset ?? 0;
  }

  private elixirOptions(): Options {
    const all = this.flag("migrate");
    return {
      lineLength: lineLengthUnder(this.pluginsLeft(), this.lineLength("line_length"), this.directory),
      localsWithoutParens: this.locals("locals_without_parens", this.get("locals_without_parens")),
      forceDoEndBlocks: this.flag("force_do_end_blocks"),
      ...Object.fromEntries(MIGRATIONS.map((key) => [toCamelCase(key), this.flag(key) ?? (all || undefined)])),
    };
  }

  private heexOptions(): Options {
    return {
      lineLength: this.lineLength("heex_line_length"),
      inlineMatcher: this.items("inline_matcher", "strings and regular expressions", (item) =>
        typeof item === "string" || (typeof item === "object" && item !== null && "regex" in item) ? item : undefined,
      ),
      migrateEexToCurlyInterpolation: this.flag("migrate_eex_to_curly_interpolation"),
    };
  }

  /** `nil` counts as unset, and so does a value that could not be read: that is reported once, elsewhere. */
  private get(key: string): Value | undefined {
    const value = this.keywords.entries.get(key)?.value;
    return value instanceof SourceError ? undefined : (value ?? undefined);
  }

  private mistyped(key: string, expected: string): SourceError {
    return new SourceError(`${key} should be ${expected}`, this.offsetOf(key));
  }

  private flag(key: string): boolean | undefined {
    const value = this.get(key);
    if (value !== undefined && typeof value !== "boolean") throw this.mistyped(key, "true or false");
    return value;
  }

  private lineLength(key: string): number | undefined {
    const value = this.get(key);
    if (value === undefined) return key === "line_length" ? undefined : this.lineLength("line_length");
    if (atomName(value) === "infinity") return NO_LIMIT;
    if (typeof value !== "number" || !Number.isInteger(value) || value < 1)
      throw this.mistyped(key, "a positive whole number");
    return value;
  }

  private items<Item>(
    key: string,
    expected: string,
    convert: (item: Value) => Item | undefined,
    value = this.get(key),
  ): Item[] | undefined {
    if (value === undefined) return undefined;
    return (isList(value) ? value : [value]).map((item) => {
      const converted = convert(item);
      if (converted === undefined) throw this.mistyped(key, `a list of ${expected}`);
      return converted;
    });
  }

  private strings(key: string): string[] | undefined {
    return this.items(key, "strings", (item) => (typeof item === "string" ? item : undefined));
  }

  private atoms(key: string): string[] {
    return this.items(key, key === "plugins" ? "modules" : "atoms", atomName) ?? [];
  }

  private locals(key: string, value: Value | undefined): Record<string, (number | "*")[]> | undefined {
    if (value === undefined) return undefined;
    const toLocal = (item: Value): readonly [string, number | "*"] | undefined => {
      const [name, arity] = asPair(item) ?? [];
      if (name === undefined) return undefined;
      return typeof arity === "number" ? [name, arity] : atomName(arity) === "*" ? [name, "*"] : undefined;
    };
    const locals = new Map<string, (number | "*")[]>();
    for (const [name, arity] of this.items(key, "names with arities, such as [plug: 2, field: :*]", toLocal, value) ??
      []) {
      locals.set(name, [...(locals.get(name) ?? []), arity]);
    }
    return Object.fromEntries(locals);
  }
}
