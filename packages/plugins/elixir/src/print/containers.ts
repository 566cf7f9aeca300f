import { type Mark, Sign } from "@dotfmt/plugin/layout";
import { type Expr, Kind } from "../syntax/ast.ts";
import { Precedence } from "../syntax/operators.ts";
import { isHeredoc } from "../syntax/quotes.ts";
import { printExpression, printInGroup } from "./expression.ts";
import { printKey } from "./literals.ts";
import { takesNextOperator } from "./parentheses.ts";
import { closeBracket, openBracket, printInParenthesesIf } from "./pieces.ts";
import { Position, type Printer } from "./printer.ts";
import { Role, Sequence } from "./sequence.ts";

/** The first `count` of `items`, each with a comma unless it is the last of them all. */
export function printItems(
  printer: Printer,
  sequence: Sequence,
  items: readonly Expr[],
  count: number,
  position: Position,
): void {
  for (let index = 0; index < count; index++) {
    const item = items[index];
    sequence.startItem(item);
    printInGroup(printer, item, position, index < items.length - 1);
    sequence.endItem(item);
  }
}

/** Items on one line or on a line each. */
function printContent(printer: Printer, container: Expr, items: readonly Expr[]): void {
  const sequence = new Sequence(printer, Role.Items, container.line, Sign.SpaceOrBreak);
  printItems(printer, sequence, items, items.length, Position.Argument);
  sequence.endItems(container.closeLine, printer.keepsNewline(container));
}

/** Items that take no comments between them. */
export function printCommaSeparated(printer: Printer, items: readonly Expr[], position: Position): void {
  for (let index = 0; index < items.length; index++) {
    if (index > 0) {
      printer.write(",");
      printer.mark(Sign.SpaceOrBreak);
    }
    printExpression(printer, items[index], position);
  }
}

/** Whether not even a comment stands between the brackets. */
export const isEmpty = (printer: Printer, container: Expr): boolean =>
  container.items.length === 0 && !printer.comments.hasBetween(container.line, container.closeLine);

export function printBracketed(
  printer: Printer,
  container: Expr,
  items: readonly Expr[],
  opener: string,
  closer: string,
): void {
  if (isEmpty(printer, container)) {
    printer.write(opener);
    printer.write(closer);
    return;
  }
  const bracket = openBracket(printer, opener);
  printContent(printer, container, items);
  closeBracket(printer, bracket, closer);
}

/** The items of a tuple or bitstring fill their lines, unless the author put the first on a line of its own. */
export function closeFilled(
  printer: Printer,
  container: Expr,
  bracket: Mark,
  sequence: Sequence,
  closer: string,
): void {
  if (sequence.endItems(container.closeLine, printer.keepsNewline(container)))
    return closeBracket(printer, bracket, closer);
  // Only now is it known that no comment asks for the form that `openBracket` began.
  const nest = bracket.next as Mark;
  nest.sign = Sign.Nest;
  nest.size = closer.length;
  (nest.next as Mark).sign = Sign.None;
  printer.endNest(nest);
  printer.write(closer);
  printer.endGroup(bracket);
}

export function printTuple(printer: Printer, tuple: Expr): void {
  if (isEmpty(printer, tuple)) return printer.write("{}");
  const bracket = openBracket(printer, "{");
  const sequence = new Sequence(printer, Role.Items, tuple.line, Sign.FlexBreak);
  printItems(printer, sequence, tuple.items, tuple.items.length, Position.Argument);
  closeFilled(printer, tuple, bracket, sequence, "}");
}

export function printMap(printer: Printer, map: Expr): void {
  const { head, items } = map;
  if (head === undefined && isEmpty(printer, map)) return printer.write("%{}");
  const bracket = printer.mark(Sign.Group);
  const nest = printer.mark(Sign.NestWhenBroken, 2);
  printer.write("%");
  if (head !== undefined) printExpression(printer, head, Position.Argument);
  printer.write("{");
  if (isEmpty(printer, map)) {
    bracket.sign = nest.sign = Sign.None;
    return printer.write("}");
  }
  printer.mark(Sign.SoftBreak);
  if (items.length > 0 && items[0].kind === Kind.Update) printUpdate(printer, map, items[0]);
  else printContent(printer, map, items);
  closeBracket(printer, bracket, "}");
}

/** `map | key: value`. */
function printUpdate(printer: Printer, map: Expr, update: Expr): void {
  const base = update.head as Expr;
  const isEnclosed = base.kind === Kind.Binary || takesNextOperator(base, Precedence.Union, Position.Argument);
  printInParenthesesIf(isEnclosed, printer, base, Position.Argument);
  printer.mark(printer.keepsNewline(map) ? Sign.HardLine : Sign.SpaceOrBreak);
  printer.write("| ");
  const nest = printer.mark(Sign.Nest, 2);
  printContent(printer, map, update.items);
  printer.endNest(nest);
}

/** `key: value` or `key => value`. */
export function printPair(printer: Printer, pair: Expr, position: Position): void {
  const key = pair.items[0];
  const value = pair.items[1];
  const isKeyword = pair.kind === Kind.Pair;
  const keyGroup = printer.mark(Sign.Group);
  if (isKeyword) printKey(printer, key);
  else printInParenthesesIf(key.kind === Kind.Binary, printer, key, position);
  printer.endGroup(keyGroup);

  const rest = printer.mark(Sign.Group);
  const nest = printer.mark(Sign.NestWhenBroken, 2);
  if (!isKeyword) printer.write(" =>");
  printer.mark(Sign.SpaceOrBreak);
  if (canHug(printer, value)) {
    const valueGroup = printer.mark(Sign.Group);
    printExpression(printer, value, position);
    // A tuple that could hug for its comments no longer has them.
    if (canHug(printer, value)) hug(rest, valueGroup);
    printer.endGroup(valueGroup);
  } else {
    printInGroup(printer, value, position, false);
  }
  printer.endNest(nest);
  printer.endGroup(rest);
}

/**
 * Lets a value such as a list start on the line of what precedes it, and break inside.
 * `whole` is the group that may stay flat because of it. Neither has ended.
 */
export function hug(whole: Mark, value: Mark): void {
  whole.sign = Sign.Pessimistic;
  value.sign = Sign.Optimistic;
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
