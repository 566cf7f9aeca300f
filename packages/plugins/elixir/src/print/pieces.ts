import { type Mark, Sign } from "@dotfmt/plugin/layout";
import type { Expr } from "../syntax/ast.ts";
import { printExpression } from "./expression.ts";
import type { Position, Printer } from "./printer.ts";

export function openParenthesis(printer: Printer): Mark {
  printer.write("(");
  return printer.mark(Sign.NestToCursor);
}

/** Takes what `openParenthesis` gave, or undefined where there was no need for it. */
export function closeParenthesis(printer: Printer, parenthesis: Mark | undefined): void {
  if (parenthesis === undefined) return;
  printer.endNest(parenthesis);
  printer.write(")");
}

export function printInParenthesesIf(isEnclosed: boolean, printer: Printer, expr: Expr, position: Position): void {
  const parenthesis = isEnclosed ? openParenthesis(printer) : undefined;
  printExpression(printer, expr, position);
  closeParenthesis(printer, parenthesis);
}

/** Starts a group of brackets whose content goes on lines of its own where it does not fit. */
export function openBracket(printer: Printer, opener: string): Mark {
  const bracket = printer.mark(Sign.Group);
  printer.mark(Sign.NestWhenBroken, 2);
  printer.write(opener);
  printer.mark(Sign.SoftBreak);
  return bracket;
}

export function closeBracket(printer: Printer, bracket: Mark, closer: string): void {
  printer.endNest(bracket.next as Mark);
  printer.mark(Sign.SoftBreak);
  printer.write(closer);
  printer.endGroup(bracket);
}
