import { Char } from "@dotfmt/text";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { printSeries } from "./containers.ts";
import { printExpression } from "./expressions.ts";
import { isBlankBetween, isBrokenBetween, opensWithBreak } from "./line-breaks.ts";
import { printBinary } from "./operators.ts";
import { draft, INDENT } from "./sheet.ts";

const WHEN = " when";

/** Expressions one below the other. */
export function printBody(expressions: readonly Syntax[]): void {
  if (expressions.length > 1) draft.force();
  for (let index = 0; index < expressions.length; index++) {
    if (index > 0) {
      draft.mark(Char.Comma);
      draft.gap(isBlankBetween(expressions[index - 1], expressions[index]));
    }
    printExpression(expressions[index]);
  }
}

/** After a space, or indented on the next line. */
export function printIndentedBody(expressions: readonly Syntax[]): void {
  const nest = draft.nest(INDENT);
  draft.line();
  printBody(expressions);
  draft.end(nest);
}

export function printGuards({ text: separator, items }: Syntax): void {
  printSeries(items, separator === "," ? Char.Comma : Char.Semicolon);
}

export function printArrow(): void {
  draft.mark(Char.Space);
  draft.put(Char.Minus);
  draft.put(Char.Greater);
}

/** A pattern's operator indents twice, to set the pattern apart from the body. */
function printHead(head: Syntax): void {
  if (head.kind !== Kind.Binary) return printExpression(head);
  printCommentsBefore(head);
  if (head.parenthesized) draft.put(Char.OpenParen);
  printBinary(head, 2 * INDENT);
  if (head.parenthesized) draft.mark(Char.CloseParen);
  printCommentsAfter(head);
}

function printGuardAndBody(clause: Syntax, head: Syntax, guard: Syntax): void {
  draft.reserve(WHEN.length);
  draft.write(WHEN);
  const group = draft.group();
  const condition = draft.group();
  printIndentedBody([guard]);
  draft.line();
  draft.write("->");
  draft.endGroup(condition, draft.mustBreak(condition) || isBrokenBetween(head, guard));
  printIndentedBody(clause.items);
  draft.endGroup(group, draft.mustBreak(group) || opensWithBreak(clause));
}

/** The break before an unguarded body belongs to the group of all the clauses, so that they break alike. */
export function printClause(clause: Syntax): void {
  const { head, guard } = clause;
  if (head) printHead(head);
  if (head && guard) return printGuardAndBody(clause, head, guard);
  if (guard) printExpression(guard);
  printArrow();
  printIndentedBody(clause.items);
}

export function hasBodyBelow({ kind, head, guard, items }: Syntax): boolean {
  const start = guard ?? head;
  return kind === Kind.Clause && start !== undefined && isBrokenBetween(start, items[0]);
}

/** The first clause sets the layout of all. */
export function printClauses(clauses: readonly Syntax[]): void {
  const group = draft.group();
  for (let index = 0; index < clauses.length; index++) {
    if (index > 0) {
      draft.mark(Char.Semicolon);
      draft.hardLine();
    }
    printExpression(clauses[index]);
  }
  draft.endGroup(group, draft.mustBreak(group) || hasBodyBelow(clauses[0]));
}

export function printGuarded({ head: pattern, guard }: Syntax): void {
  if (!pattern || !guard) return;
  printExpression(pattern);
  draft.write(WHEN);
  const group = draft.group();
  const nest = draft.nestWhenBroken(INDENT);
  draft.line();
  printExpression(guard);
  draft.end(nest);
  draft.endGroup(group, isBrokenBetween(pattern, guard));
}
