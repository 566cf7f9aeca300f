import { concat, type Doc, empty, group, hardLine, hug, text } from "@dotfmt/plugin";
import { Kind, spanning, Syntax } from "../syntax/tree.ts";
import { hasComments, withComments } from "./comments.ts";
import { CALL, isHuggable, opensWithBreak, printContainer, RECORD } from "./containers.ts";
import { printBare, printExpression } from "./expressions.ts";
import { isFunctionName } from "./operators.ts";
import { CLOSE_PAREN, COMMA, forceIf, indentWhenBroken, isBrokenBetween, LINE, SOFT_LINE, SPACE } from "./pieces.ts";

/** With the number of arguments that each attribute takes. */
const GROUPED_LISTS = new Map([
  ["export", 1],
  ["export_type", 1],
  ["import", 2],
]);
const EXPORT_LISTS = new Set(["export", "export_type", "optional_callbacks"]);

// Measured with the full stop after it, for which the fields have to leave room too.
const RECORD_END = text(")", 2);

function withItems(node: Syntax, items: readonly Syntax[]): Syntax {
  return Object.assign(new Syntax(node.kind, node.text, node.head, items, node, node.endLine), node, {
    items,
    spelling: undefined,
  });
}

/** Entries that stand in for one item of their list. The comments around them become that item's. */
function asOneItem(kind: Kind, entries: readonly Syntax[]): Syntax {
  const [first, ...others] = entries;
  const bare = withItems(first, first.items);
  bare.commentsBefore = undefined;
  const item = spanning(kind, ",", [bare, ...others]);
  item.commentsBefore = first.commentsBefore;
  return item;
}

const nameOf = ({ items: [atom] }: Syntax): string => (atom.text.startsWith("'") ? atom.text.slice(1, -1) : atom.text);

/** Makes one item of the neighbouring arities of a name, which then share a line if they did so. */
function groupArities(entries: readonly Syntax[]): Syntax[] {
  const runs: Syntax[][] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    if (run && isFunctionName(run[0]) && isFunctionName(entry) && nameOf(run[0]) === nameOf(entry)) run.push(entry);
    else runs.push([entry]);
  }
  return runs.map((run) => (run.length === 1 ? run[0] : asOneItem(Kind.Arities, run)));
}

function arrangeEntries(node: Syntax, name: string, oneExportPerLine: boolean): Syntax {
  const list = node.items.at(-1);
  if (list?.kind !== Kind.List || list.items.length === 0) return node;
  let entries: readonly Syntax[];
  if (oneExportPerLine && EXPORT_LISTS.has(name)) entries = [asOneItem(Kind.Terms, list.items)];
  else if (GROUPED_LISTS.get(name) === node.items.length) entries = groupArities(list.items);
  else return node;
  return withItems(node, node.items.with(-1, withItems(list, entries)));
}

/** `-name(First, Value)`, where only the value can move to a line of its own. */
function printNamedValue(node: Syntax, name: string, value: Doc): Doc {
  const [first, second] = node.items;
  const hugs = isHuggable(second);
  const isBroken = !hugs && (opensWithBreak(node) || isBrokenBetween(first, second));
  const rest = indentWhenBroken([LINE, hugs ? hug(value) : value]);
  return group(concat([forceIf(isBroken), `-${name}(`, printExpression(first), COMMA, rest, SOFT_LINE, CLOSE_PAREN]));
}

function printDefinition(node: Syntax): Doc {
  const [name, body] = node.items;
  if (!body)
    return concat([
      "-define(",
      withComments(name, concat([printBare(name), COMMA])),
      name.commentsAfter ? hardLine : empty,
      CLOSE_PAREN,
    ]);
  return printNamedValue(node, "define", printExpression(body));
}

function printRecordDeclaration(node: Syntax): Doc {
  const [name, fields] = node.items;
  if (hasComments(fields)) {
    const keepsBreaks = fields.items.length > 0 && opensWithBreak(fields);
    return printNamedValue(node, "record", withComments(fields, printContainer(fields, RECORD, keepsBreaks)));
  }
  return concat(["-record(", printExpression(name), COMMA, SPACE, printContainer(fields, RECORD), RECORD_END]);
}

export function printAttribute(node: Syntax, name: string, oneExportPerLine: boolean): Doc {
  const { items } = node;
  if (node.text === "") return concat(items.length > 0 ? [`-${name} `, printExpression(items[0])] : [`-${name}`]);
  if (name === "define") return printDefinition(node);
  if (name === "record" && items.length === 2 && items[1].kind === Kind.Tuple) return printRecordDeclaration(node);
  return concat([`-${name}`, printContainer(arrangeEntries(node, name, oneExportPerLine), CALL)]);
}
