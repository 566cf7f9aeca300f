import { concat, type Doc, group, hardLine, join, text } from "@dotfmt/plugin";
import { hasEscapedNewline, readTripleQuoted } from "../syntax/literals.ts";
import type { Syntax } from "../syntax/tree.ts";
import { printExpression } from "./expressions.ts";
import { FORCE, forceIf, isBrokenBetween, LINE, separate } from "./pieces.ts";

export const spellCharacter = (node: Syntax): string => (node.text === "$ " ? "$\\s" : node.text);

/** A string of several lines becomes one string for each, so that it can be indented. */
export function printString(node: Syntax): Doc {
  if (node.line === node.endLine) return text(node.text);
  if (hasEscapedNewline(node.text)) return concat([FORCE, node.text]);
  const lines = node.text.slice(1, -1).split("\n");
  const last = lines.pop();
  const strings = lines.map((line) => `"${line}\\n"`);
  if (last) strings.push(`"${last}"`);
  return concat([forceIf(strings.length > 1), join(strings, hardLine)]);
}

/** Only a triple-quoted string without a sigil is indented anew. */
export function printSigil(node: Syntax): Doc {
  if (node.line === node.endLine) return text(node.text);
  const triple = readTripleQuoted(node.text);
  return concat([FORCE, triple ? join([triple.opener, ...triple.lines, triple.closer], hardLine) : node.text]);
}

/** All on one line or one a line, as the first two were typed. */
export function printRun({ items }: Syntax, mark: Doc): Doc {
  const docs = items.map(printExpression);
  return isBrokenBetween(items[0], items[1])
    ? concat([FORCE, separate(docs, mark, hardLine)])
    : group(separate(docs, mark, LINE));
}
