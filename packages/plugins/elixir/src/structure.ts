import type { Node } from "@dotfmt/plugin";
import {
  capturedFunction,
  type Comment,
  type Expr,
  isInteger,
  isModule,
  Kind,
  plainTextOf,
  type Program,
} from "./syntax/ast.ts";
import { integerValue } from "./syntax/numbers.ts";
import { isHeredoc, unescapeCloser } from "./syntax/quotes.ts";

// One shape for every node keeps the comparison monomorphic.
function node(type: string, offset: number, value?: string, children?: readonly Node[], sigil?: string): Node {
  return { type, value, children, offset, sigil };
}

// Cut from an array of objects, so that the engine sees one kind of array wherever children are read.
const NO_NODES: readonly Node[] = [node("", 0)].slice(1);

/** Short lists are written out: most are short, and a literal costs far less than `map`. */
function all(exprs: readonly Expr[]): readonly Node[] {
  const count = exprs.length;
  if (count > 2) return exprs.map(describe);
  if (count === 0) return NO_NODES;
  const first = describe(exprs[0]);
  return count === 1 ? [first] : [first, describe(exprs[1])];
}

function withHead({ head, items }: Expr): readonly Node[] {
  if (head === undefined) return all(items);
  const first = describe(head);
  if (items.length === 0) return [first];
  if (items.length > 2) return [first].concat(all(items));
  const second = describe(items[0]);
  return items.length === 1 ? [first, second] : [first, second, describe(items[1])];
}

/** A quote means the same with a backslash or without, whichever quotes are around it. */
const unescapeQuotes = (text: string): string => unescapeCloser(unescapeCloser(text, '"'), "'");

/** An unquoted name has no escapes, so it is written as it would be in quotes. */
const asIfQuoted = (name: string): string => (name === "\\\\" ? "\\\\\\\\" : name);

function describeAtom(atom: Expr): Node {
  const name = plainTextOf(atom);
  if (name !== undefined) return node("atom", atom.offset, unescapeQuotes(name));
  const parts = atom.items.map((part) =>
    part.kind === Kind.Text ? node("text", part.offset, unescapeQuotes(part.text)) : describe(part),
  );
  return node("interpolated atom", atom.offset, undefined, parts);
}

/** Dedenting a heredoc can leave a text empty. */
const partsOf = ({ delimiter, items }: Expr): readonly Node[] =>
  all(isHeredoc(delimiter) ? items.filter((part) => part.kind !== Kind.Text || part.text !== "") : items);

function describeSigil(sigil: Expr): Node {
  const text = plainTextOf(sigil);
  const content =
    text === undefined
      ? partsOf(sigil)
      : [node("text", sigil.items[0]?.offset ?? sigil.offset, text, undefined, sigil.text)];
  return node("sigil", sigil.offset, `~${sigil.text} ${sigil.modifiers}`.trimEnd(), content);
}

function describeRemote(call: Expr, isCaptured: boolean): Node {
  // Only `map.key` differs from its form with parentheses.
  const isField = call.items.length === 0 && call.closeLine === 0 && !isCaptured && !isModule(call.head as Expr);
  return node(
    isField ? "field" : "remote call",
    call.offset,
    call.delimiter === "" ? asIfQuoted(call.text) : unescapeQuotes(call.text),
    withHead(call),
  );
}

function describeUnary(unary: Expr): Node {
  const operand = unary.items[0];
  const name = unary.text === "&" ? capturedFunction(operand) : undefined;
  if (name === undefined) return node("operator", unary.offset, unary.text, [describe(operand)]);
  const target = name.kind === Kind.RemoteCall ? describeRemote(name, true) : describe(name);
  return node("capture", unary.offset, undefined, [target, describe(operand.items[1])]);
}

function describeBlock(block: Expr): Node {
  const { items } = block;
  if (items.length === 0) return node("atom", block.offset, "nil");
  return items.length === 1 && items[0].kind !== Kind.LocalCall
    ? describe(items[0])
    : node("block", block.offset, undefined, all(items));
}

function describe(expr: Expr): Node {
  const { offset, text } = expr;
  switch (expr.kind) {
    case Kind.Variable:
    case Kind.BareOperator:
      return node("variable", offset, text);
    case Kind.Number:
      return isInteger(expr)
        ? node("integer", offset, integerValue(text))
        : node("float", offset, text.replaceAll("_", "").toLowerCase());
    case Kind.Atom:
    case Kind.Key:
      return node("atom", offset, asIfQuoted(text));
    case Kind.QuotedAtom:
    case Kind.QuotedKey:
      return describeAtom(expr);
    case Kind.CaptureArgument:
      return node("capture argument", offset, text);
    case Kind.Alias:
      return node("alias", offset, text, withHead(expr));
    case Kind.String:
      return node("string", offset, undefined, text === "" ? partsOf(expr) : [node("text", offset + 1, text)]);
    case Kind.Charlist:
      return node("charlist", offset, undefined, partsOf(expr));
    case Kind.Sigil:
      return describeSigil(expr);
    case Kind.Text:
      return node("text", offset, text);
    case Kind.Section:
      return node("pair", offset, undefined, [node("atom", offset, text), describe(expr.head as Expr)]);
    case Kind.LocalCall:
      return node("call", offset, text, all(expr.items));
    case Kind.RemoteCall:
      return describeRemote(expr, false);
    case Kind.Unary:
      return describeUnary(expr);
    case Kind.Binary:
      return node("operator", offset, text, [describe(expr.items[0]), describe(expr.items[1])]);
    case Kind.Block:
      return describeBlock(expr);
    case Kind.Map:
      return node(expr.head ? "struct" : "map", offset, undefined, withHead(expr));
    default:
      return node(TYPES[expr.kind], offset, undefined, withHead(expr));
  }
}

/** The kinds that are no more than their children. Those with the same type are spellings of the same thing. */
const TYPES = {
  [Kind.Interpolation]: "interpolation",
  [Kind.List]: "list",
  [Kind.Keywords]: "list",
  [Kind.DoBlock]: "list",
  [Kind.Pair]: "pair",
  [Kind.Association]: "pair",
  [Kind.Tuple]: "tuple",
  [Kind.Bitstring]: "bitstring",
  [Kind.Update]: "map update",
  [Kind.AnonymousCall]: "anonymous call",
  [Kind.ChainedCall]: "call of a call",
  [Kind.Access]: "access",
  [Kind.MultiAlias]: "aliases",
  [Kind.Fn]: "fn",
  [Kind.Clauses]: "clauses",
  [Kind.Clause]: "clause",
  [Kind.Patterns]: "patterns",
} as const;

/** Without the space that the formatter puts after the hashes. */
function describeComment({ text, offset }: Comment): Node {
  let hashes = 1;
  while (hashes < text.length && text[hashes] === "#") hashes++;
  return node("comment", offset, text.startsWith(" ", hashes) ? text.slice(0, hashes) + text.slice(hashes + 1) : text);
}

function byValue(first: Node, second: Node): number {
  return first.value === second.value ? 0 : (first.value as string) < (second.value as string) ? -1 : 1;
}

/**
 * The syntax tree as the compiler sees it, and the comments. Comments move with the layout, and the formatter can
 * lift one out of an expression past another, so they are compared as a set with counts.
 */
export function structureOf({ body, comments }: Program): Node {
  const remarks = comments.map(describeComment).sort(byValue);
  return node("program", 0, undefined, [describe(body), node("comments", 0, undefined, remarks)]);
}
