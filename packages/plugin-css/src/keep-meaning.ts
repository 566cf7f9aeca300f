import { parseStatements, type Statement } from "./parse.ts";
import { meaningOfHead } from "./structure.ts";
import type { Syntax, Token } from "./tokenize.ts";

const isCode = ({ kind }: Token): boolean => kind !== "space" && kind !== "comment";

/** All statements but comments, in the order of the text. */
function flatten(statements: readonly Statement[], all: Statement[] = []): Statement[] {
  for (const statement of statements) {
    if (statement.tokens.some(isCode)) all.push(statement);
    if (statement.block) flatten(statement.block, all);
  }
  return all;
}

function rangeOf({ tokens }: Statement): [number, number] {
  const last = tokens.findLast(isCode) ?? tokens[0];
  return [tokens[0].offset, last.offset + last.text.length];
}

/**
 * oxfmt changes a few things that count, such as the numbers inside an SCSS string that holds an interpolation.
 * Returns its `output` with each selector, declaration or prelude of that kind put back as it is in `source`.
 */
export function keepMeaning(source: string, output: string, syntax: Syntax): string {
  const typed = flatten(parseStatements(source, syntax));
  const made = flatten(parseStatements(output, syntax));
  // Anything larger is for the guard to report.
  if (typed.length !== made.length) return output;
  let result = "";
  let copied = 0;
  for (const [index, statement] of made.entries()) {
    const [start, end] = rangeOf(statement);
    const original = source.slice(...rangeOf(typed[index]));
    if (
      original === output.slice(start, end) ||
      meaningOfHead(typed[index], syntax) === meaningOfHead(statement, syntax)
    )
      continue;
    result += output.slice(copied, start) + original;
    copied = end;
  }
  return result + output.slice(copied);
}
