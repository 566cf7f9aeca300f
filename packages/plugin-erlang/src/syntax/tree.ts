import type { Comment } from "./scanner.ts";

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
  /** The items with `text` between them and no spaces: `lists:map`, `1..9`, `Size/binary`. */
  Joined,
  /** `name/1, name/2` in a list of exports. Only the printer makes these. */
  Arities,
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

export const NO_ITEMS: readonly Syntax[] = [];

/** Every kind has this one shape, which keeps the passes over the tree monomorphic. */
export class Syntax {
  readonly kind: Kind;
  readonly text: string;
  readonly head: Syntax | undefined;
  readonly items: readonly Syntax[];
  guard: Syntax | undefined = undefined;
  readonly offset: number;
  /** The first and last line, not counting parentheses around the node. */
  readonly line: number;
  endLine: number;
  parenthesized = false;
  commentsBefore: Comment[] | undefined = undefined;
  commentsAfter: Comment[] | undefined = undefined;
  /** The comments between brackets or keywords that hold nothing else. */
  commentsInside: Comment[] | undefined = undefined;
  /** The printer's memo of the node on one line, or false where it has no such form. */
  spelling: string | false | undefined = undefined;

  constructor(
    kind: Kind,
    text: string,
    head: Syntax | undefined,
    items: readonly Syntax[],
    from: Start,
    endLine: number,
  ) {
    this.kind = kind;
    this.text = text;
    this.head = head;
    this.items = items;
    this.offset = from.offset;
    this.line = from.line;
    this.endLine = endLine;
  }
}

export interface Start {
  readonly offset: number;
  readonly line: number;
}

export const lastOf = (nodes: readonly Syntax[]): Syntax => nodes[nodes.length - 1];

/** A node that reaches from its first item to its last. */
export const spanning = (kind: Kind, text: string, items: readonly Syntax[]): Syntax =>
  new Syntax(kind, text, undefined, items, items[0], lastOf(items).endLine);

/** For `a + b - c`, the nodes of `+` and `-`. A run can be longer than the stack is deep, so passes loop over it. */
export function operationsOf(binary: Syntax): Syntax[] {
  const operations = [binary];
  for (let left = binary.items[0]; left.kind === Kind.Binary && !left.parenthesized; left = left.items[0])
    operations.push(left);
  return operations.reverse();
}
