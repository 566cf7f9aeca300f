// Where an operand needs parentheses: for the reader, as in mix format, or to keep its meaning.
import { type Expr, hasDoBlock, isBinary, isNegation, isUnary, Kind, unwrap } from "../syntax/ast.ts";
import { type Operator, operatorNamed, Precedence } from "../syntax/operators.ts";
import { isIdentifier } from "./names.ts";
import { isBare, type Position } from "./printer.ts";

export const enum Side {
  Left,
  Right,
}

/** Whether `expr` is an operation. Reading an attribute is not one. */
export function isOperation(expr: Expr): boolean {
  if (expr.kind < Kind.Unary) return false;
  const inner = unwrap(expr);
  if (inner.kind !== Kind.Unary) return inner.kind === Kind.Binary;
  const operand = inner.items[0];
  return (
    inner.text !== "@" || operand.kind !== Kind.Variable || (operand.plainEnd === 0 && !isIdentifier(operand.text))
  );
}

export const isNotIn = (expr: Expr): boolean =>
  expr.kind === Kind.Unary && expr.text === "not" && isBinary(expr.items[0], "in");

/** Whether few readers know how `operator` binds, so that the operations under it get parentheses. */
const isObscure = ({ precedence }: Operator): boolean =>
  precedence >= Precedence.Arrow && precedence <= Precedence.Concat;

const isLogical = ({ precedence }: Operator): boolean => precedence === Precedence.And || precedence === Precedence.Or;

/** Whether `inner` is the next link of a chain of `parent`, which shares its indentation. */
export function continuesChain(inner: Operator, parent: Operator, side: Side): boolean {
  return inner === parent && parent.bindsRight === (side === Side.Right) && inner.text !== "--" && inner.text !== "---";
}

function bindsLooser(inner: Operator, parent: Operator, side: Side): boolean {
  return (
    inner.precedence < parent.precedence ||
    (inner.precedence === parent.precedence && parent.bindsRight !== (side === Side.Right))
  );
}

/** Whether `expr`, as printed, would take in an operator of this precedence that follows it. */
export function takesNextOperator(expr: Expr, precedence: Precedence, position: Position): boolean {
  const inner = unwrap(expr);
  if (inner.kind === Kind.BareOperator) return inner.text === "..." && precedence === Precedence.Sum;
  if (inner.kind === Kind.Binary || isNotIn(inner)) {
    const { text, items } = inner.kind === Kind.Binary ? inner : inner.items[0];
    return (
      takesNextOperator(items[1], precedence, position) &&
      !isEnclosedOperand(items[1], operatorNamed(text), Side.Right, position)
    );
  }
  if (inner.kind !== Kind.Unary) return false;
  if (operatorNamed(inner.text).prefix < precedence) return true;
  const [operand] = inner.items;
  if (isNegation(operand) && operand.text === inner.text) return takesNextOperator(operand, precedence, position);
  return hasDoBlock(operand)
    ? !isBare(position)
    : operand.kind === Kind.BareOperator && takesNextOperator(operand, precedence, position);
}

/** Before a slash, the lexer takes any operator for a name. */
const isDots = ({ kind, text }: Expr): boolean =>
  kind === Kind.BareOperator || (kind === Kind.Variable && text.startsWith(".."));

function endsInDots(expr: Expr): boolean {
  const inner = unwrap(expr);
  return isDots(inner) || (inner.kind === Kind.Unary && endsInDots(inner.items[0]));
}

/** Before any other member, dots get parentheses of their own. */
const isAliasOfDots = ({ kind, head }: Expr): boolean =>
  head !== undefined &&
  (isAliasOfDots(head) || (kind === Kind.Alias && head.kind === Kind.BareOperator && head.text === "..."));

/** As in `a * -..`, whose dots would become a name before a slash, and no prefix takes such a name. */
function endsInPrefixedDots(expr: Expr): boolean {
  const inner = unwrap(expr);
  if (inner.kind === Kind.Binary) return endsInPrefixedDots(inner.items[1]);
  return inner.kind === Kind.Unary && endsInDots(inner);
}

/** As in `//2`, which is printed `/ / 2`, and would make a name of an operator before it. */
export function startsWithSlash(expr: Expr): boolean {
  if (expr.kind === Kind.Variable) return expr.text === "/";
  return (expr.kind === Kind.Binary || isNotIn(expr)) && startsWithSlash(expr.items[0]);
}

/** Whether the text of `operand` would run into that of `parent`, and be read as other tokens. */
function joinsOperator(operand: Expr, parent: Operator, side: Side): boolean {
  if (parent.text === "..")
    return endsInDots(operand) || isUnary(operand, "...") || (side === Side.Right && isAliasOfDots(operand));
  return side === Side.Right ? startsWithSlash(operand) : parent.text === "/" && endsInPrefixedDots(operand);
}

export function isEnclosedOperand(operand: Expr, parent: Operator, side: Side, position: Position): boolean {
  const isPlain = operand.kind < Kind.Unary && operand.kind !== Kind.BareOperator;
  if (isPlain && parent.precedence !== Precedence.Concat) return false;
  if (operand.kind === Kind.Binary) {
    const inner = operatorNamed(operand.text);
    if (!continuesChain(inner, parent, side)) {
      if (bindsLooser(inner, parent, side) || (isLogical(parent) && isLogical(inner))) return true;
      if (isObscure(parent) && inner.text !== ".." && inner.text !== "//") return true;
    }
  } else if (operand.kind === Kind.Unary && operand.text === "&") {
    return side === Side.Left || (!parent.bindsRight && parent.precedence > Precedence.Capture);
  } else if (isNotIn(unwrap(operand)) && bindsLooser(operatorNamed("in"), parent, side)) {
    return true;
  }
  if (joinsOperator(operand, parent, side)) return true;
  return side === Side.Left && takesNextOperator(operand, parent.precedence, position);
}

/** The bare `..` that `expr` is printed with first, if any. At the start of a line, it would continue the line above. */
export function leadingRangeOf(expr: Expr): Expr | undefined {
  if (expr.kind === Kind.BareOperator) return expr.text === ".." ? expr : undefined;
  if (expr.head !== undefined) return expr.kind === Kind.Map ? undefined : leadingRangeOf(expr.head);
  const startsWithItem = expr.kind === Kind.Binary || isNotIn(expr);
  return startsWithItem ? leadingRangeOf(expr.items[0]) : undefined;
}
