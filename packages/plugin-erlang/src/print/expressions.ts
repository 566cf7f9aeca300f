import { concat, type Doc, empty, group, join, shortcut, text } from "@dotfmt/plugin";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printBlock, printFun } from "./blocks.ts";
import { printBody, printClause, printClauses, printGuarded, printGuards } from "./clauses.ts";
import { withComments } from "./comments.ts";
import {
  CALL,
  LIST,
  MAP,
  PARAMETERS,
  printComprehension,
  printContainer,
  printTupleOrBits,
  RECORD,
} from "./containers.ts";
import { printRun, printSigil, printString, spellCharacter } from "./literals.ts";
import { onOneLine } from "./one-line.ts";
import { printAlternatives, printBinary, spellPrefix } from "./operators.ts";
import { CLOSE_PAREN, COMMA, FORCE, OPEN_PAREN } from "./pieces.ts";
import { printFunType, printSpec } from "./types.ts";

// What is longer fits on no usual line.
const LONGEST_SHORTCUT = 200;

export const printExpression = (node: Syntax): Doc => withComments(node, parenthesize(node, printBare(node)));

export const parenthesize = (node: Syntax, doc: Doc): Doc =>
  node.parenthesized ? concat([OPEN_PAREN, doc, CLOSE_PAREN]) : doc;

/** The node without its comments and parentheses. */
export function printBare(node: Syntax): Doc {
  // The break of a cons belongs to the list around it.
  const line = node.kind === Kind.Cons ? undefined : onOneLine(node);
  if (line === undefined || line.length > LONGEST_SHORTCUT) return build(node);
  return node.kind <= Kind.Word ? text(line) : shortcut(line, () => build(node));
}

function build(node: Syntax): Doc {
  if (node.head) return printWithHead(node, node.head);
  switch (node.kind) {
    case Kind.Character:
      return text(spellCharacter(node));
    case Kind.String:
      return printString(node);
    case Kind.Sigil:
      return printSigil(node);
    case Kind.Strings:
      return printRun(node, empty);
    case Kind.Arities:
      return printRun(node, COMMA);
    case Kind.Joined:
      return join(node.items.map(printExpression), node.text);
    case Kind.Prefixed:
      return concat([node.text, printExpression(node.items[0])]);
    case Kind.Unary:
      return concat([spellPrefix(node), printExpression(node.items[0])]);
    case Kind.Binary:
    case Kind.Field:
    case Kind.Generator:
      return printBinary(node);
    case Kind.Cons:
      return printAlternatives(node);
    case Kind.Union:
      return group(printAlternatives(node));
    case Kind.Tuple:
    case Kind.Bits:
      return printTupleOrBits(node);
    case Kind.List:
      return printContainer(node, LIST);
    case Kind.Map:
      return printContainer(node, MAP);
    case Kind.Arguments:
      return printContainer(node, PARAMETERS);
    case Kind.Clause:
      return printClause(node);
    case Kind.Guards:
      return printGuards(node);
    case Kind.Fun:
      return printFun(node);
    case Kind.Block:
      return printBlock(node);
    case Kind.Function:
      return printClauses(node.items);
    case Kind.Terms:
      return concat([FORCE, printBody(node.items)]);
    default:
      return text(node.text);
  }
}

function printWithHead(node: Syntax, head: Syntax): Doc {
  switch (node.kind) {
    case Kind.Clause:
      return printClause(node);
    case Kind.Segment:
      return concat([printExpression(head), ...node.items.map(printExpression)]);
    case Kind.Map:
      return concat([printExpression(head), printContainer(node, MAP)]);
    case Kind.Record:
      return concat([printExpression(head), printContainer(node, RECORD)]);
    case Kind.Comprehension:
      return printComprehension(node, head);
    case Kind.Guarded:
      return node.guard ? printGuarded(head, node.guard) : empty;
    case Kind.FunType:
      return printFunType(head, node.items[0]);
    case Kind.Spec:
      return printSpec(node, head);
    default:
      return concat([printExpression(head), printContainer(node, CALL)]);
  }
}
