import { concat, type Doc, nest, text } from "@dotfmt/plugin";
import { capturedFunction, type Expr, isNegation, isUnary, Kind, rootOf } from "../syntax/ast.ts";
import { integerValue } from "../syntax/numbers.ts";
import { printAttributeValue, printReceiver } from "./calls.ts";
import { printExpression } from "./expression.ts";
import { spellCallName } from "./literals.ts";
import { printNotIn } from "./operators.ts";
import { isNotIn, isOperation } from "./parentheses.ts";
import { parenthesize } from "./pieces.ts";
import { operandPosition, Position, type Printer } from "./printer.ts";

/** `expr`, in parentheses if it is an operation. */
export function printEnclosed(printer: Printer, expr: Expr, position: Position): Doc {
  const doc = printExpression(printer, expr, position);
  return isOperation(expr) ? parenthesize(doc) : doc;
}

/** Whether `expr` is printed with a digit or `&` first, either of which would join an `&` before it. */
function joinsAmpersand(expr: Expr): boolean {
  if (expr.head !== undefined && expr.kind !== Kind.Map) return joinsAmpersand(expr.head);
  return (
    expr.kind === Kind.CaptureArgument ||
    (expr.kind === Kind.Number && expr.text[0] !== "?") ||
    (expr.kind === Kind.Variable && expr.text[0] === "&")
  );
}

function printCapture(printer: Printer, operand: Expr, position: Position): Doc {
  const name = capturedFunction(operand);
  const sign = joinsAmpersand(name ?? operand) ? "& " : "&";
  const inside = position === Position.Statement && isUnary(operand, "@") ? Position.Operand : position;
  if (name === undefined) return concat([sign, printEnclosed(printer, operand, inside)]);
  const arity = integerValue(operand.items[1].text);
  if (name.head === undefined) return text(`${sign}${name.text}/${arity}`);
  return concat([sign, nest(printReceiver(printer, name.head), 1), `.${spellCallName(name)}/${arity}`]);
}

/** `@a.b` and `@a[b]` are read from the attribute on, so such an operand needs parentheses. */
const hasReceiver = (expr: Expr): boolean =>
  (expr.head !== undefined && expr.kind !== Kind.Map && (expr.kind !== Kind.ChainedCall || hasReceiver(expr.head))) ||
  (expr.kind === Kind.Alias && expr.text.includes("."));

const startsWithDots = (expr: Expr): boolean => rootOf(expr).kind === Kind.BareOperator;

export function printUnary(printer: Printer, unary: Expr, position: Position): Doc {
  const operator = unary.text;
  const operand = unary.items[0];
  if (operator === "&") return printCapture(printer, operand, position);
  if (isNotIn(unary)) return printNotIn(printer, operand, position);
  if (operator === "@" && operand.kind === Kind.LocalCall && operand.items.length === 1)
    return printAttributeValue(printer, operand, position);

  const doc = printExpression(printer, operand, operandPosition(position, Position.Operand));
  const isRepeated = isNegation(operand) && operand.text === operator;
  const isEnclosed =
    (isOperation(operand) && !isRepeated) ||
    (operator === "@" && hasReceiver(operand)) ||
    (operator === "..." && startsWithDots(operand));
  return concat([operator === "not" ? "not " : operator, isEnclosed ? parenthesize(doc) : doc]);
}
