import type { Diagnostic } from "./types.ts";

/** A config is missing or wrong, or one of its plugins cannot be loaded. */
export class ConfigError extends Error {
  override readonly name: string = "ConfigError";
  /** Each is undefined where the mistake has no such place. */
  readonly path: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;

  /** @internal */
  constructor(problem: string, path?: string, position?: { readonly line: number; readonly column: number }) {
    const place = position ? `${path}:${position.line}:${position.column}` : path;
    super(place === undefined ? problem : `${place}: ${problem}`);
    this.path = path;
    this.line = position?.line;
    this.column = position?.column;
  }
}

/** A text has a syntax error, a plugin failed on it, or the result was not shown to mean the same. */
export class FormatError extends Error {
  override readonly name: string = "FormatError";
  readonly path: string;
  /** The first is the error. */
  readonly diagnostics: readonly Diagnostic[];

  /** @internal */
  constructor(path: string, diagnostics: readonly Diagnostic[]) {
    const [{ line, column, message }] = diagnostics;
    super(`${path}:${line}:${column}: ${message}`);
    this.path = path;
    this.diagnostics = diagnostics;
  }
}
