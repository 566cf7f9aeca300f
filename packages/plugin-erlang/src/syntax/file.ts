import { readForm } from "./forms.ts";
import { blanksEnd } from "./literals.ts";
import { Reader, Unparsable } from "./reader.ts";
import type { Comment } from "./scanner.ts";
import { Token } from "./token-kinds.ts";
import type { Syntax } from "./tree.ts";

/** All up to a full stop: the comments above, the code, and a comment on the stop's line. */
export interface Form {
  /** Undefined where the form has no code, as for the comments at the end of a file. */
  readonly tree: Syntax | undefined;
  readonly problem: Unparsable | undefined;
  readonly comments: readonly Comment[];
  readonly hasStop: boolean;
  /** The extent, comments included. */
  readonly offset: number;
  readonly end: number;
  readonly line: number;
  readonly endLine: number;
  /** Where the code starts. */
  readonly codeOffset: number;
  readonly codeLine: number;
}

/** Where the line ends, if it has only blanks from `start` on. Else `start`. */
function blankRestEnd(source: string, start: number): number {
  const end = blanksEnd(source, start);
  return source[end] === "\n" ? end : start;
}

function nextForm(reader: Reader): Form {
  const { offset: codeOffset, line: codeLine } = reader;
  const hasCode = !reader.at(Token.EndOfText);
  reader.terms = 0;
  const result = hasCode ? readForm(reader) : undefined;
  while (!reader.at(Token.Stop) && !reader.at(Token.EndOfText)) reader.advance();
  const hasStop = reader.accept(Token.Stop);

  // Reading past the stop has also collected the comments above the next form.
  const { comments, previousEnd, previousLine } = reader;
  let own = comments.length;
  while (hasStop && own > 0 && comments[own - 1].line > previousLine) own--;
  reader.comments = comments.splice(own);

  const first = comments.at(0);
  const last = comments.at(-1);
  return {
    tree: result instanceof Unparsable ? undefined : result,
    problem: result instanceof Unparsable ? result : undefined,
    comments,
    hasStop,
    offset: Math.min(codeOffset, first?.offset ?? codeOffset),
    end: Math.max(blankRestEnd(reader.source, previousEnd), last?.end ?? 0),
    line: Math.min(codeLine, first?.line ?? codeLine),
    endLine: Math.max(previousLine, last?.endLine ?? 0),
    codeOffset,
    codeLine,
  };
}

/** An escript's first line. */
export const shebangOf = (source: string): string | undefined =>
  source.startsWith("#!") ? source.split("\n", 1)[0] : undefined;

/**
 * Parses one form at a time, so that a caller can let go of each tree before the next is built.
 * Throws a `SourceError` for a literal that never ends, and past the nesting limit.
 */
export function* readForms(source: string): Generator<Form, undefined> {
  const reader = new Reader(source);
  reader.seek(shebangOf(source)?.length ?? 0, 0);
  while (!reader.at(Token.EndOfText) || reader.comments.length > 0) yield nextForm(reader);
}
