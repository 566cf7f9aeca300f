import { concat, type Doc, empty, group, hardLine, text } from "@dotfmt/plugin";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { withComments } from "./comments.ts";
import { parenthesize, printExpression } from "./expressions.ts";
import { printBinary } from "./operators.ts";
import {
  ARROW,
  BLANK_LINE,
  COMMA,
  FORCE,
  forceIf,
  INDENT,
  indentLine,
  indentWhenBroken,
  isBlankBetween,
  isBrokenBetween,
  isBrokenBetweenAny,
  LINE,
  SEMICOLON,
  separate,
  SPACE,
} from "./pieces.ts";

const WHEN = text(" when");

/** Expressions one below the other. */
export function printBody(expressions: readonly Syntax[]): Doc {
  if (expressions.length === 1) return printExpression(expressions[0]);
  const parts = [FORCE, printExpression(expressions[0])];
  for (let index = 1; index < expressions.length; index++) {
    const gap = isBlankBetween(expressions[index - 1], expressions[index]) ? BLANK_LINE : hardLine;
    parts.push(COMMA, gap, printExpression(expressions[index]));
  }
  return concat(parts);
}

export function printGuards({ text: separator, items }: Syntax): Doc {
  const guards = separate(items.map(printExpression), separator === "," ? COMMA : SEMICOLON, LINE);
  return group(concat([forceIf(isBrokenBetweenAny(items)), guards]));
}

/** A pattern's operator indents twice, to set the pattern apart from the body. */
function printHead(head: Syntax): Doc {
  if (head.kind !== Kind.Binary) return printExpression(head);
  return withComments(head, parenthesize(head, printBinary(head, 2 * INDENT)));
}

/** The break before an unguarded body belongs to the group of all the clauses, so that they break alike. */
export function printClause({ head, guard, items, line }: Syntax): Doc {
  const body = indentLine(printBody(items));
  if (head && guard) {
    const condition = concat([forceIf(isBrokenBetween(head, guard)), indentLine(printExpression(guard)), LINE, ARROW]);
    return concat([printHead(head), WHEN, group(concat([forceIf(line < items[0].line), group(condition), body]))]);
  }
  return concat([head ? printHead(head) : guard ? printExpression(guard) : empty, SPACE, ARROW, body]);
}

export function hasBodyBelow({ kind, head, guard, items }: Syntax): boolean {
  const start = guard ?? head;
  return kind === Kind.Clause && start !== undefined && isBrokenBetween(start, items[0]);
}

/** The first clause sets the layout of all. */
export function printClauses(clauses: readonly Syntax[]): Doc {
  return group(
    concat([forceIf(hasBodyBelow(clauses[0])), separate(clauses.map(printExpression), SEMICOLON, hardLine)]),
  );
}

export function printGuarded(pattern: Syntax, guard: Syntax): Doc {
  const condition = concat([
    forceIf(isBrokenBetween(pattern, guard)),
    indentWhenBroken([LINE, printExpression(guard)]),
  ]);
  return concat([printExpression(pattern), concat([WHEN, group(condition)])]);
}
