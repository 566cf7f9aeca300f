import { Sign } from "@dotfmt/plugin/layout";
import { Char } from "@dotfmt/text";
import type { Draft } from "../layout/draft.ts";
import { type Expr, Kind, NO_LINE, type Program } from "../syntax/ast.ts";
import { printBitstring } from "./bitstrings.ts";
import { printAccess, printAlias, printCall, printMultiAlias } from "./calls.ts";
import { printFn, printFunctionType, printPatterns } from "./clauses.ts";
import { printBracketed, printCommaSeparated, printMap, printPair, printTuple } from "./containers.ts";
import { printLeaf, printQuoted } from "./literals.ts";
import { spellOneLine } from "./one-line.ts";
import { printBinary } from "./operators.ts";
import { leadingRangeOf } from "./parentheses.ts";
import { closeBracket, openBracket, printInParenthesesIf } from "./pieces.ts";
import { printUnary } from "./prefixes.ts";
import { isBare, Position, Printer, type Style } from "./printer.ts";
import { Role, Sequence } from "./sequence.ts";

export function printProgram(program: Program, style: Style, sigilTexts?: ReadonlyMap<Expr, string>): Draft {
  const printer = new Printer(program, style, sigilTexts);
  printStatements(printer, program.body, 0, NO_LINE);
  printer.flush();
  return printer;
}

export function printFullyInGroup(printer: Printer, expr: Expr, position: Position, hasComma: boolean): void {
  const group = printer.mark(Sign.Group);
  printExpression(printer, expr, position);
  if (hasComma) printer.writeComma();
  printer.endGroup(group);
}

function endShortcut(printer: Printer, expr: Expr, position: Position, hasComma: boolean): void {
  if (hasComma) printer.writeChar(Char.Comma);
  printer.shortcut(() => printFullyInGroup(printer, expr, position, hasComma));
}

/** `expr` in a group of its own. */
export function printInGroup(printer: Printer, expr: Expr, position: Position, hasComma: boolean): void {
  if (spellOneLine(printer, "", expr, position)) endShortcut(printer, expr, position, hasComma);
  else printFullyInGroup(printer, expr, position, hasComma);
}

/** A body, with the comments between two lines. */
export function printStatements(printer: Printer, body: Expr, afterLine: number, beforeLine: number): void {
  const { items } = body;
  const isList = body.kind === Kind.Block && items.length !== 1;
  const count = isList ? items.length : 1;
  const sequence = new Sequence(printer, Role.Statements, afterLine, Sign.HardLine);
  for (let index = 0; index < count; index++) {
    const statement = isList ? items[index] : body;
    const range = printer.enclosedRanges !== undefined && index > 0 ? leadingRangeOf(statement) : undefined;
    if (range !== undefined) printer.enclosedRanges?.add(range);
    sequence.startItem(statement);
    if (sequence.takesShortcut && spellOneLine(printer, "", statement, Position.Statement)) {
      sequence.addShortcut(statement);
    } else {
      sequence.groupStatement();
      printExpression(printer, statement, Position.Statement);
    }
    sequence.endItem(statement);
  }
  sequence.end(beforeLine);
  if (sequence.count > 1) sequence.forceBreak();
}

function printBlock(printer: Printer, block: Expr, position: Position): void {
  const { items } = block;
  if (items.length === 0) return printer.write("nil");
  if (items.length === 1) {
    const isSplice = items[0].kind === Kind.LocalCall && items[0].text === "unquote_splicing";
    return printInParenthesesIf(isSplice, printer, items[0], position);
  }
  const bracket = openBracket(printer, "(");
  printStatements(printer, block, block.line, block.closeLine);
  closeBracket(printer, bracket, ")");
}

function printBareOperator(printer: Printer, operator: Expr, position: Position): void {
  const isEnclosed = operator.text === ".." && (isBare(position) || printer.enclosedRanges?.has(operator));
  printer.write(isEnclosed ? "(..)" : operator.text);
}

const printList = (printer: Printer, list: Expr): void => printBracketed(printer, list, list.items, "[", "]");

const printKeywords = (printer: Printer, keywords: Expr, position: Position): void =>
  printCommaSeparated(printer, keywords.items, position);

const printOperation = (printer: Printer, binary: Expr, position: Position): void =>
  printBinary(printer, binary, position, printer.operandIndent);

function printPart(_printer: Printer, { kind }: Expr): void {
  throw new Error(`a node of kind ${kind} is printed by its parent`);
}

type Print = (printer: Printer, expr: Expr, position: Position) => void;

function printerFor(kind: Kind): Print {
  switch (kind) {
    case Kind.Variable:
    case Kind.Number:
    case Kind.Atom:
    case Kind.CaptureArgument:
      return printLeaf;
    case Kind.BareOperator:
      return printBareOperator;
    case Kind.Alias:
      return printAlias;
    case Kind.String:
    case Kind.Charlist:
    case Kind.QuotedAtom:
    case Kind.Sigil:
      return printQuoted;
    case Kind.List:
      return printList;
    case Kind.Tuple:
      return printTuple;
    case Kind.Bitstring:
      return printBitstring;
    case Kind.Map:
      return printMap;
    case Kind.Keywords:
      return printKeywords;
    case Kind.Pair:
    case Kind.Association:
      return printPair;
    case Kind.LocalCall:
    case Kind.RemoteCall:
    case Kind.AnonymousCall:
    case Kind.ChainedCall:
      return printCall;
    case Kind.Access:
      return printAccess;
    case Kind.MultiAlias:
      return printMultiAlias;
    case Kind.Unary:
      return printUnary;
    case Kind.Binary:
      return printOperation;
    case Kind.Fn:
      return printFn;
    case Kind.Clauses:
      return printFunctionType;
    case Kind.Patterns:
      return printPatterns;
    case Kind.Block:
      return printBlock;
    default:
      return printPart;
  }
}

// With a call for each kind, the engine would compile the dispatch again whenever it met a kind for the first time.
const PRINTERS: readonly Print[] = Array.from({ length: Kind.Block + 1 }, (_, kind) => printerFor(kind));

export function printExpression(printer: Printer, expr: Expr, position: Position): void {
  PRINTERS[expr.kind](printer, expr, position);
}
