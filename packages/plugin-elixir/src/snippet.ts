import { type Node, SourceError } from "@dotfmt/plugin";
import { structureOf } from "./structure.ts";
import { Kind, plainTextOf, type Program } from "./syntax/ast.ts";
import { Lexer } from "./syntax/lexer.ts";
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

// The same few expressions recur in a template, in each pass over it, and in its check.
const MOST_REMEMBERED = 4096;
const parses = new Map<string, Program | SourceError>();

function parseOnce({ text }: Snippet): Program | SourceError {
  let result = parses.get(text);
  if (result === undefined) {
    if (parses.size >= MOST_REMEMBERED) parses.clear();
    parses.set(text, (result = attempt(parse, text)));
  }
  return result;
}

/** Parses any number of expressions, and throws a `SourceError`. */
export function programOf(snippet: Snippet): Program {
  const result = parseOnce(snippet);
  if (result instanceof SourceError) throw inTemplate(snippet, result);
  return result;
}

/** Where in the template the snippet stops being Elixir, if it does. */
export function syntaxErrorAt(snippet: Snippet): number | undefined {
  const result = parseOnce(snippet);
  return result instanceof SourceError ? snippet.offset + result.offset : undefined;
}

export const isValid = (snippet: Snippet): boolean => syntaxErrorAt(snippet) === undefined;

/** What stands between the quotes, where the snippet is one string without interpolation and nothing else. */
export function plainStringOf(snippet: Snippet): string | undefined {
  if (!snippet.text.includes('"') || !isValid(snippet)) return undefined;
  const { body, comments } = programOf(snippet);
  return body.kind === Kind.String && body.delimiter === '"' && comments.length === 0 ? plainTextOf(body) : undefined;
}

function shift(node: Node, by: number): Node {
  const { type, value, children, offset = 0, sigil } = node;
  return { type, value, children: children?.map((child) => shift(child, by)), offset: offset + by, sigil };
}

/** Code that does not parse has to stay as typed. */
export function structureOfSnippet(snippet: Snippet): Node {
  const { text, offset } = snippet;
  return isValid(snippet)
    ? shift(structureOf(programOf(snippet)), offset)
    : { type: "code", value: text.trim(), offset };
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
  const lexer = new Lexer(text);
  let depth = 0;
  let lowest = 0;
  let last = Token.Space;
  for (let token = lexer.next(); token !== Token.EndOfFile; token = lexer.next()) {
    if (token === Token.Do || token === Token.Fn) depth++;
    else if (token === Token.End) lowest = Math.min(lowest, --depth);
    if (token > Token.Comment) last = token;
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
  const lexer = new Lexer(text);
  const delimiters: string[] = [];
  for (let token = lexer.next(); token !== Token.EndOfFile; token = lexer.next()) {
    if (token === Token.OpenQuote) delimiters.push(lexer.text);
    else if (token === Token.CloseQuote) delimiters.pop();
    else if (token === Token.QuotedText && delimiters.at(-1)?.length !== 3) {
      for (let at = lexer.start; at < lexer.end; at++) if (text[at] === "\n") found.add(at);
    }
  }
  return found;
}
