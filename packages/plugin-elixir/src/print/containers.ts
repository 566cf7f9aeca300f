import {
  appendInGroup,
  concat,
  type Doc,
  empty,
  group,
  hardLine,
  nest,
  nestWhenBroken,
  shortcut,
  text,
  ungroup,
} from "@dotfmt/plugin";
import { type Expr, Kind } from "../syntax/ast.ts";
import { Precedence } from "../syntax/operators.ts";
import { isHeredoc } from "../syntax/quotes.ts";
import { printExpression, printForGroup } from "./expression.ts";
import { printKey } from "./literals.ts";
import { spellOneLine } from "./one-line.ts";
import { takesNextOperator } from "./parentheses.ts";
import {
  bracket,
  COMMA,
  COMMA_AND_BREAK,
  FILL_BREAK,
  hugged,
  hugging,
  joined,
  oneALine,
  parenthesize,
  SPACE_OR_BREAK,
} from "./pieces.ts";
import { Position, type Printer } from "./printer.ts";
import { type Lines, printSequence, Role, type Sequence } from "./sequence.ts";

const OPEN_BRACKET = text("[");
const CLOSE_BRACKET = text("]");
const OPEN_MAP = text("%{");
export const OPEN_BRACE: Doc = text("{");
export const CLOSE_BRACE: Doc = text("}");
const FAT_ARROW = text(" =>");

/** What happens to the last of some items. */
export const enum Last {
  Plain,
  Comma,
  Hugged,
  /** The only one, whose group the caller will take off. */
  Lone,
}

export type ItemPrinter = (printer: Printer, item: Expr, position: Position) => Doc;

export function printItems(
  printer: Printer,
  sequence: Sequence,
  position: Position,
  last: Last,
  printItem: ItemPrinter = printExpression,
): Lines {
  const lastIndex = sequence.items.length - 1;
  return printSequence(printer, sequence, (item, index) => {
    const hasComma = index < lastIndex || last === Last.Comma;
    if (!hasComma && last === Last.Hugged) return hugged(ungroup(printItem(printer, item, position)), true);
    const build = (): Doc =>
      hasComma ? appendInGroup(printItem(printer, item, position), COMMA) : printItem(printer, item, position);
    const spelled =
      last === Last.Lone || printItem !== printExpression ? undefined : spellOneLine(printer, item, position);
    return spelled === undefined ? build() : shortcut(hasComma ? spelled + "," : spelled, () => group(build()));
  });
}

/** Items on one line or on a line each; comments or `isExpanded` leave no choice. */
export function joinItems({ docs, hasComments }: Lines, isExpanded: boolean): Doc {
  if (docs.length === 0) return empty;
  return isExpanded || hasComments ? oneALine(docs) : joined(docs, SPACE_OR_BREAK);
}

export function itemsOf(container: Expr, items: readonly Expr[]): Sequence {
  return { items, afterLine: container.line, beforeLine: container.closeLine, role: Role.Items };
}

export function printContent(printer: Printer, container: Expr, items: readonly Expr[]): Doc {
  return joinItems(
    printItems(printer, itemsOf(container, items), Position.Argument, Last.Plain),
    printer.keepsNewline(container),
  );
}

/** Items that take no comments between them. */
export function printCommaSeparated(printer: Printer, items: readonly Expr[], position: Position): Doc {
  return joined(
    items.map((item) => printExpression(printer, item, position)),
    COMMA_AND_BREAK,
  );
}

export function printList(printer: Printer, list: Expr, items: readonly Expr[]): Doc {
  return bracket(OPEN_BRACKET, printContent(printer, list, items), CLOSE_BRACKET);
}

/** The items of a tuple or bitstring fill their lines, unless the author put the first on a line of its own. */
export function fill(printer: Printer, container: Expr, lines: Lines, opener: Doc, closer: Doc, indent: number): Doc {
  if (lines.docs.length === 0 || lines.hasComments || printer.keepsNewline(container))
    return bracket(opener, joinItems(lines, true), closer);
  return group(concat([nest(concat([opener, joined(lines.docs, FILL_BREAK)]), indent), closer]));
}

export function printTuple(printer: Printer, tuple: Expr): Doc {
  const lines = printItems(printer, itemsOf(tuple, tuple.items), Position.Argument, Last.Plain);
  return fill(printer, tuple, lines, OPEN_BRACE, CLOSE_BRACE, 1);
}

/** The key of `key => value`, or the map of `map | key: value`. */
function printLeftPart(printer: Printer, expr: Expr, position: Position, isUpdated: boolean): Doc {
  const doc = printExpression(printer, expr, position);
  return expr.kind === Kind.Binary || (isUpdated && takesNextOperator(expr, Precedence.Union, position))
    ? parenthesize(doc)
    : doc;
}

export function printMap(printer: Printer, map: Expr): Doc {
  const opener = map.head ? concat(["%", printExpression(printer, map.head, Position.Argument), OPEN_BRACE]) : OPEN_MAP;
  const update = map.items.at(0);
  if (update?.kind !== Kind.Update) return bracket(opener, printContent(printer, map, map.items), CLOSE_BRACE);

  const base = printLeftPart(printer, update.head as Expr, Position.Argument, true);
  const entries = nest(printContent(printer, map, update.items), 2);
  return bracket(
    opener,
    concat([base, printer.keepsNewline(map) ? hardLine : SPACE_OR_BREAK, "| ", entries]),
    CLOSE_BRACE,
  );
}

/** `key: value` or `key => value`. */
export function printPair(printer: Printer, pair: Expr, position: Position): Doc {
  const key = pair.items[0];
  const value = pair.items[1];
  const isKeyword = pair.kind === Kind.Pair;
  const keyDoc = isKeyword ? printKey(printer, key) : printLeftPart(printer, key, position, false);
  const valueDoc = canHug(printer, value)
    ? printExpression(printer, value, position)
    : printForGroup(printer, value, position);
  const hugs = canHug(printer, value);
  const rest = isKeyword
    ? [SPACE_OR_BREAK, hugged(valueDoc, hugs)]
    : [FAT_ARROW, SPACE_OR_BREAK, hugged(valueDoc, hugs)];
  return concat([group(keyDoc), hugging(nestWhenBroken(concat(rest), 2), hugs)]);
}

/** Whether `expr` may start on the line of what precedes it and break inside, rather than move down whole. */
export function canHug(printer: Printer, expr: Expr): boolean {
  switch (expr.kind) {
    case Kind.List:
    case Kind.Fn:
    case Kind.MultiAlias:
    case Kind.Clauses:
      return true;
    case Kind.Map:
      return expr.head !== undefined || expr.items.length > 0;
    case Kind.Tuple:
    case Kind.Bitstring:
      if (expr.kind === Kind.Bitstring && expr.items.length === 0) return false;
      return printer.keepsNewline(expr) || printer.comments.hasBetween(expr.line, expr.closeLine);
    case Kind.String:
    case Kind.Charlist:
    case Kind.Sigil:
      return isHeredoc(expr.delimiter);
    default:
      return false;
  }
}

/** Whether the author started each of two or more items on a different line. */
export function areOnSeparateLines(items: readonly Expr[]): boolean {
  let count = 0;
  let previous = 0;
  for (let index = 0; index < items.length; index++) {
    const { line } = items[index];
    if (line === 0) continue;
    if (line === previous) return false;
    previous = line;
    count++;
  }
  return count > 1;
}
