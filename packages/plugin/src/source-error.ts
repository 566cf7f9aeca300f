/** A mistake in the user's text. The host shows it as `path:line:column: message` over a code frame. */
export class SourceError extends Error {
  override readonly name: string = "SourceError";
  /** An index into the text that the plugin was given. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** Both count from 1. A column counts UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export function positionAt(text: string, offset: number): Position {
  const end = Math.max(0, Math.min(offset, text.length));
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at !== -1 && at < end; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: end - lineStart + 1 };
}

/** The inverse of `positionAt`. A position outside the text gives the nearest end. */
export function offsetAt(text: string, { line, column }: Position): number {
  let lineStart = 0;
  for (let current = 1; current < line; current++) {
    const lineEnd = text.indexOf("\n", lineStart);
    if (lineEnd === -1) return text.length;
    lineStart = lineEnd + 1;
  }
  return Math.min(lineStart + Math.max(0, column - 1), text.length);
}
