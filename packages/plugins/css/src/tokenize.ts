import { SourceError } from "@dotfmt/plugin";
import { endOfLine } from "@dotfmt/text/spans";

export type Syntax = "css" | "scss" | "less";

export interface Token {
  /** A `word` may start with `@`, `$` or `#`. An `interpolation` is the `#{` or `@{` that opens one. */
  readonly kind: "space" | "comment" | "string" | "url" | "number" | "word" | "interpolation" | "mark";
  readonly text: string;
  readonly offset: number;
}

const [TAB, NEWLINE, FORM_FEED, RETURN, SPACE, HYPHEN, BACKSLASH, UNDERSCORE] = [9, 10, 12, 13, 32, 45, 92, 95];

const isSpace = (code: number): boolean =>
  code === SPACE || code === NEWLINE || code === TAB || code === RETURN || code === FORM_FEED;
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => ((code | 32) >= 97 && (code | 32) <= 122) || code >= 128;
const isHex = (code: number): boolean => isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102);
const startsName = (code: number): boolean => isLetter(code) || code === UNDERSCORE || code === BACKSLASH;
const continuesName = (code: number): boolean => startsName(code) || isDigit(code) || code === HYPHEN;

function skip(source: string, from: number, matches: (code: number) => boolean): number {
  let index = from;
  while (matches(source.charCodeAt(index))) index++;
  return index;
}

function endOfName(source: string, from: number): number {
  let index = from;
  while (continuesName(source.charCodeAt(index))) {
    if (source.charCodeAt(index++) !== BACKSLASH) continue;
    const hexStart = index;
    while (index < hexStart + 6 && isHex(source.charCodeAt(index))) index++;
    // One space after a hexadecimal escape belongs to it.
    if (index === hexStart || source.charCodeAt(index) === SPACE) index++;
  }
  return Math.min(index, source.length);
}

function endOfNumber(source: string, from: number): number {
  let index = skip(source, from, isDigit);
  if (source[index] === "." && isDigit(source.charCodeAt(index + 1))) index = skip(source, index + 1, isDigit);
  const exponent = index + (source[index + 1] === "-" || source[index + 1] === "+" ? 2 : 1);
  if ((source[index] === "e" || source[index] === "E") && isDigit(source.charCodeAt(exponent))) {
    index = skip(source, exponent, isDigit);
  }
  if (source[index] === "%") return index + 1;
  return startsName(source.charCodeAt(index)) ? endOfName(source, index) : index;
}

function endOfString(source: string, from: number, syntax: Syntax): number {
  // In SCSS a string may hold an interpolation, and that other strings.
  const closers = [source[from]];
  for (let index = from + 1; index < source.length; index++) {
    const character = source[index];
    const closer = closers[closers.length - 1];
    if (character === "\\") index++;
    else if (character === closer) closers.pop();
    else if (syntax === "scss" && character === "#" && source[index + 1] === "{") closers.push("}");
    else if (closer === "}" && (character === '"' || character === "'")) closers.push(character);
    if (closers.length === 0) return index + 1;
  }
  throw new SourceError("this string is never closed", from);
}

/** The end of an unquoted `url(…)` whose text starts at `from`, or undefined if it holds a string or a call. */
function endOfUrl(source: string, from: number): number | undefined {
  for (let index = from; index < source.length; index++) {
    const character = source[index];
    if (character === "\\") index++;
    else if (character === ")") return index + 1;
    else if (character === "(" || character === '"' || character === "'") break;
  }
  return undefined;
}

function scan(source: string, start: number, syntax: Syntax): [Token["kind"], number] {
  const code = source.charCodeAt(start);
  const nextCode = source.charCodeAt(start + 1);
  const character = source[start];
  const next = source[start + 1];
  if (isSpace(code)) return ["space", skip(source, start, isSpace)];
  if (character === "/" && next === "*") {
    const close = source.indexOf("*/", start + 2);
    if (close === -1) throw new SourceError("this comment is never closed", start);
    return ["comment", close + 2];
  }
  if (character === "/" && next === "/" && syntax !== "css") return ["comment", endOfLine(source, start)];
  if (character === '"' || character === "'" || (character === "`" && syntax === "less")) {
    return ["string", endOfString(source, start, syntax)];
  }
  if (character === "<" && source.startsWith("<!--", start)) return ["mark", start + 4];
  if (nextCode === HYPHEN && source.startsWith("-->", start)) return ["mark", start + 3];
  if (isDigit(code) || (character === "." && isDigit(nextCode))) return ["number", endOfNumber(source, start)];
  if (next === "{" && character === (syntax === "less" ? "@" : "#")) return ["interpolation", start + 2];
  if ("@$#".includes(character) && continuesName(nextCode)) return ["word", endOfName(source, start + 1)];
  if (!startsName(code) && !(code === HYPHEN && (startsName(nextCode) || nextCode === HYPHEN)))
    return ["mark", start + 1];

  const end = endOfName(source, start);
  const isUrl = source[end] === "(" && /^url(?:-prefix)?$/i.test(source.slice(start, end));
  const urlEnd = isUrl ? endOfUrl(source, end + 1) : undefined;
  return urlEnd === undefined ? ["word", end] : ["url", urlEnd];
}

/** Splits a style sheet as CSS Syntax Level 3 does, but that a sign is a token of its own. Nothing is dropped. */
export function tokenize(source: string, syntax: Syntax): Token[] {
  const tokens: Token[] = [];
  for (let offset = 0; offset < source.length;) {
    const [kind, end] = scan(source, offset, syntax);
    tokens.push({ kind, text: source.slice(offset, end), offset });
    offset = end;
  }
  return tokens;
}
