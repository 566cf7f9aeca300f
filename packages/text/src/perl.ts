import { endOfLine, endOfWord, isBlank } from "./spans.ts";

export interface PerlToken {
  readonly type:
    | "word"
    | "variable"
    | "mark"
    | "string"
    | "words"
    | "comment"
    | "here-document"
    | "documentation"
    | "data";
  readonly value: string;
  readonly offset: number;
}

/** A quoted construct that has begun. */
export interface OpenQuote {
  /** The operator that began it, such as `qw`, or `m` for a bare pattern. */
  readonly operator: string;
  readonly opener: string;
  readonly depth: number;
  /** How many more quoted parts follow, as the replacement of `s///` does. */
  readonly partsAfter: number;
}

export interface LexedPerl {
  readonly tokens: readonly PerlToken[];
  /** The quote that the source ends inside of. */
  readonly openQuote: OpenQuote | undefined;
}

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
// The quote-like operators, by how many delimited parts they take.
const QUOTE_PARTS = new Map(Object.entries({ q: 1, qq: 1, qw: 1, qx: 1, qr: 1, m: 1, s: 2, tr: 2, y: 2 }));
const TAKES_OPERAND = new Set(
  "and cmp elsif eq grep if join like map ne not or print push return say split unless unshift until when while x xor".split(
    " ",
  ),
);
const HEREDOC = /<<(~?)(?:\\?([A-Za-z_]\w*)| *"([^"\n]{0,200})"| *'([^'\n]{0,200})')/y;
const OPERATOR = /=>|->|=~|!~|\+\+|--|&&|\|\||[=!<>]=|::/y;

/** Reads Perl far enough to know its strings, patterns, here-documents, comments and POD from its code. */
class PerlLexer implements LexedPerl {
  readonly tokens: PerlToken[] = [];
  openQuote: OpenQuote | undefined;
  private readonly source: string;
  private readonly heredocs: { readonly tag: string; readonly isIndented: boolean }[] = [];
  private offset = 0;
  private previous = ";";
  private expectsOperand = true;

  constructor(source: string, openQuote: OpenQuote | undefined) {
    this.source = source;
    if (openQuote) this.takeQuoted(openQuote, 0);
    while (this.offset < source.length) this.step();
  }

  private step(): void {
    const { source, offset } = this;
    const character = source[offset];
    if (isBlank(character)) {
      this.offset++;
      if (character === "\n")
        for (const { tag, isIndented } of this.heredocs.splice(0))
          this.takeLinesThrough("here-document", (line) => (isIndented ? line.trim() : line) === tag);
    } else if (character === "#") {
      this.offset = endOfLine(source, offset);
      this.tokens.push({ type: "comment", value: source.slice(offset, this.offset), offset });
    } else if (
      character === "=" &&
      (offset === 0 || source[offset - 1] === "\n") &&
      /[a-z]/i.test(source.charAt(offset + 1))
    ) {
      this.takeLinesThrough("documentation", (line) => line.startsWith("=cut"));
    } else if ("\"'`".includes(character) || (character === "/" && this.expectsOperand)) {
      this.startQuote(character === "/" ? "m" : "q", 0);
    } else if (character === "$" || ("@%&*".includes(character) && endOfWord(source, offset + 1) > offset + 1)) {
      this.takeVariable();
    } else if (endOfWord(source, offset) > offset) {
      this.takeWord();
    } else if (!this.takeHeredocOpener()) {
      this.takeMark();
    }
  }

  private take(
    type: PerlToken["type"],
    end: number,
    expectsOperand: boolean,
    value = this.source.slice(this.offset, end),
  ): void {
    this.tokens.push({ type, value, offset: this.offset });
    this.previous = value;
    this.offset = end;
    this.expectsOperand = expectsOperand;
  }

  private takeLinesThrough(type: PerlToken["type"], isLast: (line: string) => boolean): void {
    const start = this.offset;
    for (let done = false; !done && this.offset < this.source.length; this.offset++) {
      const lineStart = this.offset;
      this.offset = endOfLine(this.source, lineStart);
      done = isLast(this.source.slice(lineStart, this.offset).replace(/\r$/, ""));
    }
    this.tokens.push({ type, value: this.source.slice(start, this.offset).trimEnd(), offset: start });
  }

  private takeVariable(): void {
    const { source, offset } = this;
    if (source[offset] !== "$" && !this.expectsOperand && source[offset] !== "@" && !/^[a-z]/i.test(this.previous))
      return this.takeMark();
    const nameStart = offset + (source[offset + 1] === "#" ? 2 : 1);
    // The likes of `$"` and `$/`.
    const isPunctuation = nameStart === offset + 1 && /["'`/\\([\]]/.test(source.charAt(nameStart));
    this.take("variable", isPunctuation ? nameStart + 1 : endOfWord(source, nameStart), false);
  }

  private takeWord(): void {
    const { source, offset } = this;
    let end = endOfWord(source, offset);
    // `$a x3` is spaced as `$a x 3`.
    if (!this.expectsOperand && /^x\d+$/.test(source.slice(offset, end))) end = offset + 1;
    const word = source.slice(offset, end);
    if ((word === "__END__" || word === "__DATA__") && source[offset - 1] === "\n") {
      this.take("word", end, false);
      this.offset = endOfLine(source, end);
      return this.takeLinesThrough("data", () => false);
    }
    const opener = this.skipSpace(end);
    const isName =
      opener === source.length ||
      ["->", "::", "sub"].includes(this.previous) ||
      (/^(?:=>|[,;)}]|::)/.test(source.slice(opener, opener + 2)) &&
        (source[opener] !== "," || opener > end || word === "y"));
    const isFileTest = word === "s" && source[offset - 1] === "-";
    const parts = isName || isFileTest || (source[opener] === "#" && opener > end) ? undefined : QUOTE_PARTS.get(word);
    if (parts === undefined) return this.take("word", end, TAKES_OPERAND.has(word) && this.previous !== "->");

    this.take("word", opener, false, word);
    this.startQuote(word, parts - 1);
  }

  private startQuote(operator: string, partsAfter: number): void {
    this.takeQuoted({ operator, opener: this.source[this.offset], depth: 1, partsAfter }, this.offset + 1);
  }

  /** Takes a token from the cursor to the end of the quote, whose content goes on at `from`. */
  private takeQuoted(quote: OpenQuote, from: number): void {
    const { source } = this;
    const { operator, opener, partsAfter } = quote;
    const closer = PAIRS[opener] ?? opener;
    let { depth } = quote;
    let end = from;
    for (; end < source.length && depth > 0; end++) {
      if (source[end] === "\\") end++;
      else if (source[end] === closer) depth--;
      else if (source[end] === opener) depth++;
    }
    this.take(operator === "qw" ? "words" : "string", end, false);
    if (depth > 0) {
      this.openQuote = { ...quote, depth };
    } else if (partsAfter > 0) {
      // `s/a/b/` shares its middle delimiter, and `s{a}{b}` does not.
      this.offset = closer === opener ? end - 1 : this.skipSpace(end);
      if (this.offset < source.length) this.startQuote(operator, partsAfter - 1);
    } else if (operator[0] !== "q" || operator === "qr") {
      this.takeFlags();
    }
  }

  /** Read apart from other words, since `s` and `m` are flags too. */
  private takeFlags(): void {
    const end = endOfWord(this.source, this.offset);
    if (end > this.offset) this.take("word", end, false);
  }

  private takeHeredocOpener(): boolean {
    HEREDOC.lastIndex = this.offset;
    const found = HEREDOC.exec(this.source);
    if (!found || /^\d/.test(this.previous)) return false;
    this.heredocs.push({ tag: found[2] ?? found[3] ?? found[4], isIndented: found[1] === "~" });
    this.take("string", HEREDOC.lastIndex, false);
    return true;
  }

  private takeMark(): void {
    const { source, offset } = this;
    const character = source[offset];
    OPERATOR.lastIndex = offset;
    const end = OPERATOR.test(source) ? OPERATOR.lastIndex : offset + (source.startsWith("//", offset) ? 2 : 1);
    const mark = source.slice(offset, end);
    this.take("mark", end, !")]}".includes(character) && mark !== "++" && mark !== "--");
  }

  private skipSpace(from: number): number {
    let index = from;
    while (isBlank(this.source.charAt(index))) index++;
    return index;
  }
}

/** `openQuote` is the one that an earlier piece of the same program left open. */
export const lexPerl = (source: string, openQuote?: OpenQuote): LexedPerl => new PerlLexer(source, openQuote);
