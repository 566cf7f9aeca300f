import type { ElixirOptions } from "../options.ts";
import type { Expr, Program } from "../syntax/ast.ts";
import { CommentQueue } from "./comments.ts";

export type Style = Partial<Pick<ElixirOptions, "localsWithoutParens" | "forceDoEndBlocks">>;

/** Where an expression is printed, which decides whether a call in it may go without parentheses. */
export const enum Position {
  Statement,
  Operand,
  /** The only argument of a call with parentheses. */
  OnlyArgument,
  /** The only argument of a call without them. */
  OnlyBareArgument,
  /** One of several arguments in parentheses, or an item in brackets. */
  Argument,
  BareArgument,
}

export const isBare = (position: Position): boolean =>
  position === Position.BareArgument || position === Position.OnlyBareArgument;

/** The position of an operand, given that of its operator; `otherwise` is for an operator outside any arguments. */
export function operandPosition(position: Position, otherwise: Position): Position {
  if (position <= Position.Operand) return otherwise;
  return isBare(position) ? Position.BareArgument : Position.Argument;
}

/** The state of one pass over a program. */
export class Printer {
  readonly style: Style;
  readonly comments: CommentQueue;
  /** The new text of the sigils that other plugins have formatted. */
  readonly sigilTexts: ReadonlyMap<Expr, string> | undefined;
  /** Inside an interpolation, the author's line breaks do not count. */
  keepsNewlines = true;
  /** How far the right operand of a broken operator is indented. */
  operandIndent = 2;
  /** Each bare `..` that starts a statement below another. */
  enclosedRanges: Set<Expr> | undefined = undefined;

  constructor(program: Program, style: Style, sigilTexts?: ReadonlyMap<Expr, string>) {
    this.style = style;
    this.comments = new CommentQueue(program.comments);
    this.sigilTexts = sigilTexts;
  }

  /** Whether a part may be spelled now and printed later, when the state is back to what it was at the start. */
  get takesShortCuts(): boolean {
    return this.operandIndent === 2 && !this.style.forceDoEndBlocks;
  }

  keepsNewline(expr: Expr): boolean {
    return expr.hasNewline && this.keepsNewlines;
  }
}
