import { concat, type Doc, empty, forceBreak, group, hardLine, nest, text, ungroup } from "@dotfmt/plugin";
import { type Expr, isEmptyBlock, Kind, NO_LINE } from "../syntax/ast.ts";
import { operatorNamed, Precedence } from "../syntax/operators.ts";
import { printCommaSeparated } from "./containers.ts";
import { printExpression, printStatements } from "./expression.ts";
import {
  CLOSE_PAREN,
  COMMA_AND_BREAK,
  joined,
  OPEN_PAREN,
  parenthesize,
  SOFT_BREAK,
  SPACE_OR_BREAK,
} from "./pieces.ts";
import { Position, type Printer } from "./printer.ts";
import { printSequence, Role } from "./sequence.ts";

const ARROW = text(" ->");
const END = text("end");
/** A blank line once the clauses break, and a plain line break until then. */
const BETWEEN_CLAUSES = concat([nest(SOFT_BREAK, "margin"), hardLine]);

const hasPatterns = ({ items: [head] }: Expr): boolean => head.kind !== Kind.Patterns || head.items.length > 0;

/** Whether the author put any body on a line of its own. Then all of them get one. */
function areExpanded(printer: Printer, clauses: readonly Expr[]): boolean {
  return clauses.some(
    (clause) =>
      printer.keepsNewline(clause) || (clause.items[1].kind === Kind.Block && clause.items[1].items.length > 1),
  );
}

const forcedIf = (isExpanded: boolean, doc: Doc): Doc => (isExpanded ? forceBreak(doc) : doc);

/** The patterns before a guard. Keywords get brackets there, or `when` would join their last value. */
export function printPatterns(printer: Printer, { items }: Expr): Doc {
  if (items.length === 0) return text("()");
  const docs = items.map((item, index) => {
    const doc = printExpression(
      printer,
      item.kind === Kind.Keywords ? item.with({ kind: Kind.List }) : item,
      Position.BareArgument,
    );
    const takesGuard =
      index === items.length - 1 && item.kind === Kind.Binary && operatorNamed(item.text).precedence <= Precedence.When;
    return takesGuard ? parenthesize(doc) : doc;
  });
  return group(joined(docs, COMMA_AND_BREAK));
}

/** The patterns, any guard and the arrow, under the comments that stand above them. */
function printHead(printer: Printer, clause: Expr, afterLine: number): Doc {
  const { docs } = printSequence(
    printer,
    { items: [clause.items[0]], afterLine, beforeLine: 0, role: Role.Items },
    (head) =>
      head.kind === Kind.Patterns
        ? printCommaSeparated(printer, head.items, Position.BareArgument)
        : printExpression(printer, head, Position.BareArgument),
  );
  return concat([ungroup(joined(docs, hardLine)), ARROW]);
}

function printClause(printer: Printer, clause: Expr, afterLine: number, beforeLine: number): Doc {
  const body = clause.items[1];
  if (!hasPatterns(clause))
    return nest(concat(["() ->", SPACE_OR_BREAK, printStatements(printer, body, clause.line, beforeLine)]), 2);
  printer.operandIndent += 2;
  const head = group(printHead(printer, clause, afterLine));
  printer.operandIndent -= 2;
  return concat([head, nest(concat([SPACE_OR_BREAK, printStatements(printer, body, afterLine, beforeLine)]), 2)]);
}

function printClauses(printer: Printer, clauses: readonly Expr[], afterLine: number, beforeLine: number): Doc {
  const docs = clauses.map((clause, index) =>
    printClause(printer, clause, afterLine, index === clauses.length - 1 ? beforeLine : 0),
  );
  return group(forcedIf(areExpanded(printer, clauses), joined(docs, BETWEEN_CLAUSES)));
}

/** What stands between `do`, `else` or the like and the next such word. Gives `empty` where there is nothing. */
export function printSectionBody(printer: Printer, body: Expr, afterLine: number, beforeLine: number): Doc {
  if (body.kind === Kind.Clauses && body.closeLine === 0)
    return printClauses(printer, body.items, afterLine, beforeLine);
  const doc = printStatements(printer, body, afterLine, beforeLine);
  return doc === empty ? doc : group(doc);
}

function onLinesBetween(opener: string, clauses: Doc, closer: Doc): Doc {
  return forceBreak(concat([nest(concat([opener, hardLine, clauses]), 2), hardLine, closer]));
}

export function printFn(printer: Printer, fn: Expr): Doc {
  const [clause] = fn.items;
  if (fn.items.length > 1 || (hasPatterns(clause) && printer.keepsNewline(fn)))
    return onLinesBetween("fn", printClauses(printer, fn.items, fn.line, fn.closeLine), END);

  const head = hasPatterns(clause)
    ? concat(["fn ", group(nest(printHead(printer, clause, clause.line), "cursor"))])
    : text("fn ->");
  // A comment that is all of the body would take in the `end`.
  const isOnlyComments = isEmptyBlock(clause.items[1]) && printer.comments.hasBetween(clause.line, fn.closeLine);
  const body = printStatements(printer, clause.items[1], clause.line, fn.closeLine);
  const isExpanded = isOnlyComments || areExpanded(printer, fn.items);
  const gap = isExpanded ? hardLine : SPACE_OR_BREAK;
  return group(forcedIf(isExpanded, concat([nest(concat([head, gap, body]), 2), gap, END])));
}

/** Clauses in parentheses, as in the type `(a -> b)`. */
export function printFunctionType(printer: Printer, type: Expr): Doc {
  const [clause] = type.items;
  if (type.items.length > 1) return onLinesBetween("(", printClauses(printer, type.items, NO_LINE, 0), CLOSE_PAREN);

  const head = hasPatterns(clause) ? group(printHead(printer, clause, clause.line)) : undefined;
  const body = printStatements(printer, clause.items[1], clause.line, 0);
  const isExpanded = areExpanded(printer, type.items);
  const content = head
    ? nest(concat([head, nest(concat([isExpanded ? hardLine : SPACE_OR_BREAK, body]), 2)]), "cursor")
    : concat(["-> ", nest(body, "cursor")]);
  return group(forcedIf(isExpanded, concat([OPEN_PAREN, content, CLOSE_PAREN])));
}
