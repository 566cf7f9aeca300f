import { Sign } from "@dotfmt/plugin/layout";
import { Char } from "@dotfmt/text";
import { type Expr, isEmptyBlock, Kind, makeExpr, NO_LINE, plainTextOf } from "../syntax/ast.ts";
import { closerOf, escapeCloser, isHeredoc } from "../syntax/quotes.ts";
import { printStatements } from "./expression.ts";
import { isBareAtom, isBareCallName } from "./names.ts";
import { closeBracket, openBracket } from "./pieces.ts";
import type { Printer } from "./printer.ts";

function withSeparators(digits: string): string {
  if (digits.length < 6 || digits.includes("_")) return digits;
  let result = digits.slice(0, digits.length % 3 || 3);
  for (let at = result.length; at < digits.length; at += 3) result += `_${digits.slice(at, at + 3)}`;
  return result;
}

function spellNumber(typed: string): string {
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

function spellAtom(name: string): string {
  if (name === "true" || name === "false" || name === "nil") return name;
  return needsQuotes(name) ? `:"${name}"` : ":" + name;
}

function spellLeaf({ kind, text }: Expr): string {
  if (kind === Kind.Number) return spellNumber(text);
  if (kind === Kind.Atom) return spellAtom(text);
  if (kind === Kind.Key) return needsQuotes(text) ? `"${text}":` : `${text}:`;
  return kind === Kind.CaptureArgument ? `&${text}` : text;
}

/** A variable, number, atom, capture argument or unquoted key. */
export function printLeaf(printer: Printer, leaf: Expr): void {
  const { plainEnd } = leaf;
  if (plainEnd > 0) printer.copy(leaf.offset, plainEnd);
  else printer.writeText(spellLeaf(leaf));
}

/** In quotes, backslashes are escapes, so `:"\\"` is not `:\\`. */
const canUnquote = (name: string | undefined): name is string =>
  name !== undefined && !name.includes("\\") && isBareAtom(name);

export function printKey(printer: Printer, key: Expr): void {
  if (key.kind === Kind.Key) return printLeaf(printer, key);
  const name = plainTextOf(key);
  if (name === undefined) printParts(printer, key.items, '"', '"', '":');
  else printer.writeText(canUnquote(name) ? `${name}:` : `${inQuotes(name)}:`);
}

/** The dot and name of a remote call. */
export function printCallName(printer: Printer, call: Expr): void {
  const { plainEnd, text } = call;
  if (plainEnd > 0) {
    printer.writeChar(Char.Dot);
    printer.copy(call.offset, plainEnd);
  } else {
    const isBare = call.delimiter === "" || (!text.includes("\\") && isBareCallName(text));
    printer.writeText(`.${isBare ? text : inQuotes(text)}`);
  }
}

function printInterpolation(printer: Printer, body: Expr): void {
  if (isEmptyBlock(body)) return printer.write("#{}");
  const { keepsNewlines } = printer;
  printer.keepsNewlines = false;
  const unlimited = printer.mark(Sign.Unlimited);
  const bracket = openBracket(printer, "#{");
  printStatements(printer, body, NO_LINE, 0);
  closeBracket(printer, bracket, "}");
  printer.endUnlimited(unlimited);
  printer.keepsNewlines = keepsNewlines;
}

function printLines(printer: Printer, content: string, lineBreak: Sign): void {
  const lines = content.split("\n");
  printer.writeText(lines[0]);
  for (let index = 1; index < lines.length; index++) {
    const line = lines[index];
    printer.mark(line === "\r" && index + 1 < lines.length ? Sign.LineAtMargin : lineBreak);
    printer.writeText(line);
  }
}

function printParts(printer: Printer, parts: readonly Expr[], opening: string, closer: string, closing: string): void {
  const heredoc = isHeredoc(closer);
  if (heredoc) printer.mark(Sign.ForceBreak);
  printer.writeText(opening);
  if (heredoc && parts.length === 1 && !parts[0].text.includes("\r") && parts[0].text.endsWith("\n")) {
    printer.writeLines(escapeCloser(parts[0].text, closer));
    return printer.writeText(closing);
  }
  if (heredoc) printer.mark(parts.length > 0 && parts[0].text.startsWith("\r\n") ? Sign.LineAtMargin : Sign.HardLine);
  for (let index = 0; index < parts.length; index++) {
    const { head, text } = parts[index];
    if (head !== undefined) printInterpolation(printer, head);
    else printLines(printer, escapeCloser(text, closer), heredoc ? Sign.HardLine : Sign.LineAtMargin);
  }
  printer.writeText(closing);
}

/** A string, charlist, sigil or quoted atom. */
export function printQuoted(printer: Printer, quoted: Expr): void {
  const { kind, items, delimiter, plainEnd } = quoted;
  if (plainEnd > 0) return printer.copy(quoted.offset, plainEnd);
  const plain = plainTextOf(quoted);
  if (kind === Kind.QuotedAtom) {
    if (plain === undefined) printParts(printer, items, ':"', '"', '"');
    else printer.writeText(canUnquote(plain) ? spellAtom(plain) : `:${inQuotes(plain)}`);
  } else if (kind === Kind.Sigil) {
    const formatted = printer.sigilTexts?.get(quoted);
    const parts = formatted === undefined ? items : [makeExpr(Kind.Text, quoted.offset, 0, formatted)];
    const closer = closerOf(delimiter);
    printParts(printer, parts, `~${quoted.text}${delimiter}`, closer, closer + quoted.modifiers);
  } else if (plain === undefined || isHeredoc(delimiter) || plain.includes("\n")) {
    printParts(printer, items, delimiter, delimiter, delimiter);
  } else {
    printer.writeText(delimiter + escapeCloser(plain, delimiter) + delimiter);
  }
}
