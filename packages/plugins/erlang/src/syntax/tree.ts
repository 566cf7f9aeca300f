/** The start (even) or the end (odd) of a token or comment, as an index into `Tokens`. */
export type Edge = number;

export interface Span {
  readonly from: Edge;
  readonly to: Edge;
}

/** One comment after code, or a run of lines that hold only a comment. */
export interface Comment {
  readonly lines: string[];
  readonly offset: number;
  readonly line: number;
  end: number;
  endLine: number;
  from: Edge;
  to: Edge;
}

/** Where a kind's comment names no field, its parts are in `items`. */
export const enum Kind {
  Atom,
  Variable,
  Integer,
  Float,
  Character,
  String,
  Sigil,
  /** `?NAME`, without arguments. */
  Macro,
  /** Any other leaf: `??NAME`, `...`, `fun()`, a printed pid. */
  Word,

  /** Neighbouring strings, with macros and their parameters among them. */
  Strings,
  /** `name/1, name/2` in a list of exports. Only the printer makes these. */
  Arities,
  /** The items with `text` between them and no spaces: `lists:map`, `1..9`, `Size/binary`. */
  Joined,
  /** `text` and then one item: `#name`, `fun name/1`. */
  Prefixed,
  /** One segment of a bitstring: the value in `head`, then its size and types as `Prefixed` items. */
  Segment,
  Unary,
  Binary,
  /** `name = Value` in a record. */
  Field,
  Generator,
  Cons,
  Union,

  Tuple,
  List,
  Bits,
  /** `head` is the map that is updated, if any. */
  Map,
  /** `head` is all that stands before the brace. */
  Record,
  /** `head` is what is called. */
  Call,
  MacroCall,
  Arguments,
  /** `text` is the opening bracket, `head` the template, and the items are the qualifiers. */
  Comprehension,

  /** `head` and `guard` are optional, and the items are the body. */
  Clause,
  /** Guards with `text`, a comma or a semicolon, between them. */
  Guards,
  /** `head when guard`, as a macro takes it. */
  Guarded,
  Fun,
  /** `head` holds the arguments and the one item is the result. */
  FunType,
  /** `begin`, `if`, `case`, `receive`, `try` or `maybe`: a series of sections, then `end`. */
  Block,
  /** The keyword in `text`, and expressions. */
  Body,
  /** The keyword in `text`, and clauses. */
  Clauses,
  /** The `after` of a `receive`: the time in `head`, and a body. */
  Timeout,

  Function,
  /** Expressions at the top level, as in a config file. */
  Terms,
  /** `head` is the name. The items are the arguments, and `text` is `(` where they are in parentheses. */
  Attribute,
  /** `text` is `spec` or `callback`, `head` the function's name, and the items are its signatures. */
  Spec,
  /** `head` holds the arguments, the one item is the result, and `guard` is optional. */
  Signature,
}

// Cut from an array of objects, so that the engine sees one kind of array wherever items are read.
export const NO_ITEMS: readonly Syntax[] = [{} as Syntax].slice(1);

/** Every kind has this one shape, which keeps the passes over the tree monomorphic. The span leaves out parentheses. */
export interface Syntax extends Span {
  readonly kind: Kind;
  /** Empty in a leaf that is just its token. */
  readonly text: string;
  readonly head: Syntax | undefined;
  readonly items: readonly Syntax[];
  guard: Syntax | undefined;
  parenthesized: boolean;
  commentsBefore: Comment[] | undefined;
  commentsAfter: Comment[] | undefined;
  /** The comments between brackets or keywords that hold nothing else. */
  commentsInside: Comment[] | undefined;
}

export function syntax(
  kind: Kind,
  text: string,
  head: Syntax | undefined,
  items: readonly Syntax[],
  from: Edge,
  to: Edge,
): Syntax {
  return {
    kind,
    text,
    head,
    items,
    from,
    to,
    guard: undefined,
    parenthesized: false,
    commentsBefore: undefined,
    commentsAfter: undefined,
    commentsInside: undefined,
  };
}

/** A spread would give the copy another shape. */
export function withItems(node: Syntax, items: readonly Syntax[]): Syntax {
  const copy = syntax(node.kind, node.text, node.head, items, node.from, node.to);
  copy.guard = node.guard;
  copy.parenthesized = node.parenthesized;
  copy.commentsBefore = node.commentsBefore;
  copy.commentsAfter = node.commentsAfter;
  copy.commentsInside = node.commentsInside;
  return copy;
}

export const lastOf = (nodes: readonly Syntax[]): Syntax => nodes[nodes.length - 1];

/** A node that reaches from its first item to its last. */
export const spanning = (kind: Kind, text: string, items: readonly Syntax[]): Syntax =>
  syntax(kind, text, undefined, items, items[0].from, lastOf(items).to);

/** Whether the node is the last operation of several, as `-` is in `a + b - c`. */
export const continuesOnTheLeft = ({ kind, items }: Syntax): boolean =>
  kind === Kind.Binary && items[0].kind === Kind.Binary && !items[0].parenthesized;

/** For `a + b - c`, the nodes of `+` and `-`. A run can be longer than the stack is deep, so passes loop over it. */
export function operationsOf(binary: Syntax): Syntax[] {
  const operations = [binary];
  for (let node = binary; continuesOnTheLeft(node); node = node.items[0]) operations.push(node.items[0]);
  return operations.reverse();
}
