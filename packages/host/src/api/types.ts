// All of the public API's types. They import nothing, so that no internal type can leak through them.

/** The rules that one config can hand to another. */
export interface SharedConfig {
  readonly plugins?: readonly string[];
  readonly lineLength?: number;
  readonly indentWidth?: number | "auto";
  readonly useTabs?: boolean;
  readonly endOfLine?: "auto" | "lf" | "crlf";
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Later entries win. */
  readonly overrides?: readonly Override[];
}

/** Rules for the files that match. Its `plugins` replace the config's list. */
export interface Override extends Omit<SharedConfig, "overrides"> {
  /** Globs from the config's folder. */
  readonly files: string | readonly string[];
}

/** The content of a `.formatter`. */
export interface Config extends SharedConfig {
  readonly inputs?: readonly string[];
  readonly excludes?: readonly string[];
  readonly subdirectories?: readonly string[];
  readonly importDeps?: readonly string[];
  readonly export?: SharedConfig;
}

export interface LoadOptions {
  /** The folder that relative paths start from. Default: the working folder. */
  readonly cwd?: string;
  /** Plugins to leave out of every config, by their name or as the config spells them. */
  readonly removePlugins?: readonly string[];
  /** For a plugin, named in the same way, the built-in, path or package to load in its place. */
  readonly replacePlugins?: Readonly<Record<string, string>>;
  /** Passes over an entry of `importDeps` that is not installed. */
  readonly ignoreUnknownDeps?: boolean;
}

export interface ReadOptions extends LoadOptions {
  /** The root config, in place of the nearest one. */
  readonly dotFormatter?: string;
}

export interface FormatOptions {
  /** As `--migrate`. */
  readonly migrate?: boolean;
  /** As `--check-equivalent`. */
  readonly checkEquivalent?: boolean;
  /** As `--timeout`, in seconds. */
  readonly timeout?: number;
}

export interface WriteOptions extends FormatOptions {
  /** As `--dry-run`: reports what would change, and writes nothing. */
  readonly dryRun?: boolean;
  /** As `--force`: ignores the cache. */
  readonly force?: boolean;
}

export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

export interface FileReport {
  /** Absolute, as are all paths that the API returns. */
  readonly path: string;
  /** `changed` means written, or would be. */
  readonly status: "unchanged" | "changed" | "skipped" | "failed";
  readonly diagnostics: readonly Diagnostic[];
}

/** What one plugin gets for a file. */
export interface PluginOptions {
  readonly name: string;
  readonly lineLength: number;
  readonly indentWidth: number | "auto";
  readonly useTabs: boolean;
  readonly endOfLine: "auto" | "lf" | "crlf";
  /** The plugin's own options, defaults included. */
  readonly options: Readonly<Record<string, unknown>>;
}

export interface FileOptions {
  /** The config that owns the file. */
  readonly config: string;
  readonly excluded: boolean;
  /** The plugins that claim the file, in the order in which they run. */
  readonly plugins: readonly PluginOptions[];
}

/** Files that the `inputs` of one config reach although another owns them. */
export interface Conflict {
  readonly config: string;
  readonly owner: string;
  readonly files: readonly string[];
}

/** A config tree as it was when it was read. */
export interface Formatter {
  /** The paths of its configs, the root first. */
  configs(): string[];
  /** The files that `formatProject` takes, in path order. */
  files(): Promise<string[]>;
  conflicts(): Promise<Conflict[]>;
  /** The file need not exist, here and in the next two. */
  optionsForFile(path: string): Promise<FileOptions>;
  /** A function that formats texts as that file, or undefined where it is excluded or no plugin claims it. */
  formatterForFile(path: string, options?: FormatOptions): Promise<((source: string) => Promise<string>) | undefined>;
  /** Formats a text as that file. A skipped text comes back as it is. Rejects with a `FormatError`. */
  formatString(source: string, path: string, options?: FormatOptions): Promise<string>;
  /** A file that fails is reported, not thrown. */
  formatFile(path: string, options?: WriteOptions): Promise<FileReport>;
  formatProject(options?: WriteOptions): Promise<FileReport[]>;
  /** Whether reading the configs and their plugins again would give the same rules. */
  isUpToDate(): Promise<boolean>;
  /** Reads the configs again in the same way, into a new formatter. */
  reload(): Promise<Formatter>;
}
