import type { KeyPath } from "@dotfmt/core";
import { findNodeAtLocation, parse, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const PROBLEMS: Readonly<Record<string, string>> = {
  InvalidSymbol: "unexpected text; keys and strings need double quotes",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "this comment is never closed",
  UnexpectedEndOfString: "this string is never closed",
  InvalidEscapeCharacter: "this string has a bad escape; write a backslash as \\\\, and use / in paths",
};

/** Reads JSON with comments and trailing commas. An empty text is an empty object. */
export function parseJsonc(source: string): { value: unknown } | { message: string; offset: number } {
  const errors: ParseError[] = [];
  const value: unknown = parse(source, errors, OPTIONS);
  if (errors.length === 0) return { value: value === undefined ? {} : value };
  const [{ error, offset }] = errors;
  return { message: `not valid JSON: ${PROBLEMS[printParseErrorCode(error)] ?? "this value is malformed"}`, offset };
}

/** Where the value under `keys` starts, or its key; failing that, the nearest value around it. */
export function locateInJsonc(source: string, keys: KeyPath, inKey: boolean): number {
  const root = parseTree(source, [], OPTIONS);
  for (let length = keys.length; root && length >= 0; length--) {
    const node = findNodeAtLocation(root, keys.slice(0, length));
    if (node) return inKey && node.parent?.type === "property" ? node.parent.offset : node.offset;
  }
  return 0;
}
