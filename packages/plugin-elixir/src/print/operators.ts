import { concat, type Doc, forceBreak, group, nest, nestWhenBroken, shortcut } from "@dotfmt/plugin";
import { type Expr, hasDoBlock, isBinary, isNegation, Kind, NO_LINE, unwrap } from "../syntax/ast.ts";
import { type Operator, operatorNamed, Precedence } from "../syntax/operators.ts";
import { areOnSeparateLines, canHug, joinItems } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { spellOneLine } from "./one-line.ts";
import { continuesChain, isEnclosedOperand, Side } from "./parentheses.ts";
import { hugged, hugging, parenthesize, SPACE_OR_BREAK } from "./pieces.ts";
import { printEnclosed } from "./prefixes.ts";
import { operandPosition, Position, type Printer } from "./printer.ts";
import { printSequence, Role } from "./sequence.ts";

/** These start the line when a chain of them breaks. */
const PIPES = new Set(["|>", "~>>", "<<~", "~>", "<~", "<~>", "<|>"]);
/** The right operand of these may start on their line. */
const HUGGING = new Set(["=", "<-", "::", "==", "!=", "=~", "===", "!==", "<", ">", "<=", ">="]);

/** `(not a) in b`, which without its parentheses would be read as `not(a in b)`. */
function printNegatedMember(printer: Printer, negation: Expr, position: Position): Doc {
  const operand = printEnclosed(printer, negation.items[0], operandPosition(position, Position.Operand));
  return parenthesize(concat([negation.text === "not" ? "not " : "!", operand]));
}

function printOperand(
  printer: Printer,
  operand: Expr,
  position: Position,
  parent: Operator,
  side: Side,
  indent: number,
): Doc {
  let doc: Doc;
  if (operand.kind === Kind.Binary && operand.text !== "//") {
    doc = printBinary(
      printer,
      operand,
      position,
      continuesChain(operatorNamed(operand.text), parent, side) ? indent : 2,
    );
  } else if (
    parent.precedence === Precedence.In &&
    side === Side.Left &&
    isNegation(unwrap(operand)) &&
    operand.kind === Kind.Block
  ) {
    return printNegatedMember(printer, unwrap(operand), position);
  } else {
    doc = printExpression(printer, operand, position);
  }
  return isEnclosedOperand(operand, parent, side, position) ? parenthesize(doc) : doc;
}

const leftPosition = (position: Position): Position => operandPosition(position, Position.Argument);
const rightPosition = (position: Position): Position => operandPosition(position, Position.Operand);
const roleIn = (position: Position): Role => (position === Position.OnlyBareArgument ? Role.BareItems : Role.Items);

/** `a |> b |> c`, on one line or one operand a line. */
function printPipeline(printer: Printer, pipeline: Expr, position: Position): Doc {
  const steps: Expr[] = [];
  let first = pipeline;
  for (; first.kind === Kind.Binary && PIPES.has(first.text); first = first.items[0]) steps.push(first);
  steps.reverse();

  const operator = operatorNamed(pipeline.text);
  const items = [first, ...steps.map((step) => step.items[1])];
  const sequence = { items, afterLine: first.line || NO_LINE, beforeLine: pipeline.line, role: roleIn(position) };
  const lines = printSequence(printer, sequence, (item, index) => {
    if (index === 0) return printOperandForGroup(printer, "", item, leftPosition(position), operator, Side.Left, 2);
    const step = steps[index - 1];
    const place = step === pipeline ? rightPosition(position) : leftPosition(position);
    return printOperandForGroup(printer, `${step.text} `, item, place, operator, Side.Right, 0);
  });
  return joinItems(lines, printer.keepsNewline(pipeline));
}

/** `a | b | c` or `a when b when c`, on one line or one operand a line. */
function printAlternatives(printer: Printer, chain: Expr, position: Position): Doc {
  const items: Expr[] = [];
  let rest = chain;
  let beforeLine = chain.line;
  for (; isBinary(rest, chain.text); rest = rest.items[1]) {
    items.push(rest.items[0]);
    beforeLine = rest.line;
  }
  items.push(rest);

  const operator = operatorNamed(chain.text);
  const prefix = `${chain.text} `;
  const sequence = { items, afterLine: items[0].line || NO_LINE, beforeLine, role: roleIn(position) };
  const lines = printSequence(printer, sequence, (item, index) => {
    if (index === 0) return printOperand(printer, item, leftPosition(position), operator, Side.Left, 2);
    const isLast = index === items.length - 1;
    // Keywords without brackets cannot hold a bare do block.
    const holdsBlock = item.kind === Kind.Keywords && item.items.some((pair) => hasDoBlock(pair.items[1]));
    const place = holdsBlock ? Position.BareArgument : isLast ? rightPosition(position) : leftPosition(position);
    const operand = printOperand(printer, item, place, operator, isLast ? Side.Right : Side.Left, 0);
    const doc = nest(operand, prefix.length);
    return concat([prefix, item.kind === Kind.Keywords && areOnSeparateLines(item.items) ? forceBreak(doc) : doc]);
  });
  const doc = joinItems(lines, printer.keepsNewline(chain));
  const guardsNothing = items[0].kind === Kind.Patterns && items[0].items.length === 0;
  return chain.items[1].kind === Kind.Keywords && position >= Position.Argument && !guardsNothing
    ? parenthesize(doc)
    : doc;
}

const prefixed = (prefix: string, doc: Doc): Doc => (prefix === "" ? doc : concat([prefix, doc]));

/** As `printOperand`, for an operand that goes in a group of its own, after `prefix`. */
function printOperandForGroup(
  printer: Printer,
  prefix: string,
  operand: Expr,
  position: Position,
  parent: Operator,
  side: Side,
  indent: number,
): Doc {
  const spelled = spellOneLine(printer, operand, position);
  if (spelled === undefined || isEnclosedOperand(operand, parent, side, position)) {
    return prefixed(prefix, printOperand(printer, operand, position, parent, side, indent));
  }
  return shortcut(prefix + spelled, () =>
    group(prefixed(prefix, printOperand(printer, operand, position, parent, side, indent))),
  );
}

/** An operator between two operands. `leftDoc` is for a left operand that is printed in a way of its own. */
export function printInfix(
  printer: Printer,
  binary: Expr,
  spelling: string,
  position: Position,
  indent: number,
  leftDoc?: Doc,
): Doc {
  const operator = operatorNamed(binary.text);
  const rightOperand = binary.items[1];
  const left = group(
    leftDoc ?? printOperandForGroup(printer, "", binary.items[0], leftPosition(position), operator, Side.Left, 2),
  );
  const right = canHug(printer, rightOperand)
    ? printOperand(printer, rightOperand, rightPosition(position), operator, Side.Right, 0)
    : printOperandForGroup(printer, "", rightOperand, rightPosition(position), operator, Side.Right, 0);
  if (spelling === ".." || spelling === "//") return concat([left, spelling, group(group(right))]);
  if (operator.precedence === Precedence.In || spelling === "\\\\")
    return concat([left, ` ${spelling} `, group(group(right))]);

  const isBroken = printer.keepsNewline(binary);
  const hugs = !isBroken && HUGGING.has(spelling) && canHug(printer, rightOperand);
  const rest = nestWhenBroken(concat([SPACE_OR_BREAK, hugged(right, hugs)]), indent);
  return concat([left, ` ${spelling}`, group(hugging(isBroken ? forceBreak(rest) : rest, hugs))]);
}

/** `indent` is that of the right operand, where it moves to the next line. */
export function printBinary(printer: Printer, binary: Expr, position: Position, indent: number): Doc {
  const { text } = binary;
  if (text === "|" || text === "when") return printAlternatives(printer, binary, position);
  return PIPES.has(text)
    ? printPipeline(printer, binary, position)
    : printInfix(printer, binary, text, position, indent);
}

export function printNotIn(printer: Printer, membership: Expr, position: Position): Doc {
  return printInfix(printer, membership, "not in", position, printer.operandIndent);
}
