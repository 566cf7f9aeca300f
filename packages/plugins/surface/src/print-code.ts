import { type Code, fitsInBraces } from "@dotfmt/markup/components";
import { type ElixirSettings, NO_SETTINGS, quotedLineBreaks, textOf } from "@dotfmt/plugin-elixir/expression";
import { withBrackets } from "./code.ts";

/** Surface's formatter passes no options on for code in tags or in a `pre`, so this holds there in every project. */
export const USUAL_LINE_LENGTH = 98;

export const indentation = (depth: number): string => "  ".repeat(depth);

/** Indents all lines but the first, blank ones, and those that start inside a string. */
function indentCode(text: string, depth: number): string {
  if (depth === 0 || !text.includes("\n")) return text;
  const quoted = quotedLineBreaks(text);
  const lineStart = `\n${indentation(depth)}`;
  return text.replace(/\n(?!\n)/g, (lineBreak, at: number) => (quoted.has(at) ? lineBreak : lineStart));
}

/** Code is laid out as if it started at the margin, and indented afterwards. It stays as typed if braces would not hold it. */
export function printCode(
  code: Code,
  depth: number,
  elixir: ElixirSettings = NO_SETTINGS,
  lineLength: number = USUAL_LINE_LENGTH,
): string {
  const text = textOf(code, elixir, lineLength);
  return fitsInBraces(text) ? indentCode(text, depth) : code.text;
}

export function printCodeInTag(code: Code, depth: number): string {
  const list = withBrackets(code);
  const text = printCode(list, depth);
  if (list === code) return text;
  // A comment can move out of the list, and then there is no bracket to take off.
  return text.startsWith("[") && text.endsWith("]") ? text.slice(1, -1) : code.text;
}
