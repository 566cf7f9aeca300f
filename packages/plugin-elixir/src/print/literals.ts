import { concat, type Doc, forceBreak, hardLine, nest, text, unlimited } from "@dotfmt/plugin";
import { type Expr, Kind, NO_LINE, plainTextOf } from "../syntax/ast.ts";
import { closerOf, escapeCloser, isHeredoc } from "../syntax/quotes.ts";
import { printStatements } from "./expression.ts";
import { isBareAtom, isBareCallName } from "./names.ts";
import { bracket } from "./pieces.ts";
import type { Printer } from "./printer.ts";

const LINE_AT_MARGIN = nest(hardLine, "margin");
const OPEN_INTERPOLATION = text("#{");
const CLOSE_INTERPOLATION = text("}");

function withSeparators(digits: string): string {
  if (digits.length < 6 || digits.includes("_")) return digits;
  let result = digits.slice(0, digits.length % 3 || 3);
  for (let at = result.length; at < digits.length; at += 3) result += `_${digits.slice(at, at + 3)}`;
  return result;
}

export function spellNumber(typed: string): string {
  if (typed.length < 3 || typed[0] === "?" || typed[1] === "b" || typed[1] === "o") return typed;
  if (typed[1] === "x") return `0x${typed.slice(2).toUpperCase()}`;
  const point = typed.indexOf(".");
  return point === -1
    ? withSeparators(typed)
    : withSeparators(typed.slice(0, point)) + typed.slice(point).toLowerCase();
}

const inQuotes = (name: string): string => `"${escapeCloser(name, '"')}"`;

/** An unquoted name needs quotes only where it is deprecated, or the name of a module. */
const needsQuotes = (name: string): boolean =>
  name === "Elixir" || name === "::" || name === "^^^" || name === "~~~" || name === "<|>";

export function spellAtom(name: string): string {
  if (name === "true" || name === "false" || name === "nil") return name;
  return needsQuotes(name) ? `:"${name}"` : ":" + name;
}

export const spellKey = (name: string): string => (needsQuotes(name) ? `"${name}":` : name + ":");

/** In quotes, backslashes are escapes, so `:"\\"` is not `:\\`. */
const canUnquote = (name: string | undefined): name is string =>
  name !== undefined && !name.includes("\\") && isBareAtom(name);

export function printKey(printer: Printer, key: Expr): Doc {
  if (key.kind === Kind.Key) return text(spellKey(key.text));
  const name = plainTextOf(key);
  if (name === undefined) return printParts(printer, key.items, '"', '"', '":');
  return text(canUnquote(name) ? `${name}:` : `${inQuotes(name)}:`);
}

export function spellCallName(call: Expr): string {
  return call.delimiter === "" || (!call.text.includes("\\") && isBareCallName(call.text))
    ? call.text
    : inQuotes(call.text);
}

function printInterpolation(printer: Printer, interpolation: Expr): Doc {
  const { keepsNewlines } = printer;
  printer.keepsNewlines = false;
  const body = printStatements(printer, interpolation.head as Expr, NO_LINE, 0);
  printer.keepsNewlines = keepsNewlines;
  return unlimited(bracket(OPEN_INTERPOLATION, body, CLOSE_INTERPOLATION));
}

function addLines(docs: Doc[], content: string, lineBreak: Doc): void {
  let start = 0;
  for (let end = content.indexOf("\n"); end !== -1; end = content.indexOf("\n", start)) {
    docs.push(text(content.slice(start, end)), content.startsWith("\r\n", end + 1) ? LINE_AT_MARGIN : lineBreak);
    start = end + 1;
  }
  docs.push(text(content.slice(start)));
}

function printParts(printer: Printer, parts: readonly Expr[], opening: string, closer: string, closing: string): Doc {
  const heredoc = isHeredoc(closer);
  const docs = heredoc
    ? [text(opening), parts[0]?.text.startsWith("\r\n") ? LINE_AT_MARGIN : hardLine]
    : [text(opening)];
  for (const part of parts) {
    if (part.kind === Kind.Interpolation) docs.push(printInterpolation(printer, part));
    else addLines(docs, escapeCloser(part.text, closer), heredoc ? hardLine : LINE_AT_MARGIN);
  }
  docs.push(text(closing));
  return heredoc ? forceBreak(concat(docs)) : concat(docs);
}

/** A string, charlist, sigil or quoted atom. */
export function printQuoted(printer: Printer, quoted: Expr): Doc {
  const { kind, items, delimiter } = quoted;
  const plain = plainTextOf(quoted);
  if (kind === Kind.QuotedAtom) {
    if (plain === undefined) return printParts(printer, items, ':"', '"', '"');
    return text(canUnquote(plain) ? spellAtom(plain) : `:${inQuotes(plain)}`);
  }
  if (kind !== Kind.Sigil) {
    if (plain === undefined || isHeredoc(delimiter) || plain.includes("\n"))
      return printParts(printer, items, delimiter, delimiter, delimiter);
    return text(delimiter + escapeCloser(plain, delimiter) + delimiter);
  }
  const formatted = printer.sigilTexts?.get(quoted);
  const parts = formatted === undefined ? items : [quoted.with({ kind: Kind.Text, text: formatted })];
  const closer = closerOf(delimiter);
  return printParts(printer, parts, `~${quoted.text}${delimiter}`, closer, closer + quoted.modifiers);
}
