import type { OptionSpecs, OptionsFrom, UntypedOptionSpecs } from "./options.ts";

/** The four layout keys, as a plugin receives them. Its text has `\n` line ends whatever `endOfLine` says. */
export interface Layout {
  readonly lineLength: number;
  readonly indentWidth: number;
  readonly useTabs: boolean;
  /** In a context, `crlf` also where `auto` has found that ending in the file. */
  readonly endOfLine: "auto" | "lf" | "crlf";
}

/** What a plugin claims. */
export interface Features {
  /** Suffixes with their dot, such as `.html.erb`. Case does not count. */
  readonly extensions?: readonly string[];
  /** Whole file names, such as `rebar.config`. */
  readonly filenames?: readonly string[];
  readonly sigils?: readonly string[];
  /** Yields whatever another plugin claims too. */
  readonly fallback?: boolean;
  /** Is asked about a file that no plugin claims and whose name has no dot, such as a script. */
  claimsFile?(path: string): boolean;
}

/** A piece of another language, stripped of its delimiters, escapes and indentation. */
export interface Region {
  readonly sigil: string;
  readonly text: string;
  /** Where `text` starts in the outer source. Line n of `text` is taken to be n lines below it. */
  readonly offset: number;
  readonly modifiers?: string;
  /** What opens the region in the outer source, such as `"""`, and the line of that, from 1. They are only passed on. */
  readonly delimiter?: string;
  readonly line?: number;
  /** The room that the outer layout leaves. A `lineLength` in the inner plugin's own options wins over it. */
  readonly lineLength?: number;
  /** What a syntax error in the region does: fail the file, or leave the region with a warning (default) or a note. */
  readonly onError?: "fail" | "warn" | "note";
}

/** A file that says something of the project, such as `mix.lock`. */
export interface ProjectFile {
  /** The absolute path. */
  readonly path: string;
  readonly text: string;
}

/** What a plugin takes a text to be, and why. `--explain` prints it as "`reading`, since `evidence`". */
export interface Reading {
  /** Such as `MkDocs`. */
  readonly reading: string;
  /** Such as `mkdocs.yml stands above the file`. */
  readonly evidence: string;
}

export interface Context<Options = unknown> extends Layout {
  readonly options: Options;
  /** The absolute path of the file, also while formatting one of its regions. */
  readonly file: string;
  /** The folder of the config that owns the file. */
  readonly directory: string;
  /** The suffix that picked this plugin, in lower case. Absent in a region. */
  readonly extension?: string;
  readonly sigil?: string;
  readonly modifiers?: string;
  /** Those of the region, where the outer plugin gives them. */
  readonly delimiter?: string;
  readonly line?: number;
  /** The names of the plugins that run on this text, in order. */
  readonly chain: readonly string[];
  /** Whether `--migrate` was given. */
  readonly migrate: boolean;
  /** The files in the file's folder and above that match this plugin's `projectFiles`, nearest first. Also in a region. */
  readonly projectFiles?: readonly ProjectFile[];
  /** Makes one more file, by its absolute path, part of this file's cache key. It need not exist. */
  dependsOn?(path: string): void;
  /** Another plugin's options, defaults included, or undefined where the config does not know it. */
  optionsOf(plugin: string): unknown;
  /** Whether any plugin claims `sigil`. Saves collecting regions that nobody takes. */
  canEmbed(sigil: string): boolean;
  /** Formats a region (from `migrate`: migrates it). Undefined means: leave the region as it is. */
  embed(region: Region): Promise<string | undefined>;
  /** Reports a problem that does not stop the file from being formatted. */
  warn(message: string, offset?: number): void;
}

/** One piece of meaning. Two texts are equivalent when their trees agree in all but `offset`. */
export interface Node {
  readonly type: string;
  readonly value?: string;
  readonly children?: readonly Node[];
  /** Where the node starts in the text; only for messages. */
  readonly offset?: number;
  /** Makes `value` a region: it is compared by this sigil's plugins, or exactly where there are none. */
  readonly sigil?: string;
}

export interface Plugin<Options = unknown> {
  readonly name: string;
  readonly version?: string;
  readonly options?: OptionSpecs<Options>;
  /** The language's own defaults for the layout keys. */
  readonly layout?: Partial<Layout>;
  /** How many files may be in `format` at once, for a plugin that waits on other threads or programs. Default 1. */
  readonly concurrency?: number;
  /**
   * For a language in which a carriage return in a literal is part of its value. A CRLF file that has such a literal
   * arrives as it is and is written as `format` returns it, unless `endOfLine` is `crlf`.
   */
  readonly keepsReturnsInLiterals?: boolean;
  /** Names of files that decide the output, such as `mix.lock` or `mkdocs*.yml`. They join the cache key. */
  readonly projectFiles?: readonly string[];
  features(options: Options): Features;
  format(source: string, context: Context<Options>): string | Promise<string>;
  /** Parses a text into all that carries meaning, comments included. It must not call the printer. */
  structure?(source: string, context: Context<Options>): Node | Promise<Node>;
  /** Whether `structure` can judge this file or region, where that depends on the options. Default: it can. */
  hasStructure?(context: Context<Options>): boolean;
  /** What the user can do about a change that `structure` refuses. It ends the message. */
  refusalAdvice?(context: Context<Options>): string;
  /** Changes structure on purpose. Runs only under `--migrate`, or when an option marked `migration` is set. */
  migrate?(source: string, context: Context<Options>): string | Promise<string>;
  /** The plugins whose `migration` options ask for this one's `migrate` too, since it holds their language. */
  readonly migratesWith?: readonly Pick<Plugin, "name" | "options">[];
  /** Whatever else decides the output, such as an outside program or its config. It joins the cache key. */
  fingerprint?(options: Options, directory: string): string | Promise<string>;
  /** What the plugin takes this file to be, for `--explain`. */
  explain?(source: string, context: Context<Options>): readonly Reading[] | Promise<readonly Reading[]>;
}

/** Returns the plugin as given, with the type of its options inferred from their specs. */
export function definePlugin<const Specs extends UntypedOptionSpecs = Record<never, never>>(
  plugin: Omit<Plugin<OptionsFrom<Specs>>, "options"> & { readonly options?: Specs },
): Plugin<OptionsFrom<Specs>> {
  return plugin as Plugin<OptionsFrom<Specs>>;
}
