import type { KeyPath } from "@dotfmt/core";
import {
  createScanner,
  findNodeAtLocation,
  parse,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const MOST_DEPTH = 100;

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

/** The parser recurses, so the depth is measured on the tokens first. Returns where it passes the limit. */
function findTooDeep(source: string): number | undefined {
  const scanner = createScanner(source, true);
  const closers: string[] = [];
  while (scanner.getPosition() < source.length) {
    scanner.scan();
    const first = source[scanner.getTokenOffset()];
    if (first === closers.at(-1)) closers.pop();
    else if ((first === "[" || first === "{") && closers.push(first === "[" ? "]" : "}") > MOST_DEPTH)
      return scanner.getTokenOffset();
  }
  return undefined;
}

/** Reads JSON with comments and trailing commas. An empty text is an empty object. */
export function parseJsonc(source: string): { value: unknown } | { message: string; offset: number } {
  const tooDeep = findTooDeep(source);
  if (tooDeep !== undefined) return { message: `this is nested more than ${MOST_DEPTH} deep`, offset: tooDeep };
  const errors: ParseError[] = [];
  const value: unknown = parse(source, errors, OPTIONS);
  if (errors.length === 0) return { value: value === undefined ? {} : value };
  const [{ error, offset }] = errors;
  return { message: `not valid JSON: ${PROBLEMS[printParseErrorCode(error)] ?? "this value is malformed"}`, offset };
}

/** Where the value under `keys` starts, or its key; failing that, the nearest value around it. */
export function locateInJsonc(source: string, keys: KeyPath, inKey: boolean): number {
  const tooDeep = findTooDeep(source);
  if (tooDeep !== undefined) return tooDeep;
  const root = parseTree(source, [], OPTIONS);
  for (let length = keys.length; root && length >= 0; length--) {
    const node = findNodeAtLocation(root, keys.slice(0, length));
    if (node) return inKey && node.parent?.type === "property" ? node.parent.offset : node.offset;
  }
  return 0;
}
