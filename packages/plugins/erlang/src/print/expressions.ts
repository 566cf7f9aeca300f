import { Char } from "@dotfmt/text";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printBlock, printFun } from "./blocks.ts";
import { printBody, printClause, printClauses, printGuarded, printGuards } from "./clauses.ts";
import { hasComments, printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { printBracketed, printComprehension } from "./containers.ts";
import { printLeaf, printRun } from "./literals.ts";
import { printOnOneLine } from "./one-line.ts";
import { printAlternatives, printBinary, printUnary } from "./operators.ts";
import { draft, INDENT } from "./sheet.ts";
import { printFunType, printSpec } from "./types.ts";

export function printExpression(node: Syntax): void {
  if (hasComments(node) || node.parenthesized) printWrapped(node);
  else if (node.kind <= Kind.Word) printLeaf(node);
  else printBare(node);
}

function printWrapped(node: Syntax): void {
  printCommentsBefore(node);
  printUncommented(node);
  printCommentsAfter(node);
}

export function printUncommented(node: Syntax): void {
  if (node.parenthesized) draft.put(Char.OpenParen);
  printBare(node);
  if (node.parenthesized) draft.mark(Char.CloseParen);
}

/** The node without its comments and parentheses. */
export function printBare(node: Syntax): void {
  const { kind } = node;
  if (kind >= Kind.Tuple && kind <= Kind.Arguments) {
    if (!printOnOneLine(node)) printBracketed(node);
  } else if (kind >= Kind.Binary && kind <= Kind.Generator) {
    if (!printOnOneLine(node)) printBinary(node, INDENT);
  } else if (kind === Kind.Clause) printClause(node);
  else if (kind >= Kind.Joined && kind <= Kind.Segment) printJoined(node);
  else PRINT_OTHER[kind <= Kind.Word ? Kind.Word : kind](node);
}

/** Parts with no space between them. */
function printJoined({ kind, text, head, items }: Syntax): void {
  if (head) printExpression(head);
  if (kind === Kind.Prefixed) draft.write(text);
  for (let index = 0; index < items.length; index++) {
    if (index > 0 && kind === Kind.Joined) {
      draft.reserve(text.length);
      draft.write(text);
    }
    printExpression(items[index]);
  }
}

// As cases of a switch, each of the rarer kinds would have the engine compile that switch anew when it first came up.
const PRINT_OTHER: Readonly<Record<number, (node: Syntax) => void>> = {
  [Kind.Word]: (node) => printLeaf(node),
  [Kind.Strings]: (node) => printRun(node),
  [Kind.Arities]: (node) => printRun(node),
  [Kind.Unary]: (node) => printUnary(node),
  [Kind.Cons]: (node) => printAlternatives(node),
  [Kind.Union]: (node) => printAlternatives(node),
  [Kind.Comprehension]: (node) => printComprehension(node),
  [Kind.Guards]: (node) => printGuards(node),
  [Kind.Guarded]: (node) => printGuarded(node),
  [Kind.Fun]: (node) => printFun(node),
  [Kind.FunType]: (node) => printFunType(node),
  [Kind.Block]: (node) => printBlock(node),
  [Kind.Function]: (node) => printClauses(node.items),
  [Kind.Terms]: (node) => {
    draft.force();
    printBody(node.items);
  },
  [Kind.Spec]: (node) => printSpec(node),
};
