import { Char } from "@dotfmt/text";
import { continuesOnTheLeft, Kind, operationsOf, spanning, type Syntax, withItems } from "../syntax/tree.ts";
import { hasComments, printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { isHuggable } from "./containers.ts";
import { printExpression, printUncommented } from "./expressions.ts";
import { isBrokenBetween, isBrokenBetweenAny, takesSeveralLines } from "./line-breaks.ts";
import { draft, INDENT } from "./sheet.ts";

export function printUnary({ text: operator, items }: Syntax): void {
  const operand = items[0];
  const isWord = operator.length > 1;
  draft.write(operator);
  if (isWord || (operand.kind === Kind.Unary && !operand.parenthesized)) draft.put(Char.Space);
  printExpression(operand);
}

/** Whether the operator gives a name to what follows, which may then start on the name's line. */
function isBinding({ kind, text: operator }: Syntax): boolean {
  return kind !== Kind.Binary || operator === "=" || operator === "::" || operator === "=>" || operator === ":=";
}

const isCall = (node: Syntax): boolean =>
  (node.kind === Kind.Call || node.kind === Kind.MacroCall || node.kind === Kind.Macro) && !hasComments(node);

export const isFunctionName = ({ kind, text: operator, items }: Syntax): boolean =>
  kind === Kind.Binary && operator === "/" && items[0].kind === Kind.Atom && items[1].kind === Kind.Integer;

const ASSOCIATES_RIGHT: ReadonlySet<string> = new Set(["andalso", "orelse", "++", "--", "!"]);
// Each operation of a run that is nested to the right takes a level of the stack.
const LONGEST_NESTED_RUN = 20;

/** erlfmt lays out a run from the left, unless it stands in parentheses beside its own operator. */
function printOperand(operand: Syntax, operator: string): void {
  const isRun = operand.parenthesized && operand.kind === Kind.Binary && operand.text === operator;
  printExpression(isRun && ASSOCIATES_RIGHT.has(operator) ? nestedToTheRight(operand) : operand);
}

function nestedToTheRight(run: Syntax): Syntax {
  let [left, right] = run.items;
  for (let length = 1; left.kind === Kind.Binary && left.text === run.text && !left.parenthesized; length++) {
    if (length === LONGEST_NESTED_RUN || hasComments(left)) return run;
    right = spanning(Kind.Binary, run.text, [left.items[1], right]);
    left = left.items[0];
  }
  return withItems(run, [left, right]);
}

/** The operator and its right operand. */
function printOperation(node: Syntax, indent: number): void {
  const left = node.items[0];
  const right = node.items[1];
  if (isFunctionName(node)) {
    draft.put(Char.Slash);
    return printExpression(right);
  }
  const hugs = isBinding(node) && (isCall(right) || isHuggable(right)) && !isBrokenBetween(left, right);
  if (hugs) draft.reserve(1);
  draft.put(Char.Space);
  draft.write(node.text);
  if (hugs) {
    draft.put(Char.Space);
    const hug = draft.hug();
    printExpression(right);
    return draft.end(hug);
  }
  const group = draft.group();
  const nest = draft.nestWhenBroken(indent);
  draft.line();
  if (node.kind === Kind.Binary && right.kind === Kind.Binary && right.text === node.text && !right.parenthesized) {
    printCommentsBefore(right);
    printBinary(right, Math.max(0, indent - INDENT));
    printCommentsAfter(right);
  } else {
    printOperand(right, node.text);
  }
  draft.end(nest);
  draft.endGroup(group, draft.mustBreak(group) || isBrokenBetween(left, right));
}

/** All of a run but its last operation. */
function printRunUpTo(last: Syntax): void {
  const operations = operationsOf(last.items[0]);
  printOperand(operations[0].items[0], operations[0].text);
  for (let index = 0; index < operations.length; index++) printOperation(operations[index], INDENT);
}

/** `indent` is that of the lines after the last operator of the run. */
export function printBinary(node: Syntax, indent: number): void {
  const rigid = draft.rigid();
  const group = draft.group();
  if (continuesOnTheLeft(node)) printRunUpTo(node);
  else printOperand(node.items[0], node.text);
  printOperation(node, indent);
  draft.endGroup(group, false);
  draft.endRigid(rigid);
}

/**
 * The members of a union, or the two sides of a list's bar, whose break belongs to the list around it.
 * A member's comments go above its bar.
 */
export function printAlternatives(node: Syntax): void {
  const { items } = node;
  const isUnion = node.kind === Kind.Union;
  const group = isUnion ? draft.group() : -1;
  if (!isUnion && isBrokenBetweenAny(items)) draft.force();
  printExpression(items[0]);
  for (let index = 1; index < items.length; index++) {
    const member = items[index];
    draft.line();
    printCommentsBefore(member);
    draft.put(Char.Bar);
    draft.put(Char.Space);
    printUncommented(member);
    printCommentsAfter(member);
  }
  if (isUnion) draft.endGroup(group, takesSeveralLines(node));
}
