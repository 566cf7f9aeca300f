import { concat, type Doc, group, hug, nestWhenBroken, text } from "@dotfmt/plugin";
import { Kind, operationsOf, type Syntax } from "../syntax/tree.ts";
import { hasComments, withComments } from "./comments.ts";
import { isHuggable } from "./containers.ts";
import { parenthesize, printBare, printExpression } from "./expressions.ts";
import { forceIf, INDENT, isBrokenBetween, isBrokenBetweenAny, LINE, SPACE } from "./pieces.ts";

const BAR = text("| ");

/** A prefix operator, with the space that it needs. */
export function spellPrefix({ text: operator, items: [operand] }: Syntax): string {
  const isWord = operator.length > 1;
  const isSpaced = isWord || (operand.kind === Kind.Unary && !operand.parenthesized);
  return isSpaced ? `${operator} ` : operator;
}

/** Whether the operator gives a name to what follows, which may then start on the name's line. */
function isBinding({ kind, text: operator }: Syntax): boolean {
  return kind !== Kind.Binary || operator === "=" || operator === "::" || operator === "=>" || operator === ":=";
}

const isCall = (node: Syntax): boolean =>
  (node.kind === Kind.Call || node.kind === Kind.MacroCall || node.kind === Kind.Macro) && !hasComments(node);

export const isFunctionName = ({ kind, text: operator, items }: Syntax): boolean =>
  kind === Kind.Binary && operator === "/" && items[0].kind === Kind.Atom && items[1].kind === Kind.Integer;

/** The operator and its right operand. */
function printOperation(node: Syntax, indent: number): Doc[] {
  const [left, right] = node.items;
  if (isFunctionName(node)) return [text(node.text), printExpression(right)];
  const operator = text(node.text);
  const isBroken = isBrokenBetween(left, right);
  if (!isBroken && isBinding(node) && (isHuggable(right) || isCall(right))) {
    return [SPACE, operator, SPACE, hug(printExpression(right))];
  }
  const continuesRun =
    node.kind === Kind.Binary && right.kind === Kind.Binary && right.text === node.text && !right.parenthesized;
  const value = continuesRun
    ? withComments(right, printBinary(right, Math.max(0, indent - INDENT)))
    : printExpression(right);
  return [concat([SPACE, operator, group(concat([forceIf(isBroken), nestWhenBroken(concat([LINE, value]), indent)]))])];
}

/** `indent` is that of the lines after the last operator of the run. */
export function printBinary(node: Syntax, indent: number = INDENT): Doc {
  const operations = node.kind === Kind.Binary ? operationsOf(node) : [node];
  const parts = [printExpression(operations[0].items[0])];
  for (const operation of operations) parts.push(...printOperation(operation, operation === node ? indent : INDENT));
  return hug(group(concat(parts)), false);
}

/** The members of a union, or the two sides of a list's bar. A member's comments go above its bar. */
export function printAlternatives({ kind, items, line, endLine }: Syntax): Doc {
  const parts = [forceIf(kind === Kind.Union ? line < endLine : isBrokenBetweenAny(items)), printExpression(items[0])];
  for (let index = 1; index < items.length; index++) {
    const member = items[index];
    parts.push(LINE, withComments(member, concat([BAR, parenthesize(member, printBare(member))])));
  }
  return concat(parts);
}
