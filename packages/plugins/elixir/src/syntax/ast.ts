import { SourceError } from "@dotfmt/plugin";
import type { Codes } from "@dotfmt/text";

/** What a node is, and what its `text`, `head` and `items` hold. */
export const enum Kind {
  /** `text` is the name. */
  Variable,
  /** `text` is the number or `?c` character, as typed. */
  Number,
  /** `text` is the name of an unquoted atom, `true`, `false` and `nil` included. */
  Atom,
  /** `&1`: `text` is the number. */
  CaptureArgument,
  /** The bare `..` or `...`. */
  BareOperator,
  /** `text` is the dotted name, after the expression in `head` if there is one. */
  Alias,

  /**
   * These five have a `delimiter`, and `Text` and `Interpolation` items. A sigil has a `text` and `modifiers`.
   * A string with a `plainEnd` has a `text` and no items.
   */
  String,
  Charlist,
  QuotedAtom,
  QuotedKey,
  Sigil,
  /** `text` is dedented, and keeps every escape but that of the closing delimiter. */
  Text,
  /** `head` is the body. */
  Interpolation,

  List,
  Tuple,
  Bitstring,
  /** `head` is the name of a struct. */
  Map,
  /** The only item of a map: `head | items`. */
  Update,
  /** `key: value` pairs without brackets of their own, as the last item of a call or tuple. */
  Keywords,
  /** The items are a `Key` or `QuotedKey`, and a value. */
  Pair,
  Key,
  /** `key => value`. */
  Association,

  /** `text(items)`. The last item of any call may be a `DoBlock`. */
  LocalCall,
  /** `head.text(items)`. With a `delimiter`, the name was quoted. */
  RemoteCall,
  /** `head.(items)`. */
  AnonymousCall,
  /** `head(items)`, where `head` is a call. */
  ChainedCall,
  /** `head[items]`. */
  Access,
  /** `head.{items}`. */
  MultiAlias,
  /** The items are sections. */
  DoBlock,
  /** `text` is `do`, `else` and so on; `head` is the body. */
  Section,

  /** `text` is the operator, and the items are the operands. */
  Unary,
  Binary,

  /** The items are clauses. */
  Fn,
  /** The clauses of a section or, with a `closeLine`, of a pair of parentheses. */
  Clauses,
  /** The items are the `Patterns`, or a `when` with them on its left, and the body. */
  Clause,
  Patterns,
  /** No expressions or several; or one whose parentheses count, as in `(not a) in b`. */
  Block,
}

/** Far above real code, and low enough for the parser and printer to recurse. */
export const MOST_NESTING = 256;
const MOST_CHAINED = 1000;
/** Many more would fill the heap before they were formatted. */
const MOST_ITEMS = 500_000;

const tooLarge = (height: number, offset: number): SourceError =>
  new SourceError(
    height >= MOST_CHAINED
      ? `this expression chains more than ${MOST_CHAINED} operators or calls`
      : "this has more than 500,000 items or statements",
    offset,
  );

// Cut from an array of objects, so that the engine sees one kind of array wherever items are read.
export const NO_ITEMS: readonly Expr[] = [{} as Expr].slice(1);

/** A node of the syntax tree. Every kind has this one shape, which keeps the code that walks it monomorphic. */
export interface Expr {
  readonly kind: Kind;
  readonly text: string;
  readonly head: Expr | undefined;
  readonly items: readonly Expr[];
  /** Where its own token is: the name of a call, the operator, the opening bracket. */
  readonly offset: number;
  /** Where that token ends, if it is a plain one, which has no other spelling than the typed one; else 0. */
  readonly plainEnd: number;
  /** The line of that token; 0 for a node that has none. */
  readonly line: number;
  /** The span of `line` over the whole subtree. Closing brackets do not count. */
  readonly firstLine: number;
  readonly lastLine: number;
  readonly height: number;

  /** The line of its closing bracket or `end`; 0 without one, as for a call without parentheses. */
  closeLine: number;
  /** Whether the author broke the line after the opening bracket, or beside the operator. */
  hasNewline: boolean;
  /** Whether a blank line follows this statement. */
  blankAfter: boolean;
  parenthesized: boolean;
  delimiter: string;
  modifiers: string;
}

// Nodes are object literals, which the engine allocates in place. A constructor that it does not inline costs double.
export function makeExpr(
  kind: Kind,
  offset: number,
  line: number,
  text: string,
  items: readonly Expr[] = NO_ITEMS,
  head?: Expr,
  plainEnd: number = 0,
): Expr {
  const count = items.length;
  let firstLine = line === 0 ? NO_LINE : line;
  let lastLine = line;
  let height = 0;
  for (let index = head === undefined ? 0 : -1; index < count; index++) {
    const { firstLine: first, lastLine: last, height: childHeight } = index < 0 ? (head as Expr) : items[index];
    if (first < firstLine) firstLine = first;
    if (last > lastLine) lastLine = last;
    if (childHeight > height) height = childHeight;
  }
  if (height >= MOST_CHAINED || count > MOST_ITEMS) throw tooLarge(height, offset);
  return {
    kind,
    text,
    head,
    items,
    offset,
    plainEnd,
    line,
    firstLine,
    lastLine,
    height: height + 1,
    closeLine: 0,
    hasNewline: false,
    blankAfter: false,
    parenthesized: false,
    delimiter: "",
    modifiers: "",
  };
}

type Changes = Partial<Pick<Expr, "kind" | "text" | "items" | "head" | "closeLine" | "delimiter">>;

/** A copy in the same place, with the author's line breaks. */
export function changed(expr: Expr, changes: Changes): Expr {
  const { kind = expr.kind, text = expr.text, items = expr.items, head = expr.head } = changes;
  const copy = makeExpr(kind, expr.offset, expr.line, text, items, head);
  copy.closeLine = changes.closeLine ?? expr.closeLine;
  copy.hasNewline = expr.hasNewline;
  copy.blankAfter = expr.blankAfter;
  copy.delimiter = changes.delimiter ?? expr.delimiter;
  copy.modifiers = expr.modifiers;
  return copy;
}

/** A line below every real one. */
export const NO_LINE = 0x3fffffff;

export interface Comment {
  /** From the `#` to the end of the line. */
  readonly text: string;
  readonly offset: number;
  readonly line: number;
  /** The line breaks since the last token or comment, and up to the next. */
  readonly newlinesBefore: number;
  newlinesAfter: number;
}

export interface Program {
  readonly source: string;
  readonly codes: Codes;
  readonly body: Expr;
  readonly comments: readonly Comment[];
  readonly sigils: readonly Expr[];
  /** Whether a `..` stands anywhere without operands. */
  readonly hasBareRange: boolean;
}

export const isBinary = (expr: Expr, operator: string): boolean => expr.kind === Kind.Binary && expr.text === operator;
export const isUnary = (expr: Expr, operator: string): boolean => expr.kind === Kind.Unary && expr.text === operator;
export const isNegation = (expr: Expr): boolean =>
  expr.kind === Kind.Unary && (expr.text === "not" || expr.text === "!");
export const isCall = (expr: Expr): boolean => expr.kind >= Kind.LocalCall && expr.kind <= Kind.ChainedCall;
export const hasDoBlock = ({ items }: Expr): boolean =>
  items.length > 0 && items[items.length - 1].kind === Kind.DoBlock;
/** `()`, which is printed as `nil`. */
export const isEmptyBlock = (expr: Expr): boolean => expr.kind === Kind.Block && expr.items.length === 0;
export const isInteger = (expr: Expr): boolean =>
  expr.kind === Kind.Number && (expr.text[0] === "?" || !expr.text.includes("."));

/** Whether `expr` is a list of nothing but `key: value` pairs, with brackets or without. */
export const isKeywordList = (expr: Expr): boolean =>
  expr.kind === Kind.Keywords || (expr.kind === Kind.List && expr.items.length > 0 && expr.items[0].kind === Kind.Pair);

/** The expression inside parentheses that the tree keeps. */
export const unwrap = (expr: Expr): Expr =>
  expr.kind === Kind.Block && expr.items.length === 1 ? unwrap(expr.items[0]) : expr;

/** The `a` of `a.b[c].(d)`. */
export const rootOf = (expr: Expr): Expr =>
  expr.head === undefined || expr.kind === Kind.Map ? expr : rootOf(expr.head);

/** The text of a quoted literal, or undefined where it has an interpolation. */
export function plainTextOf(quoted: Expr): string | undefined {
  const { items } = quoted;
  if (items.length === 0) return quoted.kind === Kind.String ? quoted.text : "";
  return items.length === 1 && items[0].kind === Kind.Text ? items[0].text : undefined;
}

/** Whether `head.name` is a call even without parentheses. */
export function isModule(expr: Expr): boolean {
  if (expr.kind === Kind.QuotedAtom) return plainTextOf(expr) !== undefined;
  if (isEmptyBlock(expr)) return true;
  return (
    expr.kind === Kind.Alias || expr.kind === Kind.Atom || (expr.kind === Kind.Variable && expr.text === "__MODULE__")
  );
}

/** The `name` or `Module.name` in the operand of `&name/1`; undefined for any other capture. */
export function capturedFunction(operand: Expr): Expr | undefined {
  if (!isBinary(operand, "/") || !isInteger(operand.items[1])) return undefined;
  const [name] = operand.items;
  const isName = name.kind === Kind.Variable || (name.kind === Kind.RemoteCall && name.items.length === 0);
  return isName ? name : undefined;
}
