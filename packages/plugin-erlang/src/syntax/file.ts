import { readForm } from "./forms.ts";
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

export interface ParsedFile {
  readonly source: string;
  /** An escript's first line. */
  readonly shebang: string | undefined;
  readonly forms: readonly Form[];
}

function nextForm(reader: Reader): Form {
  const { offset: codeOffset, line: codeLine } = reader;
  const hasCode = !reader.at(Token.EndOfText);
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
    end: Math.max(previousEnd, last?.end ?? 0),
    line: Math.min(codeLine, first?.line ?? codeLine),
    endLine: Math.max(previousLine, last?.endLine ?? 0),
    codeOffset,
    codeLine,
  };
}

/** Throws a `SourceError` for a literal that never ends, and past the nesting limit. */
export function parseFile(source: string): ParsedFile {
  const shebang = source.startsWith("#!") ? source.split("\n", 1)[0] : undefined;
  const reader = new Reader(source);
  reader.seek(shebang?.length ?? 0, 0);
  const forms: Form[] = [];
  while (!reader.at(Token.EndOfText) || reader.comments.length > 0) forms.push(nextForm(reader));
  return { source, shebang, forms };
}
