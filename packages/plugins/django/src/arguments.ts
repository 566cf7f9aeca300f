import { isSpace, skipSpace } from "@dotfmt/markup";
import { Char } from "@dotfmt/text";

/** The index after the string that starts at `start`, or -1 where it is never closed. */
function endOfString(code: string, start: number): number {
  for (let at = start + 1; at < code.length; at++) {
    if (code[at] === "\\") at++;
    else if (code[at] === code[start]) return at + 1;
  }
  return -1;
}

/** Splits at whitespace outside strings, as Django does. Undefined where a quote is left open. */
export function splitArguments(code: string): string[] | undefined {
  const words: string[] = [];
  for (let start = skipSpace(code, 0); start < code.length;) {
    let end = start;
    while (end < code.length) {
      const char = code.charCodeAt(end);
      if (char <= Char.SingleQuote && isSpace(char)) break;
      end = char === Char.DoubleQuote || char === Char.SingleQuote ? endOfString(code, end) : end + 1;
      if (end === -1) return undefined;
    }
    words.push(code.slice(start, end));
    start = skipSpace(code, end);
  }
  return words;
}

/** The patterns for a variable and for a filter after it, given what a word is made of. */
function patternsFor(word: string): { readonly head: RegExp; readonly filter: RegExp } {
  const value = String.raw`(?:_\()?(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\)?|[-+]?[${word}.]+`;
  return {
    head: new RegExp(value, "uy"),
    filter: new RegExp(String.raw`[ \t]*\|[ \t]*([${word}]+(?::(?:${value}))?)`, "uy"),
  };
}

const ASCII_PATTERNS = patternsFor(String.raw`\w`);
// These take milliseconds to make.
let unicodePatterns: typeof ASCII_PATTERNS | undefined;

// The patterns above keep a little state for each character of a string.
const LONGEST_EXPRESSION = 10_000;

/** A variable and its filters, each with its argument. Undefined for whatever Django would not read as that. */
export function splitFilters(expression: string): string[] | undefined {
  if (expression.length > LONGEST_EXPRESSION) return undefined;
  const { head, filter } = /[\x80-\uffff]/.test(expression)
    ? (unicodePatterns ??= patternsFor(String.raw`\p{L}\p{N}_`))
    : ASCII_PATTERNS;
  head.lastIndex = 0;
  const variable = head.exec(expression);
  if (!variable) return undefined;
  const parts = [variable[0]];
  for (filter.lastIndex = head.lastIndex; filter.lastIndex < expression.length;) {
    const found = filter.exec(expression);
    if (!found) return undefined;
    parts.push(found[1]);
  }
  return parts;
}

const INTRODUCES_ASSIGNMENTS = new Set(["with", "count"]);

/** Rewrites `a as b and c as d` as `b=a d=c`, wherever it follows `with` or `count`. */
export function withModernAssignments(words: readonly string[]): string[] {
  const result: string[] = [];
  let isAssigning = false;
  for (let index = 0; index < words.length; index++) {
    if (
      isAssigning &&
      words[index + 1] === "as" &&
      /^\w+$/.test(words[index + 2] ?? "") &&
      !/^\w+=/.test(words[index])
    ) {
      result.push(`${words[index + 2]}=${words[index]}`);
      isAssigning = words[index + 3] === "and" && index + 4 < words.length;
      index += isAssigning ? 3 : 2;
    } else {
      result.push(words[index]);
      isAssigning = INTRODUCES_ASSIGNMENTS.has(words[index]);
    }
  }
  return result;
}
