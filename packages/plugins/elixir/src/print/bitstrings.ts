import { elixirRule, layOut, type Mark, NO_LIMIT, Sign } from "@dotfmt/plugin/layout";
import type { Passage } from "../layout/draft.ts";
import { type Expr, isBinary, Kind, unwrap } from "../syntax/ast.ts";
import { operatorNamed, Precedence } from "../syntax/operators.ts";
import { closeFilled, isEmpty } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { printAfterLeftOperand } from "./operators.ts";
import { isOperation, takesNextOperator } from "./parentheses.ts";
import { closeParenthesis, openBracket, openParenthesis, printInParenthesesIf } from "./pieces.ts";
import { Position, type Printer } from "./printer.ts";
import { Role, Sequence } from "./sequence.ts";

/** A part of what follows `::`, before the operator `next` if that is not empty. */
function printModifier(printer: Printer, modifier: Expr, next: string): void {
  const takesMinus = next === "-" && takesNextOperator(modifier, Precedence.Sum, Position.Argument);
  printInParenthesesIf(takesMinus || isOperation(modifier), printer, modifier, Position.Argument);
}

/** What follows `::`, where `-` and `*` take no spaces. `next` is the operator after `spec`, or empty. */
function printSpecification(printer: Printer, spec: Expr, next: string): void {
  if (!isBinary(spec, "-") && !isBinary(spec, "*")) return printModifier(printer, spec, next);
  const parenthesis = next === "*" ? openParenthesis(printer) : undefined;
  printSpecification(printer, spec.items[0], spec.text);
  printer.write(spec.text);
  printModifier(printer, spec.items[1], next);
  closeParenthesis(printer, parenthesis);
}

/** The operand that an expression starts or ends with, if no parentheses come between. */
function edgeOf(expr: Expr, side: 0 | -1): Expr {
  const inner = unwrap(expr);
  if (inner.kind === Kind.Binary || (inner.kind === Kind.Unary && (side === -1 || inner.text === "not")))
    return edgeOf(inner.items.at(side) as Expr, side);
  return side === 0 && inner.head !== undefined && inner.kind !== Kind.Map ? edgeOf(inner.head, side) : inner;
}

const flatText = (printer: Printer, { first }: Passage): string => layOut(printer, first, elixirRule, NO_LIMIT);

/** Whether a segment would run into the `<<` before it, and make another token with it. */
function touchesOpener(printer: Printer, segment: Expr, passage: Passage): boolean {
  const { kind } = edgeOf(segment, 0);
  return (
    (kind === Kind.Bitstring || kind === Kind.Unary || kind === Kind.Sigil) &&
    /^(?:<<|~)/.test(flatText(printer, passage))
  );
}

function touchesCloser(printer: Printer, segment: Expr, passage: Passage): boolean {
  const { kind } = edgeOf(segment, -1);
  return (kind === Kind.Bitstring || kind === Kind.Atom) && flatText(printer, passage).endsWith(">");
}

function startsWithColon(printer: Printer, spec: Expr, passage: Passage): boolean {
  const { kind } = edgeOf(spec, 0);
  return (kind === Kind.Atom || kind === Kind.QuotedAtom) && flatText(printer, passage).startsWith(":");
}

function bindsLooserThanType(value: Expr): boolean {
  if (value.kind === Kind.Binary && operatorNamed(value.text).precedence <= Precedence.Type) return true;
  return takesNextOperator(value, Precedence.Type, Position.Argument);
}

/** What stands directly beside a part of a segment. */
const enum Beside {
  Nothing = 0,
  Opener = 1,
  Closer = 2,
  Colons = 4,
}

/** Puts `expr`, which has been drafted since `before`, in parentheses if it would run into what is beside it. */
function keepApart(printer: Printer, expr: Expr, before: Mark, beside: Beside): void {
  const passage = printer.endPassage(before);
  const touches =
    ((beside & Beside.Opener) !== 0 && touchesOpener(printer, expr, passage)) ||
    ((beside & Beside.Closer) !== 0 && touchesCloser(printer, expr, passage)) ||
    ((beside & Beside.Colons) !== 0 && startsWithColon(printer, expr, passage));
  const parenthesis = touches ? openParenthesis(printer) : undefined;
  printer.paste(passage);
  closeParenthesis(printer, parenthesis);
}

function printSegment(printer: Printer, segment: Expr, beside: Beside): void {
  const before = printer.startPassage();
  if (isBinary(segment, "::")) {
    const [value, spec] = segment.items;
    printInParenthesesIf(bindsLooserThanType(value), printer, value, Position.Argument);
    keepApart(printer, value, before, beside & Beside.Opener);
    printer.write("::");
    const beforeSpec = printer.startPassage();
    printSpecification(printer, spec, "");
    keepApart(printer, spec, beforeSpec, ((beside & Beside.Closer) === 0 ? Beside.Nothing : beside) | Beside.Colons);
    return;
  }
  if (isBinary(segment, "<-")) {
    const left = printer.mark(Sign.Group);
    printSegment(printer, segment.items[0], Beside.Nothing);
    printer.endGroup(left);
    printAfterLeftOperand(printer, segment, "<-", Position.Argument, printer.operandIndent);
  } else {
    printExpression(printer, segment, Position.Argument);
  }
  keepApart(printer, segment, before, beside);
}

export function printBitstring(printer: Printer, bitstring: Expr): void {
  if (isEmpty(printer, bitstring)) return printer.write("<<>>");
  const { items } = bitstring;
  const bracket = openBracket(printer, "<<");
  const sequence = new Sequence(printer, Role.Items, bitstring.line, Sign.FlexBreak);
  for (let index = 0; index < items.length; index++) {
    const isLast = index === items.length - 1;
    sequence.startItem(items[index]);
    const group = printer.mark(Sign.Group);
    const beside = (index === 0 ? Beside.Opener : Beside.Nothing) | (isLast ? Beside.Closer : Beside.Nothing);
    printSegment(printer, items[index], beside);
    if (!isLast) printer.writeComma();
    printer.endGroup(group);
    sequence.endItem(items[index]);
  }
  closeFilled(printer, bitstring, bracket, sequence, ">>");
}
