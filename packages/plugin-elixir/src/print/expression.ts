import { type Doc, empty, group, shortcut, text } from "@dotfmt/plugin";
import { type Expr, Kind, NO_LINE, type Program } from "../syntax/ast.ts";
import { printBitstring } from "./bitstrings.ts";
import { printAccess, printAlias, printCall, printMultiAlias } from "./calls.ts";
import { printFn, printFunctionType, printPatterns } from "./clauses.ts";
import { printCommaSeparated, printList, printMap, printPair, printTuple } from "./containers.ts";
import { printQuoted, spellAtom, spellNumber } from "./literals.ts";
import { spellOneLine } from "./one-line.ts";
import { printBinary } from "./operators.ts";
import { leadingRangeOf } from "./parentheses.ts";
import { bracket, CLOSE_PAREN, oneALine, OPEN_PAREN, parenthesize } from "./pieces.ts";
import { printUnary } from "./prefixes.ts";
import { isBare, Position, Printer, type Style } from "./printer.ts";
import { printSequence, Role } from "./sequence.ts";

export function printProgram(program: Program, style: Style, sigilTexts?: ReadonlyMap<Expr, string>): Doc {
  return printStatements(new Printer(program, style, sigilTexts), program.body, 0, NO_LINE);
}

/** As `printExpression`, for a caller that puts the result in a group of its own. */
export function printForGroup(printer: Printer, expr: Expr, position: Position): Doc {
  const spelled = spellOneLine(printer, expr, position);
  return spelled === undefined
    ? printExpression(printer, expr, position)
    : shortcut(spelled, () => group(printExpression(printer, expr, position)));
}

/** A body, with the comments between two lines. Gives `empty` where there is nothing at all. */
export function printStatements(printer: Printer, body: Expr, afterLine: number, beforeLine: number): Doc {
  const items = body.kind === Kind.Block && body.items.length !== 1 ? body.items : [body];
  for (let index = 1; index < items.length; index++) {
    const range = leadingRangeOf(items[index]);
    if (range) (printer.enclosedRanges ??= new Set()).add(range);
  }
  const sequence = { items, afterLine, beforeLine, role: Role.Statements };
  const { docs } = printSequence(printer, sequence, (item) => printForGroup(printer, item, Position.Statement));
  if (docs.length === 0) return empty;
  return docs.length === 1 ? docs[0] : oneALine(docs);
}

function printBlock(printer: Printer, block: Expr, position: Position): Doc {
  const { items } = block;
  if (items.length === 0) return text("nil");
  if (items.length > 1)
    return bracket(OPEN_PAREN, printStatements(printer, block, block.line, block.closeLine), CLOSE_PAREN);
  const doc = printExpression(printer, items[0], position);
  return items[0].kind === Kind.LocalCall && items[0].text === "unquote_splicing" ? parenthesize(doc) : doc;
}

export function printExpression(printer: Printer, expr: Expr, position: Position): Doc {
  switch (expr.kind) {
    case Kind.Variable:
      return text(expr.text);
    case Kind.Number:
      return text(spellNumber(expr.text));
    case Kind.Atom:
      return text(spellAtom(expr.text));
    case Kind.CaptureArgument:
      return text(`&${expr.text}`);
    case Kind.BareOperator:
      return text(expr.text === ".." && (isBare(position) || printer.enclosedRanges?.has(expr)) ? "(..)" : expr.text);
    case Kind.Alias:
      return printAlias(printer, expr);
    case Kind.String:
    case Kind.Charlist:
    case Kind.QuotedAtom:
    case Kind.Sigil:
      return printQuoted(printer, expr);
    case Kind.List:
      return printList(printer, expr, expr.items);
    case Kind.Tuple:
      return printTuple(printer, expr);
    case Kind.Bitstring:
      return printBitstring(printer, expr);
    case Kind.Map:
      return printMap(printer, expr);
    case Kind.Keywords:
      return printCommaSeparated(printer, expr.items, position);
    case Kind.Pair:
    case Kind.Association:
      return printPair(printer, expr, position);
    case Kind.LocalCall:
    case Kind.RemoteCall:
    case Kind.AnonymousCall:
    case Kind.ChainedCall:
      return printCall(printer, expr, position);
    case Kind.Access:
      return printAccess(printer, expr);
    case Kind.MultiAlias:
      return printMultiAlias(printer, expr);
    case Kind.Unary:
      return printUnary(printer, expr, position);
    case Kind.Binary:
      return printBinary(printer, expr, position, printer.operandIndent);
    case Kind.Fn:
      return printFn(printer, expr);
    case Kind.Clauses:
      return printFunctionType(printer, expr);
    case Kind.Patterns:
      return printPatterns(printer, expr);
    case Kind.Block:
      return printBlock(printer, expr, position);
    default:
      throw new Error(`a node of kind ${expr.kind} is printed by its parent`);
  }
}
