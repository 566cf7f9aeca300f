import { Sign } from "@dotfmt/plugin/layout";
import { type Expr, isModule, Kind, makeExpr, NO_ITEMS } from "../syntax/ast.ts";
import { Form, printArguments } from "./arguments.ts";
import { printSectionBody } from "./clauses.ts";
import { printBracketed } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { printCallName } from "./literals.ts";
import { goesWithoutParentheses } from "./locals.ts";
import { spellBlockOpening } from "./one-line.ts";
import { isOperation } from "./parentheses.ts";
import { closeParenthesis, openParenthesis, printInParenthesesIf } from "./pieces.ts";
import { printEnclosed } from "./prefixes.ts";
import { isBare, Position, type Printer } from "./printer.ts";

/** When a call may go without parentheses. */
const enum Parentheses {
  Always,
  /** Only where a do block is all that it takes. */
  UnlessOnlyBlock,
  UnlessBlock,
  /** Anywhere but among the arguments of another call. */
  WhereNeeded,
}

const LATER_SECTIONS = new Set(["else", "rescue", "catch", "after"]);

/** The do block that `forceDoEndBlocks` makes of some keywords, if they are those of one. */
function asBlock({ items, offset }: Expr): Expr | undefined {
  const sections = items.map(({ items: [key, body], line }) =>
    makeExpr(Kind.Section, offset, line, key.text, NO_ITEMS, body),
  );
  return sections.every(({ text }, index) => (index === 0 ? text === "do" : LATER_SECTIONS.has(text)))
    ? makeExpr(Kind.DoBlock, offset, 0, "", sections)
    : undefined;
}

function blockOf(printer: Printer, { items }: Expr): Expr | undefined {
  if (items.length === 0) return undefined;
  const last = items[items.length - 1];
  if (last.kind === Kind.DoBlock) return last;
  return printer.forcesDoBlocks && last.kind === Kind.Keywords ? asBlock(last) : undefined;
}

function printSections(printer: Printer, { items, closeLine }: Expr): void {
  for (let index = 0; index < items.length; index++) {
    const { text, line, head } = items[index];
    if (index > 0) printer.write(text);
    printSectionBody(printer, head as Expr, line, index + 1 < items.length ? items[index + 1].line : closeLine);
    printer.mark(Sign.HardLine);
  }
  printer.write("end");
}

function printBlockOpening(printer: Printer, call: Expr, form: Form): void {
  const printInFull = (): void => printArguments(printer, call, call.items.slice(0, -1), form | Form.OpensBlock);
  if (spellBlockOpening(printer, call, (form & Form.Bare) !== 0)) printer.shortcut(printInFull);
  else printInFull();
}

/** What precedes a dot or the brackets of an access. */
export function printReceiver(printer: Printer, receiver: Expr): void {
  const { kind } = receiver;
  const isEnclosed =
    kind === Kind.Fn || (kind === Kind.BareOperator && receiver.text === "...") || isOperation(receiver);
  printInParenthesesIf(isEnclosed, printer, receiver, Position.BareArgument);
}

function printCallee(printer: Printer, call: Expr): void {
  const { head, kind } = call;
  if (head === undefined) return printer.writeName(call);
  if (kind === Kind.ChainedCall) return printExpression(printer, head, Position.BareArgument);
  printReceiver(printer, head);
  printCallName(printer, call);
}

/** With `isAttribute`, the call `name(value)` stands for `@name value`. */
function printCallWith(
  printer: Printer,
  call: Expr,
  position: Position,
  parentheses: Parentheses,
  isAttribute: boolean,
): void {
  const block = blockOf(printer, call);
  // Else the block would go to the call that this one is an argument of.
  const parenthesis = block !== undefined && isBare(position) ? openParenthesis(printer) : undefined;
  const brackets = isAttribute ? Form.KeepsBrackets : Form.Plain;
  if (isAttribute) printer.write("@");
  printCallee(printer, call);
  if (block === undefined) {
    let isBare = parentheses === Parentheses.WhereNeeded && position < Position.Argument;
    // A comment from between the parentheses could end up last, and take in whatever follows.
    if (isBare && position !== Position.Statement) isBare = !printer.comments.hasBetween(call.line, call.closeLine);
    return printArguments(printer, call, call.items, isBare ? brackets | Form.Bare : brackets);
  }

  printer.mark(Sign.ForceBreak);
  if (call.items.length === 1) printer.write(parentheses === Parentheses.Always ? "() do" : " do");
  else printBlockOpening(printer, call, parentheses >= Parentheses.UnlessBlock ? brackets | Form.Bare : brackets);
  printSections(printer, block);
  closeParenthesis(printer, parenthesis);
}

export function printCall(printer: Printer, call: Expr, position: Position): void {
  const { kind, closeLine, items } = call;
  let parentheses = Parentheses.Always;
  if (kind === Kind.RemoteCall) {
    if (items.length === 0 && closeLine === 0 && !isModule(call.head as Expr)) return printCallee(printer, call);
    parentheses = Parentheses.UnlessBlock;
  } else if (kind === Kind.LocalCall) {
    if (closeLine !== 0) parentheses = Parentheses.UnlessOnlyBlock;
    else if (items[items.length - 1].kind === Kind.DoBlock) parentheses = Parentheses.UnlessBlock;
    else if (goesWithoutParentheses(printer.style, call.text, items.length)) parentheses = Parentheses.WhereNeeded;
    else parentheses = Parentheses.UnlessBlock;
  }
  printCallWith(printer, call, position, parentheses, false);
}

/** `@name value`, given the call `name(value)`. */
export function printAttributeValue(printer: Printer, call: Expr, position: Position): void {
  printCallWith(printer, call, position, Parentheses.WhereNeeded, true);
}

export function printAlias(printer: Printer, alias: Expr): void {
  if (alias.head !== undefined) {
    printEnclosed(printer, alias.head, Position.BareArgument);
    printer.write(".");
  }
  printer.writeName(alias);
}

export function printAccess(printer: Printer, access: Expr): void {
  const { items } = access;
  printReceiver(printer, access.head as Expr);
  printBracketed(printer, access, items[0].kind === Kind.Keywords ? items[0].items : items, "[", "]");
}

export function printMultiAlias(printer: Printer, aliases: Expr): void {
  printReceiver(printer, aliases.head as Expr);
  printer.write(".");
  printBracketed(printer, aliases, aliases.items, "{", "}");
}
