import { endOfLine } from "@dotfmt/text/spans";
import type { Dialect, Literal } from "./dialects.ts";

// Nothing here fails: a literal that is never closed lasts to the end of the text.

export function isWordCode(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f || code >= 0xc0;
}

export function wordEnd(source: string, start: number): number {
  let at = start;
  while (isWordCode(source.charCodeAt(at))) at++;
  return at;
}

function literalAt(source: string, at: number, { literals }: Dialect): Literal | undefined {
  for (const literal of literals) {
    if (source.startsWith(literal.open, at)) return literal;
  }
  return undefined;
}

/** Holes and the literals in them nest on a stack, where undefined stands for code between braces. */
function delimitedEnd(source: string, start: number, outermost: Literal, dialect: Dialect): number {
  const open: (Literal | undefined)[] = [outermost];
  let at = start + outermost.open.length;
  while (open.length > 0 && at < source.length) {
    const literal = open[open.length - 1];
    if (!literal) {
      const inner = literalAt(source, at, dialect);
      if (inner || source[at] === "{") open.push(inner);
      else if (source[at] === "}") open.pop();
      at += inner?.open.length ?? 1;
    } else if (source.startsWith(literal.close, at)) {
      open.pop();
      at += literal.close.length;
    } else if (literal.oneLine && source[at] === "\n") {
      open.pop();
    } else if (literal.hole && source.startsWith(literal.hole, at)) {
      open.push(undefined);
      at += literal.hole.length;
    } else {
      at += literal.hasEscapes && source[at] === "\\" ? 2 : 1;
    }
  }
  return Math.min(at, source.length);
}

/** The end of the first line after `start` that begins with `mark`, or with `toMarkEnd` the end of that mark. */
function closingLineEnd(source: string, start: number, mark: string, toMarkEnd: boolean): number {
  for (let at = endOfLine(source, start); at < source.length; at = endOfLine(source, at)) {
    for (at++; source[at] === " " || source[at] === "\t";) at++;
    if (!source.startsWith(mark, at)) continue;
    if (toMarkEnd) return at + mark.length;
    if (!isWordCode(source.charCodeAt(at + mark.length))) return endOfLine(source, at);
  }
  return source.length;
}

/** A heredoc of Erlang or Elixir: three quotes or more, alone at the end of their line. */
function tripleQuotedEnd(source: string, start: number): number | undefined {
  if (!source.startsWith('"""', start) && !source.startsWith("'''", start)) return undefined;
  // A long run of quotes is measured at its start, not again for each empty string in it.
  if (source.endsWith(source.slice(start, start + 3), start)) return undefined;
  let at = start;
  while (source[at] === source[start]) at++;
  const quotes = source.slice(start, at);
  while (source[at] === " " || source[at] === "\t" || source[at] === "\r") at++;
  return source[at] === "\n" ? closingLineEnd(source, at, quotes, true) : undefined;
}

const SIGIL_OPENERS = "([{</|'\"`#";
const SIGIL_CLOSERS = ")]}>/|'\"`#";

function sigilEnd(source: string, start: number, dialect: Dialect): number | undefined {
  const opener = wordEnd(source, start + 1);
  const delimiter = opener < source.length ? SIGIL_OPENERS.indexOf(source[opener]) : -1;
  if (delimiter === -1) return undefined;
  const name = source.slice(start + 1, opener);
  const { hole } = dialect.literals[0];
  const isVerbatim = name !== name.toLowerCase();
  // Elixir, which has holes, lets a backslash escape the closer even in a verbatim sigil. Erlang does not.
  const hasEscapes = !isVerbatim || hole !== undefined;
  const literal = {
    open: source[opener],
    close: SIGIL_CLOSERS[delimiter],
    hasEscapes,
    hole: isVerbatim ? undefined : hole,
  };
  return tripleQuotedEnd(source, opener) ?? delimitedEnd(source, opener, literal, dialect);
}

function hereDocumentEnd(source: string, start: number): number | undefined {
  let at = start + 2;
  if (source[at] === "-" || source[at] === "~") at++;
  if (source[at] === "'" || source[at] === '"') at++;
  const mark = source.slice(at, wordEnd(source, at));
  return /^[A-Z_]/.test(mark) ? closingLineEnd(source, at, mark, false) : undefined;
}

const REGULAR_EXPRESSION: Literal = { open: "/", close: "/", hasEscapes: true, oneLine: true };

function characterEnd(source: string, start: number): number {
  const escape = source.startsWith("\\^", start + 1) ? 2 : source[start + 1] === "\\" ? 1 : 0;
  return Math.min(start + 2 + escape, source.length);
}

/** Where the literal that starts at `start` ends, if one starts there. */
export function literalEnd(source: string, start: number, dialect: Dialect): number | undefined {
  const character = source[start];
  const followsWord = isWordCode(source.charCodeAt(start - 1));
  // In Elixir a name may end in the mark.
  if (character === dialect.characterMark && !(followsWord && character === "?")) return characterEnd(source, start);
  if (dialect.hasSigils) {
    const end = character === "~" ? sigilEnd(source, start, dialect) : tripleQuotedEnd(source, start);
    if (end !== undefined) return end;
  }
  const literal = literalAt(source, start, dialect);
  if (literal) return delimitedEnd(source, start, literal, dialect);
  if (dialect.hasHereDocuments && source.startsWith("<<", start)) return hereDocumentEnd(source, start);
  // A division has a word before it or a space after it.
  const isPattern = character === "/" && !followsWord && !" /=".includes(source[start + 1] ?? " ");
  return dialect.hasRegularExpressions && isPattern
    ? delimitedEnd(source, start, REGULAR_EXPRESSION, dialect)
    : undefined;
}
