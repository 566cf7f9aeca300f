import { offsetAt } from "@dotfmt/plugin";
import { messageOf } from "./diagnostic.ts";
import { isRecord } from "./validate.ts";

/** Whatever went wrong inside a plugin, on its way out to the file's report. */
export class PluginFailure extends Error {
  /** An index into the whole file; absent where the plugin gave no place. */
  readonly offset: number | undefined;
  /** As that of a diagnostic. */
  readonly sharedCause: string | undefined;

  constructor(message: string, offset?: number, sharedCause?: string) {
    super(message);
    this.offset = offset;
    this.sharedCause = sharedCause;
  }
}

/** Fails the file whatever a region's `onError` says, since every level would otherwise warn and go on. */
export class RegionCycle extends PluginFailure {}

const isInteger = (value: unknown): value is number => Number.isInteger(value);

/** Reads a place off an error by its fields, since a plugin may bring its own copy of `SourceError`. */
function offsetOf(error: unknown, text: string): number | undefined {
  if (!isRecord(error)) return undefined;
  const { offset, line, column } = error;
  if (isInteger(offset)) return offset;
  return isInteger(line) ? offsetAt(text, { line, column: isInteger(column) ? column : 1 }) : undefined;
}

/** Describes what `plugin` threw on `text`. `locate` maps an index into that text to one into the file. */
export function toFailure(
  error: unknown,
  plugin: string,
  text: string,
  locate: (offset?: number) => number | undefined,
): PluginFailure {
  if (error instanceof PluginFailure) return error;
  const offset = offsetOf(error, text);
  if (offset !== undefined) return new PluginFailure(messageOf(error), locate(offset));
  const overflowed = error instanceof RangeError && error.message.includes("call stack");
  const message = overflowed
    ? `this is nested too deeply for plugin "${plugin}"`
    : `plugin "${plugin}" failed: ${messageOf(error)}`;
  return new PluginFailure(message, locate(), isRecord(error) && error.isShared === true ? message : undefined);
}
