import { Sign } from "@dotfmt/plugin/layout";
import { type Expr, hasDoBlock, isBinary, isNegation, Kind, makeExpr, NO_LINE, unwrap } from "../syntax/ast.ts";
import { type Operator, operatorNamed, Precedence } from "../syntax/operators.ts";
import { areOnSeparateLines, canHug, hug } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { spellOneLine } from "./one-line.ts";
import { continuesChain, isEnclosedOperand, Side, startsWithSlash } from "./parentheses.ts";
import { closeParenthesis, openParenthesis } from "./pieces.ts";
import { printEnclosed } from "./prefixes.ts";
import { operandPosition, Position, type Printer } from "./printer.ts";
import { Role, Sequence } from "./sequence.ts";

/** These start the line when a chain of them breaks. */
const PIPES = new Set(["|>", "~>>", "<<~", "~>", "<~", "<~>", "<|>"]);
/** The right operand of these may start on their line. */
const HUGGING = new Set(["=", "<-", "::", "==", "!=", "=~", "===", "!==", "<", ">", "<=", ">="]);

/** `(not a) in b`, which without its parentheses would be read as `not(a in b)`. */
function printNegatedMember(printer: Printer, negation: Expr, position: Position): void {
  const parenthesis = openParenthesis(printer);
  printer.write(negation.text === "not" ? "not " : "!");
  printEnclosed(printer, negation.items[0], operandPosition(position, Position.Operand));
  closeParenthesis(printer, parenthesis);
}

function printOperand(printer: Printer, operand: Expr, position: Position, parent: Operator, side: Side): void {
  const { kind } = operand;
  if (kind === Kind.Block && parent.precedence === Precedence.In && side === Side.Left && isNegation(unwrap(operand)))
    return printNegatedMember(printer, unwrap(operand), position);
  const parenthesis = isEnclosedOperand(operand, parent, side, position) ? openParenthesis(printer) : undefined;
  if (kind === Kind.Binary && operand.text !== "//") {
    const sharesIndent = side === Side.Right && continuesChain(operatorNamed(operand.text), parent, side);
    printBinary(printer, operand, position, sharesIndent ? 0 : 2);
  } else {
    printExpression(printer, operand, position);
  }
  closeParenthesis(printer, parenthesis);
}

/** An operand in a group of its own, after `prefix` and a space where that is not empty. */
function printOperandInGroup(
  printer: Printer,
  prefix: string,
  operand: Expr,
  position: Position,
  parent: Operator,
  side: Side,
): void {
  const printInFull = (): void => {
    const group = printer.mark(Sign.Group);
    if (prefix !== "") printer.writeWord(prefix);
    printOperand(printer, operand, position, parent, side);
    printer.endGroup(group);
  };
  if (!isEnclosedOperand(operand, parent, side, position) && spellOneLine(printer, prefix, operand, position))
    printer.shortcut(printInFull);
  else printInFull();
}

const roleIn = (position: Position): Role => (position === Position.OnlyBareArgument ? Role.BareItems : Role.Items);

/** `a |> b |> c`, on one line or one operand a line. */
function printPipeline(printer: Printer, pipeline: Expr, position: Position): void {
  const steps = [pipeline];
  let first = pipeline.items[0];
  for (; first.kind === Kind.Binary && PIPES.has(first.text); first = first.items[0]) steps.push(first);

  const operator = operatorNamed(pipeline.text);
  const left = operandPosition(position, Position.Argument);
  const right = operandPosition(position, Position.Operand);
  const sequence = new Sequence(printer, roleIn(position), first.line || NO_LINE, Sign.SpaceOrBreak);
  sequence.startItem(first);
  printOperandInGroup(printer, "", first, left, operator, Side.Left);
  sequence.endItem(first);
  for (let index = steps.length - 1; index >= 0; index--) {
    const { text, items } = steps[index];
    sequence.startItem(items[1]);
    printOperandInGroup(printer, text, items[1], index === 0 ? right : left, operator, Side.Right);
    sequence.endItem(items[1]);
  }
  sequence.endItems(pipeline.line, printer.keepsNewline(pipeline));
}

/** Whether `expr` has a do block outside any brackets. */
function exposesBlock(expr: Expr): boolean {
  const inner = unwrap(expr);
  return inner.kind === Kind.Unary || inner.kind === Kind.Binary ? inner.items.some(exposesBlock) : hasDoBlock(inner);
}

/** An operand of `|` or `when` with that operator before it. */
function printAlternative(printer: Printer, item: Expr, position: Position, operator: Operator, side: Side): void {
  const isKeywords = item.kind === Kind.Keywords;
  // Keywords without brackets cannot hold a bare do block.
  const holdsBlock = isKeywords && item.items.some((pair) => exposesBlock(pair.items[1]));
  const place = operandPosition(position, side === Side.Right ? Position.Operand : Position.Argument);
  printer.writeWord(operator.text);
  if (isKeywords && areOnSeparateLines(item.items)) printer.mark(Sign.ForceBreak);
  const nest = printer.mark(Sign.Nest, operator.text.length + 1);
  const parenthesis = side === Side.Left && startsWithSlash(item) ? openParenthesis(printer) : undefined;
  printOperand(printer, item, holdsBlock ? Position.BareArgument : place, operator, side);
  closeParenthesis(printer, parenthesis);
  printer.endNest(nest);
}

/** `a | b | c` or `a when b when c`, on one line or one operand a line. */
function printAlternatives(printer: Printer, chain: Expr, position: Position): void {
  const operator = operatorNamed(chain.text);
  const first = chain.items[0];
  const guardsNothing = first.kind === Kind.Patterns && first.items.length === 0;
  const isEnclosed = chain.items[1].kind === Kind.Keywords && position >= Position.Argument && !guardsNothing;
  const parenthesis = isEnclosed ? openParenthesis(printer) : undefined;

  const sequence = new Sequence(printer, roleIn(position), first.line || NO_LINE, Sign.SpaceOrBreak);
  let beforeLine = chain.line;
  for (let rest: Expr | undefined = chain; rest !== undefined;) {
    const goesOn: boolean = isBinary(rest, chain.text);
    const item = goesOn ? rest.items[0] : rest;
    if (goesOn) beforeLine = rest.line;
    sequence.startItem(item);
    const group = printer.mark(Sign.Group);
    if (rest === chain) printOperand(printer, item, operandPosition(position, Position.Argument), operator, Side.Left);
    else printAlternative(printer, item, position, operator, goesOn ? Side.Left : Side.Right);
    printer.endGroup(group);
    sequence.endItem(item);
    rest = goesOn ? rest.items[1] : undefined;
  }
  sequence.endItems(beforeLine, printer.keepsNewline(chain));
  closeParenthesis(printer, parenthesis);
}

/** An operator and its right operand. */
export function printAfterLeftOperand(
  printer: Printer,
  binary: Expr,
  spelling: string,
  position: Position,
  indent: number,
): void {
  const operator = operatorNamed(binary.text);
  const right = binary.items[1];
  const place = operandPosition(position, Position.Operand);
  const isTight = spelling === ".." || spelling === "//";
  if (!isTight) printer.write(" ");
  printer.write(spelling);
  if (isTight || operator.precedence === Precedence.In || spelling === "\\\\") {
    if (!isTight) printer.write(" ");
    printOperandInGroup(printer, "", right, place, operator, Side.Right);
    return printer.seal();
  }

  const isBroken = printer.keepsNewline(binary);
  const mayHug = canHug(printer, right);
  // Unlike a pessimistic group, this one keeps its breaks from counting for what follows.
  const outer = mayHug ? printer.mark(Sign.Group) : undefined;
  const rest = printer.mark(Sign.Group);
  if (isBroken) printer.mark(Sign.ForceBreak);
  const nest = printer.mark(Sign.NestWhenBroken, indent);
  printer.mark(Sign.SpaceOrBreak);
  if (mayHug) {
    const group = printer.mark(Sign.Group);
    printOperand(printer, right, place, operator, Side.Right);
    // A tuple that could hug for its comments no longer has them.
    if (!isBroken && HUGGING.has(spelling) && canHug(printer, right)) hug(rest, group);
    printer.endGroup(group);
  } else {
    printOperandInGroup(printer, "", right, place, operator, Side.Right);
  }
  printer.endNest(nest);
  printer.endGroup(rest);
  if (outer === undefined) printer.seal();
  else printer.endGroup(outer);
}

/** An operator between two operands. */
export function printInfix(printer: Printer, binary: Expr, spelling: string, position: Position, indent: number): void {
  const place = operandPosition(position, Position.Argument);
  const typed = binary.items[0];
  // In `!a not in b in c`, the parser has put `!a` directly under an `in`.
  const left = spelling === "in" && isNegation(typed) ? makeExpr(Kind.Block, typed.offset, 0, "", [typed]) : typed;
  printOperandInGroup(printer, "", left, place, operatorNamed(binary.text), Side.Left);
  printAfterLeftOperand(printer, binary, spelling, position, indent);
}

/** `indent` is that of the right operand, where it moves to the next line. */
export function printBinary(printer: Printer, binary: Expr, position: Position, indent: number): void {
  const { text } = binary;
  if (text === "|" || text === "when") printAlternatives(printer, binary, position);
  else if (PIPES.has(text)) printPipeline(printer, binary, position);
  else printInfix(printer, binary, text, position, indent);
}
