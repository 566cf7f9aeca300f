import { Sign } from "@dotfmt/plugin/layout";
import { changed, type Expr, isEmptyBlock, Kind, NO_LINE } from "../syntax/ast.ts";
import { operatorNamed, Precedence } from "../syntax/operators.ts";
import { printCommaSeparated } from "./containers.ts";
import { printExpression, printStatements } from "./expression.ts";
import { spellHead } from "./one-line.ts";
import { printInParenthesesIf } from "./pieces.ts";
import { Position, type Printer } from "./printer.ts";
import { Role, Sequence } from "./sequence.ts";

const hasPatterns = ({ items }: Expr): boolean => items[0].kind !== Kind.Patterns || items[0].items.length > 0;

/** Whether the author put any body on a line of its own. Then all of them get one. */
function areExpanded(printer: Printer, clauses: readonly Expr[]): boolean {
  for (let index = 0; index < clauses.length; index++) {
    const body = clauses[index].items[1];
    if (printer.keepsNewline(clauses[index]) || (body.kind === Kind.Block && body.items.length > 1)) return true;
  }
  return false;
}

/** The patterns before a guard. Keywords get brackets there, or `when` would join their last value. */
export function printPatterns(printer: Printer, { items }: Expr): void {
  if (items.length === 0) return printer.write("()");
  const group = printer.mark(Sign.Group);
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const isLast = index === items.length - 1;
    const takesGuard = isLast && item.kind === Kind.Binary && operatorNamed(item.text).precedence <= Precedence.When;
    const pattern = item.kind === Kind.Keywords ? changed(item, { kind: Kind.List }) : item;
    printInParenthesesIf(takesGuard, printer, pattern, Position.BareArgument);
    if (isLast) break;
    printer.write(",");
    printer.mark(Sign.SpaceOrBreak);
  }
  printer.endGroup(group);
}

/** How the lines after the first of a clause's head are indented. */
const enum Head {
  /** Of a clause among others, whose guard has to stand apart from its body. */
  Deeper,
  /** Under the first pattern. */
  Aligned,
  Plain,
}

function printHeadInFull(printer: Printer, patterns: Expr, afterLine: number, head: Head): void {
  const extraIndent = head === Head.Deeper ? 2 : 0;
  printer.operandIndent += extraIndent;
  const group = printer.mark(Sign.Group);
  const nest = head === Head.Aligned ? printer.mark(Sign.NestToCursor) : undefined;
  const sequence = new Sequence(printer, Role.Items, afterLine, Sign.HardLine);
  sequence.startItem(patterns);
  const own = printer.mark(Sign.Group);
  if (patterns.kind === Kind.Patterns) printCommaSeparated(printer, patterns.items, Position.BareArgument);
  else printExpression(printer, patterns, Position.BareArgument);
  printer.endGroup(own);
  sequence.endItem(patterns);
  sequence.end(0);
  if (!sequence.hasComments) printer.ungroup(own);
  printer.write(" ->");
  if (nest !== undefined) printer.endNest(nest);
  printer.endGroup(group);
  printer.operandIndent -= extraIndent;
}

/** A group of the patterns, any guard and the arrow, under the comments that stand above them. */
function printHead(printer: Printer, clause: Expr, afterLine: number, head: Head): void {
  const patterns = clause.items[0];
  const printInFull = (): void => printHeadInFull(printer, patterns, afterLine, head);
  if (spellHead(printer, patterns)) printer.shortcut(printInFull);
  else printInFull();
}

function printClauses(printer: Printer, clauses: readonly Expr[], afterLine: number, beforeLine: number): void {
  const group = printer.mark(Sign.Group);
  if (areExpanded(printer, clauses)) printer.mark(Sign.ForceBreak);
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    if (index > 0) {
      // A blank line once the clauses break, and a plain line break until then.
      printer.mark(Sign.SoftBreak);
      printer.mark(Sign.HardLine);
    }
    const isEmpty = !hasPatterns(clause);
    if (isEmpty) printer.write("() ->");
    else printHead(printer, clause, afterLine, Head.Deeper);
    const nest = printer.mark(Sign.Nest, 2);
    printer.mark(Sign.SpaceOrBreak);
    printStatements(
      printer,
      clause.items[1],
      isEmpty ? clause.line : afterLine,
      index === clauses.length - 1 ? beforeLine : 0,
    );
    printer.endNest(nest);
  }
  printer.endGroup(group);
}

/** What stands between `do`, `else` or the like and the next such word, on lines of its own. */
export function printSectionBody(printer: Printer, body: Expr, afterLine: number, beforeLine: number): void {
  if (isEmptyBlock(body) && !printer.comments.hasBetween(afterLine, beforeLine)) return;
  const nest = printer.mark(Sign.Nest, 2);
  printer.mark(Sign.HardLine);
  if (body.kind === Kind.Clauses && body.closeLine === 0) printClauses(printer, body.items, afterLine, beforeLine);
  else printStatements(printer, body, afterLine, beforeLine);
  printer.endNest(nest);
}

function printClausesBetween(
  printer: Printer,
  opener: string,
  clauses: readonly Expr[],
  closer: string,
  afterLine: number,
  beforeLine: number,
): void {
  printer.mark(Sign.ForceBreak);
  const nest = printer.mark(Sign.Nest, 2);
  printer.write(opener);
  printer.mark(Sign.HardLine);
  printClauses(printer, clauses, afterLine, beforeLine);
  printer.endNest(nest);
  printer.mark(Sign.HardLine);
  printer.write(closer);
}

export function printFn(printer: Printer, fn: Expr): void {
  const { items, closeLine } = fn;
  const clause = items[0];
  if (items.length > 1 || (hasPatterns(clause) && printer.keepsNewline(fn)))
    return printClausesBetween(printer, "fn", items, "end", fn.line, closeLine);

  const group = printer.mark(Sign.Group);
  const nest = printer.mark(Sign.Nest, 2);
  printer.write(hasPatterns(clause) ? "fn " : "fn ->");
  if (hasPatterns(clause)) printHead(printer, clause, clause.line, Head.Aligned);
  // A comment that is all of the body would take in the `end`.
  const isOnlyComments = isEmptyBlock(clause.items[1]) && printer.comments.hasBetween(clause.line, closeLine);
  const isExpanded = isOnlyComments || areExpanded(printer, items);
  const gap = isExpanded ? Sign.HardLine : Sign.SpaceOrBreak;
  if (isExpanded) printer.forceBreakAfter(group);
  printer.mark(gap);
  printStatements(printer, clause.items[1], clause.line, closeLine);
  printer.endNest(nest);
  printer.mark(gap);
  printer.write("end");
  printer.endGroup(group);
}

/** Clauses in parentheses, as in the type `(a -> b)`. */
export function printFunctionType(printer: Printer, { items }: Expr): void {
  if (items.length > 1) return printClausesBetween(printer, "(", items, ")", NO_LINE, 0);
  const clause = items[0];
  const isExpanded = areExpanded(printer, items);
  const group = printer.mark(Sign.Group);
  if (isExpanded) printer.mark(Sign.ForceBreak);
  printer.write(hasPatterns(clause) ? "(" : "(-> ");
  const aligned = printer.mark(Sign.NestToCursor);
  if (hasPatterns(clause)) {
    printHead(printer, clause, clause.line, Head.Plain);
    const nest = printer.mark(Sign.Nest, 2);
    printer.mark(isExpanded ? Sign.HardLine : Sign.SpaceOrBreak);
    printStatements(printer, clause.items[1], clause.line, 0);
    printer.endNest(nest);
  } else {
    printStatements(printer, clause.items[1], clause.line, 0);
  }
  printer.endNest(aligned);
  if (printer.hasNoTextSince(printer.commentEnd)) printer.mark(Sign.HardLine);
  printer.write(")");
  printer.endGroup(group);
}
