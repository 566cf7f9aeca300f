// The declarations of dotfmt as released. They are only ever added to.

export interface SharedConfig {
  readonly plugins?: readonly string[];
  readonly lineLength?: number;
  readonly indentWidth?: number | "auto";
  readonly useTabs?: boolean;
  readonly endOfLine?: "auto" | "lf" | "crlf";
  readonly options?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}
export interface Config extends SharedConfig {
  readonly inputs?: readonly string[];
  readonly excludes?: readonly string[];
  readonly subdirectories?: readonly string[];
  readonly importDeps?: readonly string[];
  readonly export?: SharedConfig;
}
export interface LoadOptions {
  readonly cwd?: string;
  readonly removePlugins?: readonly string[];
  readonly replacePlugins?: Readonly<Record<string, string>>;
  readonly ignoreUnknownDeps?: boolean;
}
export interface ReadOptions extends LoadOptions {
  readonly dotFormatter?: string;
}
export interface FormatOptions {
  readonly migrate?: boolean;
  readonly checkEquivalent?: boolean;
  readonly timeout?: number;
}
export interface WriteOptions extends FormatOptions {
  readonly dryRun?: boolean;
  readonly force?: boolean;
}
export interface Diagnostic {
  readonly severity: "error" | "warning" | "note";
  readonly message: string;
  readonly line: number;
  readonly column: number;
}
export interface FileReport {
  readonly path: string;
  readonly status: "unchanged" | "changed" | "skipped" | "failed";
  readonly diagnostics: readonly Diagnostic[];
}
export interface PluginOptions {
  readonly name: string;
  readonly lineLength: number;
  readonly indentWidth: number | "auto";
  readonly useTabs: boolean;
  readonly endOfLine: "auto" | "lf" | "crlf";
  readonly options: Readonly<Record<string, unknown>>;
}
export interface FileOptions {
  readonly config: string;
  readonly excluded: boolean;
  readonly plugins: readonly PluginOptions[];
}
export interface Conflict {
  readonly config: string;
  readonly owner: string;
  readonly files: readonly string[];
}
export interface Formatter {
  configs(): string[];
  files(): Promise<string[]>;
  conflicts(): Promise<Conflict[]>;
  optionsForFile(path: string): Promise<FileOptions>;
  formatterForFile(path: string, options?: FormatOptions): Promise<((source: string) => Promise<string>) | undefined>;
  formatString(source: string, path: string, options?: FormatOptions): Promise<string>;
  formatFile(path: string, options?: WriteOptions): Promise<FileReport>;
  formatProject(options?: WriteOptions): Promise<FileReport[]>;
  isUpToDate(): Promise<boolean>;
  reload(): Promise<Formatter>;
}
export declare class ConfigError extends Error {
  readonly name: string;
  readonly path: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
}
export declare class FormatError extends Error {
  readonly name: string;
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
}
export declare function readFormatter(options?: ReadOptions): Promise<Formatter>;
export declare function createFormatter(config: Config, options?: LoadOptions): Promise<Formatter>;
