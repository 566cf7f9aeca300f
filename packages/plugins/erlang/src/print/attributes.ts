import { Char } from "@dotfmt/text";
import { Kind, spanning, type Syntax, syntax } from "../syntax/tree.ts";
import { hasComments, printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { CALL, isHuggable, printContainer, RECORD } from "./containers.ts";
import { printBare, printExpression } from "./expressions.ts";
import { isBrokenBetween, opensWithBreak } from "./line-breaks.ts";
import { isFunctionName } from "./operators.ts";
import { draft, typed } from "./sheet.ts";
import { printValue } from "./types.ts";

/** With the number of arguments that each attribute takes. */
const GROUPED_LISTS = new Map([
  ["export", 1],
  ["export_type", 1],
  ["import", 2],
]);
const EXPORT_LISTS = new Set(["export", "export_type", "optional_callbacks"]);

function withItems(node: Syntax, items: readonly Syntax[]): Syntax {
  const copy = syntax(node.kind, node.text, node.head, items, node.from, node.to);
  copy.parenthesized = node.parenthesized;
  copy.commentsBefore = node.commentsBefore;
  copy.commentsAfter = node.commentsAfter;
  return copy;
}

/** Entries that stand in for one item of their list. The comments around them become that item's. */
function asOneItem(kind: Kind, entries: readonly Syntax[]): Syntax {
  const first = entries[0];
  const bare = withItems(first, first.items);
  bare.commentsBefore = undefined;
  const item = spanning(kind, ",", [bare].concat(entries.slice(1)));
  item.commentsBefore = first.commentsBefore;
  return item;
}

function nameOf(entry: Syntax): string | undefined {
  if (!isFunctionName(entry)) return undefined;
  const atom = typed.tokens.textOf(entry.items[0]);
  return atom.startsWith("'") ? atom.slice(1, -1) : atom;
}

/** Makes one item of the neighbouring arities of a name, which then share a line if they did so. */
function groupArities(entries: readonly Syntax[]): Syntax[] {
  const items: Syntax[] = [];
  for (let start = 0, end = 1; start < entries.length; start = end++) {
    const name = nameOf(entries[start]);
    while (name !== undefined && end < entries.length && nameOf(entries[end]) === name) end++;
    items.push(end - start === 1 ? entries[start] : asOneItem(Kind.Arities, entries.slice(start, end)));
  }
  return items;
}

function arrangeEntries(node: Syntax, name: string, oneExportPerLine: boolean): Syntax {
  const list = node.items.at(-1);
  if (list?.kind !== Kind.List || list.items.length === 0) return node;
  let entries: readonly Syntax[];
  if (oneExportPerLine && EXPORT_LISTS.has(name)) entries = [asOneItem(Kind.Terms, list.items)];
  else if (GROUPED_LISTS.get(name) === node.items.length) entries = groupArities(list.items);
  else return node;
  // The tokens know nothing of this arrangement.
  typed.widestSpelled = 0;
  return withItems(node, node.items.with(-1, withItems(list, entries)));
}

/** `(First, Value)`, where only the value can move to a line of its own. */
function printNamedValue(node: Syntax, print: (value: Syntax) => void): void {
  const first = node.items[0];
  const value = node.items[1];
  const hugs = isHuggable(value);
  const group = draft.group();
  draft.put(Char.OpenParen);
  printExpression(first);
  draft.mark(Char.Comma);
  printValue(value, hugs, print);
  draft.softLine();
  draft.put(Char.CloseParen);
  draft.endGroup(group, !hugs && (opensWithBreak(node) || isBrokenBetween(first, value)));
}

function printEmptyDefinition(name: Syntax): void {
  draft.put(Char.OpenParen);
  printCommentsBefore(name);
  printBare(name);
  draft.mark(Char.Comma);
  printCommentsAfter(name);
  if (name.commentsAfter) draft.hardLine();
  draft.put(Char.CloseParen);
}

function printCommentedFields(fields: Syntax): void {
  printCommentsBefore(fields);
  printContainer(fields, RECORD, fields.items.length > 0 && opensWithBreak(fields));
  printCommentsAfter(fields);
}

function printRecordDeclaration(node: Syntax): void {
  const fields = node.items[1];
  if (hasComments(fields)) return printNamedValue(node, printCommentedFields);
  draft.put(Char.OpenParen);
  printExpression(node.items[0]);
  draft.mark(Char.Comma);
  draft.put(Char.Space);
  printContainer(fields, RECORD, true);
  draft.reserve(").".length);
  draft.put(Char.CloseParen);
}

export function printAttribute(node: Syntax, name: string, oneExportPerLine: boolean): void {
  const { items } = node;
  draft.put(Char.Minus);
  draft.write(name);
  if (node.text === "") {
    if (items.length === 0) return;
    draft.put(Char.Space);
    printExpression(items[0]);
  } else if (name === "define") {
    if (items.length === 1) printEmptyDefinition(items[0]);
    else printNamedValue(node, printExpression);
  } else if (name === "record" && items.length === 2 && items[1].kind === Kind.Tuple) {
    printRecordDeclaration(node);
  } else {
    printContainer(arrangeEntries(node, name, oneExportPerLine), CALL, true);
  }
}
