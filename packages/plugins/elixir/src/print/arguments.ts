import { type Mark, Sign } from "@dotfmt/plugin/layout";
import { type Expr, isBinary, isKeywordList, Kind } from "../syntax/ast.ts";
import { areOnSeparateLines, canHug, printItems } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { Position, type Printer } from "./printer.ts";
import { Role, Sequence } from "./sequence.ts";

/** How to write the arguments of a call, as bits. */
export const enum Form {
  Plain = 0,
  /** Without parentheses. */
  Bare = 1,
  /** A keyword list at the end keeps the brackets that it was typed with. */
  KeepsBrackets = 2,
  /** With ` do` after them. */
  OpensBlock = 4,
}

function isSpreadKeywords(printer: Printer, last: Expr, form: Form): boolean {
  if (last.kind !== Kind.List) return last.kind === Kind.Keywords;
  if ((form & Form.KeepsBrackets) !== 0 || !isKeywordList(last)) return false;
  // Without any brackets, a comment above the first pair would have nowhere to go.
  return (form & Form.Bare) === 0 || !printer.comments.hasBetween(last.line, last.items[0].line + 1);
}

function hasGenerator(items: readonly Expr[]): boolean {
  for (let index = 0; index < items.length; index++) if (isBinary(items[index], "<-")) return true;
  return false;
}

/** Writes what precedes the first argument, and gives the nest that the arguments are in. */
function openArguments(printer: Printer, isBare: boolean): Mark {
  if (isBare) {
    printer.write(" ");
    printer.bareArgumentsStart = printer.mark(Sign.NestToCursorWhenBroken);
    return printer.bareArgumentsStart;
  }
  const nest = printer.mark(Sign.NestWhenBroken, 2);
  printer.write("(");
  printer.mark(Sign.SoftBreak);
  return nest;
}

function closeArguments(printer: Printer, nest: Mark, isBare: boolean): void {
  printer.endNest(nest);
  if (isBare) return;
  printer.mark(Sign.SoftBreak);
  printer.write(")");
}

/**
 * The keywords can break on their own, under arguments that stay on the first line:
 *
 *     config :app,
 *       key: value
 */
function printWithKeywords(printer: Printer, call: Expr, items: readonly Expr[], isBare: boolean): void {
  const position = isBare ? Position.BareArgument : Position.Argument;
  const leading = items.slice(0, -1);
  const pairs = items[leading.length].items;
  const opensExpanded = printer.keepsNewline(call);

  const outerNest = isBare ? printer.mark(Sign.Nest, 2) : undefined;
  const nest = openArguments(printer, isBare);
  const leadingSequence = new Sequence(printer, isBare ? Role.BareItems : Role.Items, call.line, Sign.SpaceOrBreak);
  printItems(printer, leadingSequence, items, leading.length, position);
  leadingSequence.endItems(0, opensExpanded || areOnSeparateLines(leading));
  if (!isBare) printer.endNest(nest);

  const pairsExpanded = opensExpanded || areOnSeparateLines(pairs) || areOnSeparateLines(leading.concat(pairs));
  const rest = printer.mark(Sign.Optimistic);
  const pairsNest = isBare ? undefined : printer.mark(Sign.NestWhenBroken, 2);
  printer.mark(pairsExpanded ? Sign.HardLine : Sign.SpaceOrBreak);
  const pairSequence = new Sequence(printer, Role.Items, call.line, Sign.SpaceOrBreak);
  printItems(printer, pairSequence, pairs, pairs.length, position);
  pairSequence.endItems(call.closeLine, pairsExpanded);
  if (pairsNest !== undefined) closeArguments(printer, pairsNest, false);
  printer.endGroup(rest);
  if (outerNest === undefined) return;
  printer.endNest(nest);
  printer.endNest(outerNest);
}

/** An argument that starts on the line of the call, and breaks inside. */
function printHugged(printer: Printer, item: Expr, position: Position): void {
  const hugged = printer.mark(Sign.Optimistic);
  printExpression(printer, item, position);
  const own = printer.finalGroup();
  if (own !== undefined && own === hugged.next && own.width === 0) printer.ungroup(own);
  printer.endGroup(hugged);
}

/** Gives whether the last argument is hugged. */
function printList(printer: Printer, call: Expr, items: readonly Expr[], isBare: boolean, hasPairs: boolean): boolean {
  const count = items.length;
  const isOnly = count === 1 && !hasPairs;
  const position = argumentPosition(isBare, isOnly);
  const isExpanded = count > 1 && (printer.keepsNewline(call) || areOnSeparateLines(items));
  const hugs = count > 0 && !isExpanded && !hasPairs && canHug(printer, items[count - 1]);

  const nest = openArguments(printer, isBare);
  const sequence = new Sequence(printer, isBare ? Role.BareItems : Role.Items, call.line, Sign.SpaceOrBreak);
  const endsApart = hugs || count === 1;
  printItems(printer, sequence, items, endsApart ? count - 1 : count, position);
  let group: Mark | undefined;
  if (endsApart) {
    const last = items[count - 1];
    sequence.startItem(last);
    group = printer.mark(Sign.Group);
    if (hugs) printHugged(printer, last, position);
    else printExpression(printer, last, position);
    printer.endGroup(group);
    sequence.endItem(last);
  }
  const isBroken = sequence.endItems(call.closeLine, isExpanded);
  // A lone argument shares the group of the call, so that it makes room for the closing parenthesis.
  if (group !== undefined && count === 1 && !isBroken) printer.ungroup(group);
  closeArguments(printer, nest, isBare);
  return hugs;
}

export function argumentPosition(isBare: boolean, isOnly: boolean): Position {
  if (isBare) return isOnly ? Position.OnlyBareArgument : Position.BareArgument;
  return isOnly ? Position.OnlyArgument : Position.Argument;
}

/** `items` are the arguments of `call`, without any do block. */
export function printArguments(printer: Printer, call: Expr, items: readonly Expr[], form: Form): void {
  const count = items.length;
  if (count === 0 && !printer.comments.hasBetween(call.line, call.closeLine)) return printer.write("()");

  const isBare = (form & Form.Bare) !== 0;
  const hasKeywords = count > 0 && isSpreadKeywords(printer, items[count - 1], form);
  const group = printer.mark(Sign.Pessimistic);
  if (hasKeywords && count > 1 && !hasGenerator(items)) {
    printWithKeywords(printer, call, items, isBare);
  } else {
    const spread = hasKeywords ? items.slice(0, -1).concat(items[count - 1].items) : items;
    if (!printList(printer, call, spread, isBare, hasKeywords)) group.sign = Sign.Group;
  }
  if ((form & Form.OpensBlock) !== 0) printer.write(" do");
  printer.endGroup(group);
}
