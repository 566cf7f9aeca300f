import { Char } from "@dotfmt/text";
import { hasEscapedNewline, readTripleQuoted } from "../syntax/literals.ts";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printLines } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { isBrokenBetween, isLongToken } from "./line-breaks.ts";
import { draft, typed } from "./sheet.ts";

export function printLeaf(node: Syntax): void {
  if (node.kind >= Kind.Character || node.text !== "") printLiteral(node);
  else draft.copy(typed.tokens, node.from);
}

function printLiteral(node: Syntax): void {
  const text = typed.tokens.textOf(node);
  if (node.kind === Kind.String && isLongToken(node)) printLongString(text);
  else if (node.kind === Kind.Sigil && isLongToken(node)) printLongSigil(text);
  else draft.write(text === "$ " ? "$\\s" : text);
}

/** A string of several lines becomes one string for each, so that it can be indented. */
function printLongString(text: string): void {
  if (hasEscapedNewline(text)) {
    draft.force();
    return draft.write(text);
  }
  const lines = text.slice(1, -1).split("\n");
  const strings: string[] = [];
  for (const line of lines.slice(0, -1)) strings.push(`"${line}\\n"`);
  if (lines.at(-1)) strings.push(`"${lines.at(-1)}"`);
  if (strings.length > 1) draft.force();
  printLines(strings);
}

/** Only a triple-quoted string without a sigil is indented anew, and only it may start on the line of what holds it. */
function printLongSigil(text: string): void {
  const triple = readTripleQuoted(text);
  if (!triple) draft.force();
  printLines(triple ? [triple.opener, ...triple.lines, triple.closer] : [text]);
}

/** Strings, or the arities of one name: all on one line or one a line, as the first two were typed. */
export function printRun({ kind, items }: Syntax): void {
  const isStacked = isBrokenBetween(items[0], items[1]);
  if (isStacked) draft.force();
  const group = isStacked ? -1 : draft.group();
  for (let index = 0; index < items.length; index++) {
    if (index > 0) {
      if (kind === Kind.Arities) draft.mark(Char.Comma);
      if (isStacked) draft.hardLine();
      else draft.line();
    }
    printExpression(items[index]);
  }
  if (!isStacked) draft.endGroup(group, false);
}
