import { concat, type Doc, empty, flexBreak, group, hardLine, hug, nest, text } from "@dotfmt/plugin";
import { Kind, lastOf, type Syntax } from "../syntax/tree.ts";
import { hasComments, printComments } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import {
  BLANK_LINE,
  CLOSE_PAREN,
  COMMA,
  FORCE,
  forceIf,
  INDENT,
  indentHardLine,
  indentWhenBroken,
  isBlankBetween,
  isBrokenBetween,
  isBrokenBetweenAny,
  LINE,
  OPEN_PAREN,
  separate,
  SOFT_LINE,
} from "./pieces.ts";

export interface Brackets {
  readonly open: Doc;
  readonly close: Doc;
  /** Whether the last item may start on the line of the others, and end on the line of the closing bracket. */
  readonly hugsLast: boolean;
}

const brackets = (open: string, close: string, hugsLast: boolean): Brackets => ({
  open: text(open),
  close: text(close),
  hugsLast,
});

export const CALL: Brackets = { open: OPEN_PAREN, close: CLOSE_PAREN, hugsLast: true };
export const PARAMETERS = brackets("(", ")", false);
export const LIST = brackets("[", "]", false);
export const MAP = brackets("#{", "}", false);
export const RECORD = brackets("{", "}", false);
const TUPLE = brackets("{", "}", true);
const BITS = brackets("<<", ">>", false);

/** Whether the node opens with a bracket or keyword that can stay at the end of the line before its content. */
export function isHuggable(node: Syntax): boolean {
  if (node.parenthesized || hasComments(node)) return false;
  switch (node.kind) {
    case Kind.List:
    case Kind.Map:
    case Kind.Record:
    case Kind.Fun:
    case Kind.FunType:
      return true;
    case Kind.Comprehension:
      return node.text !== "#{";
    case Kind.Block:
      return node.text === "begin";
    case Kind.Prefixed:
    case Kind.Word:
      return node.text.startsWith("fun");
    case Kind.Tuple:
    case Kind.Bits:
      return node.items.length > 0 ? styleOf(node) === Style.Stacked : node.commentsInside !== undefined;
    default:
      return false;
  }
}

export const opensWithBreak = (node: Syntax): boolean => node.line < node.items[0].line;

function printItems(node: Syntax, hugs: boolean, separator: () => Doc): Doc[] {
  const { items } = node;
  const parts: Doc[] = [];
  for (let index = 0; index < items.length; index++) {
    if (index > 0) parts.push(COMMA, isBlankBetween(items[index - 1], items[index]) ? BLANK_LINE : separator());
    const item = printExpression(items[index]);
    parts.push(hugs && index === items.length - 1 ? hug(item) : item);
  }
  return parts;
}

const line = (): Doc => LINE;

function printEmpty(node: Syntax, { open, close }: Brackets): Doc {
  if (!node.commentsInside) return concat([open, close]);
  return group(concat([FORCE, open, indentHardLine(printComments(node.commentsInside)), hardLine, close]));
}

export const enclose = (content: Doc, { open, close }: Brackets, isForced: boolean): Doc =>
  group(concat([forceIf(isForced), open, indentWhenBroken([SOFT_LINE, content]), SOFT_LINE, close]));

/** All on the line of the brackets, or all on one line between them, or one item a line. */
export function printContainer(node: Syntax, pair: Brackets, keepsBreaks: boolean = true): Doc {
  if (node.items.length === 0) return printEmpty(node, pair);
  const hugs = pair.hugsLast && isHuggable(lastOf(node.items));
  const isExpanded = keepsBreaks && isBrokenBetweenAny(node.items);
  const parts = printItems(node, hugs, line);
  if (isExpanded) parts.unshift(FORCE);
  const doc = enclose(group(concat(parts)), pair, opensWithBreak(node));
  return hugs ? hug(doc, false) : doc;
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
  switch (node.kind) {
    case Kind.Atom:
    case Kind.Variable:
    case Kind.Integer:
    case Kind.Float:
    case Kind.String:
    case Kind.Macro:
      return true;
    case Kind.Segment:
      return node.head !== undefined && isTag(node.head);
    case Kind.Bits:
      return node.items.length === 0 || isBinaryString(node);
    default:
      return false;
  }
}

const isBinaryString = ({ items }: Syntax): boolean =>
  items.length === 1 && items[0].head?.kind === Kind.String && items[0].head.line === items[0].head.endLine;

function bringsOwnBrackets(node: Syntax): boolean {
  if (node.kind === Kind.Comprehension) return node.text !== "#{";
  return node.kind === Kind.Macro || (node.kind >= Kind.Tuple && node.kind <= Kind.MacroCall);
}

function styleOf(node: Syntax): Style {
  const { items } = node;
  if (items.length === 0 || opensWithBreak(node) || lastOf(items).commentsAfter) return Style.Stacked;
  if (items.length > 1) return isTag(items[0]) ? Style.Filled : Style.Stacked;
  return (node.kind === Kind.Bits ? isBinaryString(node) : bringsOwnBrackets(items[0])) ? Style.Tight : Style.Stacked;
}

export function printTupleOrBits(node: Syntax): Doc {
  const pair = node.kind === Kind.Tuple ? TUPLE : BITS;
  switch (styleOf(node)) {
    case Style.Stacked:
      return printContainer(node, pair, node.items.length > 0 && opensWithBreak(node));
    case Style.Tight:
      return concat([pair.open, printExpression(node.items[0]), pair.close]);
    case Style.Filled: {
      const hugs = pair.hugsLast && isHuggable(lastOf(node.items));
      const doc = group(concat([pair.open, indentWhenBroken(printItems(node, hugs, flexBreak)), pair.close]));
      return hugs ? hug(doc, false) : doc;
    }
  }
}

const COMPREHENSION_BAR = nest(concat([LINE, "|| "]), 1);
const COMPREHENSIONS: Readonly<Record<string, Brackets>> = { "[": LIST, "#{": MAP, "<<": BITS };

export function printComprehension(node: Syntax, template: Syntax): Doc {
  const { open, close } = COMPREHENSIONS[node.text];
  const qualifiers = separate(node.items.map(printExpression), COMMA, LINE);
  return group(
    concat([
      forceIf(isBrokenBetween(template, node.items[0])),
      open,
      nest(concat([SOFT_LINE, printExpression(template)]), INDENT),
      COMPREHENSION_BAR,
      nest(group(concat([isBrokenBetweenAny(node.items) ? FORCE : empty, qualifiers])), INDENT),
      SOFT_LINE,
      close,
    ]),
  );
}
