import { SourceError } from "@dotfmt/plugin";
import { Token } from "./token-kinds.ts";
import { Tokens } from "./tokens.ts";
import { type Edge, type Kind, NO_ITEMS, type Syntax, syntax } from "./tree.ts";

const MOST_DEPTH = 500;
// A form's tree and layout are held whole, at about a kilobyte for each term.
const MOST_TERMS = 500_000;

/** A form that does not follow the grammar. It is no `Error`, since a trace would cost more than the parse. */
export class Unparsable {
  readonly found: string;
  readonly offset: number;

  constructor(found: string, offset: number) {
    this.found = found;
    this.offset = offset;
  }
}

export type Rule = (reader: Reader) => Syntax;

/** The steps that every rule of the grammar takes through one form. No rule goes past the form's last token. */
export class Reader {
  token: Token = Token.EndOfText;
  /** The start of the current token. */
  edge: Edge = 0;
  /** Whether `maybe` opens a block. Before OTP 27 it was an atom like any other. */
  hasMaybe = true;
  /** The names, literals and bracketed terms so far. */
  private terms = 0;
  private depth = 0;
  tokens: Tokens = new Tokens(0);
  private kinds: Uint8Array = this.tokens.kinds;

  startAt(tokens: Tokens, start: Edge): void {
    this.tokens = tokens;
    this.kinds = tokens.kinds;
    this.edge = start;
    this.token = tokens.kinds[start];
    this.terms = this.depth = 0;
    this.hasMaybe = true;
  }

  get text(): string {
    return this.tokens.textAt(this.edge);
  }

  private get offset(): number {
    return this.tokens.offsets[this.edge];
  }

  /** The token that is `count` after the current one. */
  ahead(count: number): Token {
    return this.kinds[this.edge + 2 * count];
  }

  advance(): void {
    this.token = this.kinds[(this.edge += 2)];
  }

  at(token: Token): boolean {
    return this.token === token;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: Token): void {
    if (this.token !== token) this.fail();
    this.advance();
  }

  unexpected(): Unparsable {
    return new Unparsable(this.text, this.offset);
  }

  fail(): never {
    throw this.unexpected();
  }

  /** Takes the current token. */
  leaf(kind: Kind, text: string = ""): Syntax {
    if (++this.terms > MOST_TERMS) this.refuseSize();
    const { edge } = this;
    this.token = this.kinds[(this.edge = edge + 2)];
    return syntax(kind, text, undefined, NO_ITEMS, edge, edge + 1);
  }

  /** A node that ends with the token just taken. */
  finish(kind: Kind, text: string, head: Syntax | undefined, items: readonly Syntax[], from: Edge): Syntax {
    if (++this.terms > MOST_TERMS) this.refuseSize();
    return syntax(kind, text, head, items, from, this.edge - 1);
  }

  private refuseSize(): never {
    throw new SourceError("one form has more than 500,000 terms", this.offset);
  }

  private refuseDepth(): never {
    throw new SourceError(`the code nests more than ${MOST_DEPTH} levels deep`, this.offset);
  }

  /** Reads items between commas, and then `closer`. A comma after the last item is allowed. */
  listUntil(closer: Token, readItem: Rule): readonly Syntax[] {
    return this.accept(closer) ? NO_ITEMS : this.continueList(readItem(this), closer, readItem);
  }

  /** Reads the items after `first`, and then `closer`. */
  continueList(first: Syntax, closer: Token, readItem: Rule): readonly Syntax[] {
    let items: Syntax[] | undefined;
    while (this.token === Token.Comma) {
      if ((this.token = this.kinds[(this.edge += 2)]) === closer) break;
      const item = readItem(this);
      // An array that grows takes room for many items, and most lists have one or two.
      if (items === undefined) items = [first, item];
      else items.push(item);
    }
    this.expect(closer);
    return items ?? [first];
  }

  /** Reads the arguments of `head`, from their opening parenthesis on. */
  call(kind: Kind, head: Syntax, readArgument: Rule): Syntax {
    this.advance();
    return this.finish(kind, "", head, this.listUntil(Token.CloseParen, readArgument), head.from);
  }

  /** Starts at the opening parenthesis. */
  parenthesized(readInner: Rule): Syntax {
    this.advance();
    const inner = readInner(this);
    this.expect(Token.CloseParen);
    inner.parenthesized = true;
    return inner;
  }

  /** Goes one level down, and returns the level to hand to `ascend`. */
  descend(): number {
    if (this.depth >= MOST_DEPTH) this.refuseDepth();
    return this.depth++;
  }

  ascend(depth: number): void {
    this.depth = depth;
  }

  /** Reads by `rule`. Where that does not apply, goes back and returns why. */
  attempt(rule: Rule): Syntax | Unparsable {
    const { edge, depth, terms } = this;
    try {
      return rule(this);
    } catch (problem) {
      if (!(problem instanceof Unparsable)) throw problem;
      this.edge = edge;
      this.token = this.kinds[edge];
      this.depth = depth;
      this.terms = terms;
      return problem;
    }
  }
}
