import { type Doc, type Node, SourceError, text as plainText } from "@dotfmt/plugin";
import { rememberRecent } from "@dotfmt/text";
import { toDocument } from "./layout/to-document.ts";
import { printProgram } from "./print/expression.ts";
import type { Style } from "./print/printer.ts";
import { render } from "./render.ts";
import { structureOf } from "./structure.ts";
import { type Expr, isKeywordList, isModule, isUnary, Kind, plainTextOf, type Program } from "./syntax/ast.ts";
import { Cursor } from "./syntax/cursor.ts";
import { parse } from "./syntax/parse-statements.ts";
import { Token } from "./syntax/token.ts";

/** Elixir that stands at `offset` in a template. Errors and structures point into the template. */
export interface Snippet {
  readonly text: string;
  readonly offset: number;
}

const inTemplate = (snippet: Snippet, error: SourceError): SourceError =>
  new SourceError(error.message, snippet.offset + error.offset);

function attempt<Result>(read: (text: string) => Result, text: string): Result | SourceError {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

/** What a parse says of a snippet. It is noted before a printer gets the tree, since the check relies on it too. */
interface Facts {
  readonly plainString: string | undefined;
  readonly isTrue: boolean;
  readonly isListOfSeveral: boolean;
}

const NO_FACTS: Facts = { plainString: undefined, isTrue: false, isListOfSeveral: false };

function factsOf({ body, comments }: Program): Facts {
  const isAlone = comments.length === 0;
  return {
    plainString: isAlone && body.kind === Kind.String && body.delimiter === '"' ? plainTextOf(body) : undefined,
    isTrue: isAlone && body.kind === Kind.Atom && body.text === "true",
    isListOfSeveral: body.kind === Kind.List && (body.items.length > 1 || isKeywordList(body)),
  };
}

/** What has been worked out about the text of a snippet. */
interface Reading {
  /** The tree is for printers alone. */
  readonly result: Program | SourceError;
  readonly facts: Facts;
  /** For the check alone, from a parse of its own. */
  nodes: readonly Node[] | undefined;
  doc: Doc | undefined;
  /** That of `doc`. */
  style: Style | undefined;
  printed: { readonly text: string; readonly style: Style; readonly lineLength: number } | undefined;
}

// The same few expressions recur in a template, in each pass over it, and in its check.
const MOST_REMEMBERED = 4096;

const readingOf = rememberRecent((text): Reading => {
  const result = attempt(parse, text);
  const facts = result instanceof SourceError ? NO_FACTS : factsOf(result);
  return { result, facts, nodes: undefined, doc: undefined, style: undefined, printed: undefined };
}, MOST_REMEMBERED);

/** Parses any number of expressions, and throws a `SourceError`. Printers share the tree, so the check must not read it. */
export function programOf(snippet: Snippet): Program {
  const { result } = readingOf(snippet.text);
  if (result instanceof SourceError) throw inTemplate(snippet, result);
  return result;
}

/** Where in the template the snippet stops being Elixir, if it does. */
export function syntaxErrorAt(snippet: Snippet): number | undefined {
  const { result } = readingOf(snippet.text);
  return result instanceof SourceError ? snippet.offset + result.offset : undefined;
}

export const isValid = (snippet: Snippet): boolean => syntaxErrorAt(snippet) === undefined;

/** What stands between the quotes, where the snippet is one string without interpolation and nothing else. */
export const plainStringOf = (snippet: Snippet): string | undefined =>
  snippet.text.includes('"') ? readingOf(snippet.text).facts.plainString : undefined;

/** Whether the snippet is `true` and nothing else. */
export const isTrue = (snippet: Snippet): boolean =>
  snippet.text.includes("true") && readingOf(snippet.text).facts.isTrue;

/** Whether the snippet is a list of several items, or of keywords. */
export const isListOfSeveral = (snippet: Snippet): boolean => readingOf(snippet.text).facts.isListOfSeveral;

function withoutOffsets({ type, value, children, sigil }: Node): Node {
  return { type, value, children: children?.map(withoutOffsets), offset: undefined, sigil };
}

/** A difference is placed at the snippet's start, so equal snippets share one tree. Broken code has to stay as typed. */
export function structureOfSnippet(snippet: Snippet): Node {
  const { text, offset } = snippet;
  const reading = readingOf(snippet.text);
  if (reading.result instanceof SourceError) return { type: "code", value: text.trim(), offset };
  reading.nodes ??= structureOf(parse(text)).children?.map(withoutOffsets);
  return { type: "program", value: undefined, children: reading.nodes, offset, sigil: undefined };
}

/** The snippet's document, to be printed with the `elixir` fit rule, as `Code.quoted_to_algebra` gives it. */
export function documentOf(snippet: Snippet, style: Style): Doc {
  const reading = readingOf(snippet.text);
  if (reading.doc === undefined || reading.style !== style) {
    const program = programOf(snippet);
    const path = pathOf(program);
    reading.doc = path === undefined ? toDocument(printProgram(program, style)) : plainText(path);
    reading.style = style;
  }
  return reading.doc;
}

/** The text that one call of `Code.format_string!` gives: no final newline, and no second pass. */
export function textOf(snippet: Snippet, style: Style, lineLength: number): string {
  const reading = readingOf(snippet.text);
  if (reading.printed?.style !== style || reading.printed.lineLength !== lineLength) {
    const program = programOf(snippet);
    reading.printed = { text: pathOf(program) ?? render(program, style, lineLength), style, lineLength };
  }
  return reading.printed.text;
}

const pathOf = ({ body, comments }: Program): string | undefined =>
  comments.length === 0 ? spellPath(body) : undefined;

/** `a`, `@a` or `@a.b.c`: most of the code in a template, and with no place to break. */
function spellPath(expr: Expr): string | undefined {
  if (expr.kind === Kind.Variable) return expr.text;
  if (isUnary(expr, "@")) return expr.items[0].kind === Kind.Variable ? `@${expr.items[0].text}` : undefined;
  const isField =
    expr.kind === Kind.RemoteCall && expr.items.length === 0 && expr.closeLine === 0 && expr.delimiter === "";
  const receiver = isField && expr.head && !isModule(expr.head) ? spellPath(expr.head) : undefined;
  return receiver && `${receiver}.${expr.text}`;
}

/** What a piece of a block, such as `if a do` or `end, fn b ->`, does to the blocks around it. */
export interface Fragment {
  /** Whether it ends a block that started before it. */
  readonly closes: boolean;
  /** Whether it leaves a block of its own open. */
  readonly opens: boolean;
  /** Whether it ends in `->`, or in a word such as `else`. */
  readonly awaitsBody: boolean;
}

function scanFragment(text: string): Fragment {
  const cursor = new Cursor(text);
  let depth = 0;
  let lowest = 0;
  let last = Token.EndOfFile;
  for (; cursor.token !== Token.EndOfFile; cursor.advance()) {
    const { token } = cursor;
    if (token === Token.Do || token === Token.Fn) depth++;
    else if (token === Token.End) lowest = Math.min(lowest, --depth);
    last = token;
  }
  return { closes: lowest < 0, opens: depth > lowest, awaitsBody: last === Token.Arrow || last === Token.Section };
}

export function readFragment(snippet: Snippet): Fragment {
  const result = attempt(scanFragment, snippet.text);
  if (result instanceof SourceError) throw inTemplate(snippet, result);
  return result;
}

/** The offsets of the line breaks inside quotes, after which indentation is text. A heredoc's lines move together. */
export function quotedLineBreaks(text: string): Set<number> {
  const found = new Set<number>();
  if (!text.includes("\n")) return found;
  const cursor = new Cursor(text);
  const delimiters: string[] = [];
  for (; cursor.token !== Token.EndOfFile; cursor.advance()) {
    const { token } = cursor;
    if (token === Token.OpenQuote) delimiters.push(cursor.text);
    else if (token === Token.CloseQuote) delimiters.pop();
    else if (token === Token.QuotedText && delimiters.at(-1)?.length !== 3) {
      for (let at = cursor.offset; at < cursor.end; at++) if (text[at] === "\n") found.add(at);
    }
  }
  return found;
}
