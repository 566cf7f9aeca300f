import { SourceError } from "@dotfmt/plugin";
import { Scanner } from "./scanner.ts";
import { Token } from "./token-kinds.ts";
import { Kind, NO_ITEMS, type Start, Syntax } from "./tree.ts";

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

/** The steps that every rule of the grammar takes. */
export class Reader extends Scanner {
  /** Whether `maybe` opens a block. Before OTP 27 it was an atom like any other. */
  hasMaybe = true;
  /** The names, literals and bracketed terms of the current form. */
  terms = 0;
  private depth = 0;

  at(token: Token): boolean {
    return this.token === token;
  }

  accept(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  expect(token: Token): void {
    if (!this.accept(token)) this.fail();
  }

  fail(): never {
    throw new Unparsable(this.text, this.offset);
  }

  start(): Start {
    return { offset: this.offset, line: this.line };
  }

  /** Takes the current token. */
  leaf(kind: Kind, text: string = this.text): Syntax {
    this.countTerm();
    const node = new Syntax(kind, text, undefined, NO_ITEMS, this, this.endLine);
    this.advance();
    return node;
  }

  /** A node that ends with the token just taken. */
  finish(kind: Kind, text: string, head: Syntax | undefined, items: readonly Syntax[], from: Start): Syntax {
    this.countTerm();
    return new Syntax(kind, text, head, items, from, this.previousLine);
  }

  private countTerm(): void {
    if (++this.terms > MOST_TERMS) throw new SourceError("one form has more than 500,000 terms", this.offset);
  }

  /** Reads items between commas, and then `closer`. A comma after the last item is allowed. */
  listUntil(closer: Token, readItem: (reader: Reader) => Syntax, items: Syntax[] = []): Syntax[] {
    while (this.token !== closer) {
      items.push(readItem(this));
      if (!this.accept(Token.Comma)) break;
    }
    this.expect(closer);
    return items;
  }

  /** Goes one level down, and returns the level to hand to `ascend`. */
  descend(): number {
    if (this.depth >= MOST_DEPTH)
      throw new SourceError(`the code nests more than ${MOST_DEPTH} levels deep`, this.offset);
    return this.depth++;
  }

  ascend(depth: number): void {
    this.depth = depth;
  }

  /** Reads by `rule`. Where that does not apply, goes back and returns why. */
  attempt(rule: (reader: Reader) => Syntax): Syntax | Unparsable {
    const goBack = this.bookmark();
    try {
      return rule(this);
    } catch (problem) {
      if (!(problem instanceof Unparsable)) throw problem;
      goBack();
      return problem;
    }
  }

  /** Reads ahead to answer a question, and goes back. */
  peek(question: (reader: Reader) => boolean): boolean {
    const goBack = this.bookmark();
    const answer = question(this);
    goBack();
    return answer;
  }

  private bookmark(): () => void {
    const { previousEnd, previousLine, offset, line, depth, terms } = this;
    return () => {
      this.seek(offset, line);
      this.previousEnd = previousEnd;
      this.previousLine = previousLine;
      this.depth = depth;
      this.terms = terms;
    };
  }
}
