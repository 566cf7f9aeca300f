import type { Mark } from "@dotfmt/plugin/layout";
import { Draft } from "../layout/draft.ts";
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

/** One pass over a program: the draft so far, and what is still to go into it. */
export class Printer extends Draft {
  readonly style: Style;
  readonly comments: CommentQueue;
  /** The new text of the sigils that other plugins have formatted. */
  readonly sigilTexts: ReadonlyMap<Expr, string> | undefined;
  readonly forcesDoBlocks: boolean;
  /** Inside an interpolation, the author's line breaks do not count. */
  keepsNewlines = true;
  /** How far the right operand of a broken operator is indented. */
  operandIndent = 2;
  /** Where the latest comment ends. Whatever follows on its line would be part of it. */
  commentEnd: Mark | undefined = undefined;
  /** Where the latest arguments without parentheses start. A comment there would cut them off from the name. */
  bareArgumentsStart: Mark | undefined = undefined;
  /** Each bare `..` that needs parentheses for what stands beside it. Undefined where the program has none at all. */
  readonly enclosedRanges: Set<Expr> | undefined;

  constructor(program: Program, style: Style, sigilTexts?: ReadonlyMap<Expr, string>) {
    super(program.source, program.codes);
    this.style = style;
    this.forcesDoBlocks = style.forceDoEndBlocks === true;
    this.enclosedRanges = program.hasBareRange ? new Set() : undefined;
    this.comments = new CommentQueue(program.comments);
    this.sigilTexts = sigilTexts;
  }

  /** Writes the name of a variable, alias or call. */
  writeName(expr: Expr): void {
    const { plainEnd } = expr;
    if (plainEnd > 0) this.copy(expr.offset, plainEnd);
    else this.writeText(expr.text);
  }

  /** Writes an operator and a space. */
  writeWord(operator: string): void {
    this.write(operator);
    this.write(" ");
  }

  keepsNewline(expr: Expr): boolean {
    return expr.hasNewline && this.keepsNewlines;
  }
}
