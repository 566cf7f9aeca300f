import { columnCount, type Context } from "@dotfmt/plugin";
import type { Dialect } from "../dialect.ts";
import { holdsTags } from "../tag-regions.ts";
import { codeOfResult, type CodeValue, isKnownLanguage, type Line, linesOf, readCodeValue } from "./code-value.ts";
import { encode } from "./references.ts";
import type { QuotedValue } from "./value.ts";

/** Formatted code, ready to stand between the quotes. */
export interface FormattedCode {
  readonly lines: readonly Line[];
  /** Whether it starts and ends beside the quotes. Otherwise those get lines of their own. */
  readonly hugs: boolean;
}

const SHORTEST_LINE = 40;

/** Plain statements that were typed on one line stay there while they fit. */
function joinStatements(code: string, typed: string, room: number): string {
  const lines = code.split("\n");
  const joined = lines.join(" ");
  const isPlain = lines.slice(0, -1).every((line) => line.endsWith(";")) && !code.includes("//") && !/\n\s/.test(code);
  return isPlain && !typed.includes("\n") && columnCount(joined) <= room ? joined : code;
}

/** As an object or a call does, whose first line opens the bracket that its last line closes. */
function isBracketed(lines: readonly Line[]): boolean {
  const isInside = ({ text, isLiteral }: Line): boolean => isLiteral || !/^[^\s)\]}]/.test(text);
  return /[([{]$/.test(lines[0].text) && /^[)\]}]/.test(lines[lines.length - 1].text) && lines.slice(1).every(isInside);
}

/** Whether a new value is read just as the old one was, apart from its code. */
function isReadAlike(before: CodeValue, after: CodeValue | undefined): boolean {
  return after?.lead === before.lead && after.isWrapped === before.isWrapped && after.signs === before.signs;
}

/** Has a plugin format a value without template tags, for an attribute at `indent`. Undefined: it stays as typed. */
export async function formatCode(
  { name, opening, quote, stretches: [{ text: typed, offset }] }: QuotedValue,
  sigil: string,
  indent: number,
  dialect: Dialect,
  context: Context,
): Promise<FormattedCode | undefined> {
  const value = readCodeValue(name, typed, sigil);
  if (!value) return undefined;
  const { lead, program, decoded } = value;
  const lineLength = Math.max(SHORTEST_LINE, context.lineLength - indent - opening.length - lead.length - quote.length);
  const modifiers = quote === '"' ? "double-quoted" : "single-quoted";
  const result = await context.embed({ sigil, text: program, offset, lineLength, modifiers, onError: "note" });
  const code = result && codeOfResult(result, value, sigil);
  if (!code || (code.includes("\n") && !isKnownLanguage(sigil))) return undefined;

  const whole = lead + joinStatements(code, typed, lineLength);
  const text = encode(whole, quote, decoded);
  if (text === undefined || holdsTags(dialect, `${opening}${text}${quote}\n${text}`)) return undefined;
  if (!isReadAlike(value, readCodeValue(name, text, sigil))) return undefined;
  const literal = linesOf(whole, sigil).map((line) => line.isLiteral);
  const lines = text.split("\n").map((line, at) => ({ text: line, isLiteral: literal[at] }));
  // A framework puts its own code after the value, which a comment on the last line would swallow.
  const mayEndInComment = lines[lines.length - 1].text.includes("//") && /\n\s*$/.test(typed);
  return { lines, hugs: !mayEndInComment && (lines.length === 1 || isBracketed(lines)) };
}
