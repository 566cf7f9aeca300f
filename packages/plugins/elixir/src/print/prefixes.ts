import { Sign } from "@dotfmt/plugin/layout";
import { capturedFunction, type Expr, isNegation, isUnary, Kind, rootOf } from "../syntax/ast.ts";
import { integerValue } from "../syntax/numbers.ts";
import { printAttributeValue, printReceiver } from "./calls.ts";
import { printCallName } from "./literals.ts";
import { printInfix } from "./operators.ts";
import { isNotIn, isOperation } from "./parentheses.ts";
import { printInParenthesesIf } from "./pieces.ts";
import { operandPosition, Position, type Printer } from "./printer.ts";

/** `expr`, in parentheses if it is an operation. */
export function printEnclosed(printer: Printer, expr: Expr, position: Position): void {
  printInParenthesesIf(isOperation(expr), printer, expr, position);
}

/** Whether `expr` is printed with a digit or `&` first, either of which would join an `&` before it. */
export function joinsAmpersand(expr: Expr): boolean {
  if (expr.head !== undefined && expr.kind !== Kind.Map) return joinsAmpersand(expr.head);
  return (
    expr.kind === Kind.CaptureArgument ||
    (expr.kind === Kind.Number && expr.text[0] !== "?") ||
    (expr.kind === Kind.Variable && expr.text[0] === "&")
  );
}

function printCapture(printer: Printer, operand: Expr, position: Position): void {
  const name = capturedFunction(operand);
  printer.write(joinsAmpersand(name ?? operand) ? "& " : "&");
  const inside = position === Position.Statement && isUnary(operand, "@") ? Position.Operand : position;
  if (name === undefined) return printEnclosed(printer, operand, inside);
  if (name.head === undefined) {
    printer.writeName(name);
  } else {
    const nest = printer.mark(Sign.Nest, 1);
    printReceiver(printer, name.head);
    printer.endNest(nest);
    printCallName(printer, name);
  }
  printer.writeText(`/${integerValue(operand.items[1].text)}`);
}

/** `@a.b` and `@a[b]` are read from the attribute on, so such an operand needs parentheses. */
const hasReceiver = (expr: Expr): boolean =>
  (expr.head !== undefined && expr.kind !== Kind.Map && (expr.kind !== Kind.ChainedCall || hasReceiver(expr.head))) ||
  (expr.kind === Kind.Alias && expr.text.includes("."));

const startsWithDots = (expr: Expr): boolean => rootOf(expr).kind === Kind.BareOperator;

export function printUnary(printer: Printer, unary: Expr, position: Position): void {
  const operator = unary.text;
  const operand = unary.items[0];
  if (operator === "&") return printCapture(printer, operand, position);
  if (isNotIn(unary)) return printInfix(printer, operand, "not in", position, printer.operandIndent);
  if (operator === "@" && operand.kind === Kind.LocalCall && operand.items.length === 1)
    return printAttributeValue(printer, operand, position);

  const isRepeated = isNegation(operand) && operand.text === operator;
  const isEnclosed =
    (isOperation(operand) && !isRepeated) ||
    (operator === "@" && hasReceiver(operand)) ||
    (operator === "..." && startsWithDots(operand));
  printer.write(operator === "not" ? "not " : operator);
  printInParenthesesIf(isEnclosed, printer, operand, operandPosition(position, Position.Operand));
}
