import { dirname } from "node:path";
import { findMismatch, type KeyPath } from "@dotfmt/core";
import { positionAt, type ValueSpec } from "@dotfmt/plugin";
import type { Loaded } from "@dotfmt/plugin-mix";
import { UserError } from "./user-error.ts";
import { configSpec, type UserConfig } from "./config-spec.ts";

/** That Elixir is to evaluate a `.formatter.exs`, since the `mix` plugin is listed. */
export interface MixRequest {
  /** That plugin's options, as written. */
  readonly options: Readonly<Record<string, unknown>>;
  /** For a subdirectory, the folder in which Mix runs for the config above it. */
  readonly root?: string;
}

/** One config as written, with its shape checked. Plugins' options are checked once the plugins are loaded. */
export interface ConfigFile {
  readonly path: string;
  readonly directory: string;
  readonly data: UserConfig;
  /** Whether no such file exists, and the rules are those that `--init` would write. */
  readonly isDetected?: boolean;
  /** The `.formatter.exs` beside it, which is merged under it. */
  readonly base?: ConfigFile;
  /** For a `.formatter.exs` that Elixir has evaluated. */
  readonly mix?: Pick<MixRequest, "options"> & { readonly loaded: Loaded };
  /** What the user should know about it, though it does not stop the run. */
  readonly warnings?: readonly string[];
  /** An error that points at the value under `keys`, or at its key. */
  errorAt(keys: KeyPath, message: string, inKey?: boolean): Promise<UserError>;
}

type Locate = (keys: KeyPath, inKey: boolean) => Promise<number>;

const SHAPE = configSpec({ type: "object", additionalProperties: { type: "object", additionalProperties: true } });

export const errorIn = (path: string, source: string, offset: number, message: string): UserError =>
  new UserError(message, { path, source, position: positionAt(source, offset) });

/** Throws unless the value under `keys` matches `spec`. */
export async function assertMatches(
  file: Pick<ConfigFile, "errorAt">,
  spec: ValueSpec,
  value: unknown,
  keys: KeyPath,
): Promise<void> {
  const mismatch = findMismatch(spec, value, keys);
  if (mismatch) throw await file.errorAt(mismatch.path, mismatch.message, mismatch.inKey);
}

export async function toConfigFile(path: string, source: string, value: unknown, locate: Locate): Promise<ConfigFile> {
  const errorAt: ConfigFile["errorAt"] = async (keys, message, inKey = false) =>
    errorIn(path, source, await locate(keys, inKey), message);
  await assertMatches({ errorAt }, SHAPE, value, []);
  return { path, directory: dirname(path), data: value as UserConfig, errorAt };
}

/** A config and what is merged under it, the weaker first. */
export const withBase = (file: ConfigFile): ConfigFile[] => (file.base ? [file.base, file] : [file]);
