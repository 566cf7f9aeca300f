import { Char } from "@dotfmt/text";
import { Kind, lastOf, type Syntax } from "../syntax/tree.ts";
import { hasComments, printComments } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import {
  isBlankBetween,
  isBrokenBetween,
  isBrokenBetweenAny,
  isLongToken,
  noteIfOneLine,
  opensWithBreak,
} from "./line-breaks.ts";
import { draft, INDENT } from "./sheet.ts";

export interface Brackets {
  /** A character before the opening one, or 0. */
  readonly prefix: number;
  readonly open: number;
  readonly close: number;
  /** Whether the last item may start on the line of the others, and end on the line of the closing bracket. */
  readonly hugsLast: boolean;
}

const brackets = (open: string, close: string, hugsLast: boolean): Brackets => ({
  prefix: open.length > 1 ? open.charCodeAt(0) : 0,
  open: open.charCodeAt(open.length - 1),
  close: close.charCodeAt(0),
  hugsLast,
});

export const CALL = brackets("(", ")", true);
export const PARAMETERS = brackets("(", ")", false);
export const RECORD = brackets("{", "}", false);
const TUPLE = brackets("{", "}", true);
const LIST = brackets("[", "]", false);
const MAP = brackets("#{", "}", false);
const BITS = brackets("<<", ">>", false);

/** For the kinds from `Tuple` to `Arguments`. */
const BRACKETS = [TUPLE, LIST, BITS, MAP, RECORD, CALL, CALL, PARAMETERS];

function printOpener({ prefix, open }: Brackets): void {
  if (prefix !== 0) draft.put(prefix);
  draft.put(open);
}

function printCloser(pair: Brackets): void {
  draft.put(pair.close);
  if (pair === BITS) draft.put(pair.close);
}

/** Whether the node opens with a bracket or keyword that can stay at the end of the line before its content. */
export function isHuggable(node: Syntax): boolean {
  const { kind } = node;
  if (kind < Kind.Word || node.parenthesized || hasComments(node)) return false;
  if (kind === Kind.Tuple || kind === Kind.Bits)
    return node.items.length > 0 ? styleOf(node) === Style.Stacked : node.commentsInside !== undefined;
  if (kind >= Kind.List && kind <= Kind.Record) return true;
  if (kind === Kind.Fun || kind === Kind.FunType) return true;
  const { text } = node;
  return kind === Kind.Comprehension ? text !== "#{" : text === "begin" || text === "fun " || text === "fun()";
}

function printItems(items: readonly Syntax[], hugs: boolean, fills: boolean): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (index > 0) {
      draft.mark(Char.Comma);
      if (isBlankBetween(items[index - 1], item)) draft.gap(true);
      else if (fills) draft.flexLine();
      else draft.line();
    }
    const hug = hugs && index === items.length - 1 ? draft.hug() : -1;
    printExpression(item);
    if (hug !== -1) draft.end(hug);
  }
}

function printOnlyComments(node: Syntax, pair: Brackets): void {
  const group = draft.group();
  printOpener(pair);
  const nest = draft.nest(INDENT);
  draft.hardLine();
  printComments(node.commentsInside ?? []);
  draft.end(nest);
  draft.hardLine();
  printCloser(pair);
  draft.endGroup(group, true);
}

/** All on the line of the brackets, or all on one line between them, or one item a line. */
export function printContainer(node: Syntax, pair: Brackets, keepsBreaks: boolean): void {
  const { items } = node;
  if (items.length === 0) {
    if (node.commentsInside) return printOnlyComments(node, pair);
    printOpener(pair);
    return printCloser(pair);
  }
  const hugs = pair.hugsLast && isHuggable(lastOf(items));
  const rigid = hugs ? draft.rigid() : -1;
  const outer = draft.group();
  printOpener(pair);
  const nest = draft.nestWhenBroken(INDENT);
  draft.softLine();
  const inner = draft.group();
  printItems(items, hugs, false);
  const isExpanded = draft.mustBreak(inner) || (keepsBreaks && isBrokenBetweenAny(items));
  draft.endGroup(inner, isExpanded);
  draft.end(nest);
  draft.softLine();
  printCloser(pair);
  draft.endGroup(outer, isExpanded || opensWithBreak(node));
  if (hugs) draft.endRigid(rigid);
}

const enum Style {
  /** Like any other container. */
  Stacked,
  /** Items fill their lines, after a first one that reads as a tag. */
  Filled,
  /** The brackets stay against the only item. */
  Tight,
}

function isTag(node: Syntax): boolean {
  const { kind, head } = node;
  if (kind <= Kind.Word) return kind <= Kind.Float || kind === Kind.String || kind === Kind.Macro;
  if (kind === Kind.Segment) return head !== undefined && isTag(head);
  return kind === Kind.Bits && (node.items.length === 0 || isBinaryString(node));
}

function isBinaryString({ items }: Syntax): boolean {
  const { head } = items[0];
  return items.length === 1 && head !== undefined && head.kind === Kind.String && !isLongToken(head);
}

function bringsOwnBrackets(node: Syntax): boolean {
  if (node.kind === Kind.Comprehension) return node.text !== "#{";
  return node.kind === Kind.Macro || (node.kind >= Kind.Tuple && node.kind <= Kind.MacroCall);
}

function styleOf(node: Syntax): Style {
  const { items } = node;
  if (items.length === 0 || lastOf(items).commentsAfter) return Style.Stacked;
  let style = Style.Stacked;
  if (items.length > 1) style = isTag(items[0]) ? Style.Filled : style;
  else if (node.kind === Kind.Bits ? isBinaryString(node) : bringsOwnBrackets(items[0])) style = Style.Tight;
  return style === Style.Stacked || opensWithBreak(node) ? Style.Stacked : style;
}

function printTupleOrBits(node: Syntax, pair: Brackets): void {
  const { items } = node;
  const style = styleOf(node);
  if (style === Style.Stacked) return printContainer(node, pair, items.length > 0 && opensWithBreak(node));
  const fills = style === Style.Filled;
  const hugs = fills && pair.hugsLast && isHuggable(lastOf(items));
  const rigid = hugs ? draft.rigid() : -1;
  const group = fills ? draft.group() : -1;
  printOpener(pair);
  const nest = fills ? draft.nestWhenBroken(INDENT) : -1;
  printItems(items, hugs, true);
  if (fills) draft.end(nest);
  draft.reserve(pair === BITS ? 2 : 1);
  printCloser(pair);
  if (fills) draft.endGroup(group, false);
  if (hugs) draft.endRigid(rigid);
}

/** Items in brackets, after whatever is called or updated. */
export function printBracketed(node: Syntax): void {
  noteIfOneLine(node);
  if (node.head) printExpression(node.head);
  const pair = BRACKETS[node.kind - Kind.Tuple];
  if (pair === TUPLE || pair === BITS) printTupleOrBits(node, pair);
  else printContainer(node, pair, true);
}

/** The nodes with `mark` after each but the last, in a group that breaks if the author broke it anywhere. */
export function printSeries(items: readonly Syntax[], mark: number): void {
  const group = draft.group();
  for (let index = 0; index < items.length; index++) {
    if (index > 0) {
      draft.mark(mark);
      draft.line();
    }
    printExpression(items[index]);
  }
  draft.endGroup(group, draft.mustBreak(group) || isBrokenBetweenAny(items));
}

export function printComprehension({ text, head: template, items }: Syntax): void {
  if (!template) return;
  const pair = text === "[" ? LIST : text === "<<" ? BITS : MAP;
  const group = draft.group();
  printOpener(pair);
  const first = draft.nest(INDENT);
  draft.softLine();
  printExpression(template);
  draft.end(first);
  const bar = draft.nest(1);
  draft.line();
  draft.write("|| ");
  draft.end(bar);
  const qualifiers = draft.nest(INDENT);
  printSeries(items, Char.Comma);
  draft.end(qualifiers);
  draft.softLine();
  printCloser(pair);
  draft.endGroup(group, draft.mustBreak(group) || isBrokenBetween(template, items[0]));
}
