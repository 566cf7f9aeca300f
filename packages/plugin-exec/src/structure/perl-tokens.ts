import type { Node } from "@dotfmt/plugin";
import { commentNode, endOfLine, endOfWord, isSpace } from "./tokens.ts";

const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
// The quote-like operators, by how many delimited parts they take.
const QUOTE_PARTS = new Map(Object.entries({ q: 1, qq: 1, qw: 1, qx: 1, qr: 1, m: 1, s: 2, tr: 2, y: 2 }));
const TAKES_OPERAND = new Set(
  "and cmp elsif eq grep if join like map ne not or print push return split unless until when while x xor".split(" "),
);
const HEREDOC = /<<(~?)(?:\\?([A-Za-z_]\w*)| *"([^"\n]{0,200})"| *'([^'\n]{0,200})')/y;
const OPERATOR = /=>|->|=~|!~|\+\+|--|&&|\|\||[=!<>]=|::/y;

/** Reads Perl far enough to know its strings, patterns, here-documents, comments and POD from its code. */
class PerlLexer {
  readonly tokens: Node[] = [];
  private readonly source: string;
  private readonly heredocs: { readonly tag: string; readonly isIndented: boolean }[] = [];
  private offset = 0;
  private previous = ";";
  private expectsOperand = true;

  constructor(source: string) {
    this.source = source;
    while (this.offset < source.length) this.step();
  }

  private step(): void {
    const { source, offset } = this;
    const character = source[offset];
    if (isSpace(character)) {
      this.offset++;
      if (character === "\n")
        for (const { tag, isIndented } of this.heredocs.splice(0))
          this.takeLinesThrough("here-document", (line) => (isIndented ? line.trim() : line) === tag);
    } else if (character === "#") {
      this.offset = endOfLine(source, offset);
      this.tokens.push(commentNode(source.slice(offset, this.offset), offset));
    } else if (
      character === "=" &&
      (offset === 0 || source[offset - 1] === "\n") &&
      /[a-z]/i.test(source.charAt(offset + 1))
    ) {
      this.takeLinesThrough("documentation", (line) => line.startsWith("=cut"));
    } else if ("\"'`".includes(character) || (character === "/" && this.expectsOperand)) {
      this.take("string", this.endOfDelimited(offset), false);
      if (character === "/") this.takeFlags();
    } else if (character === "$" || ("@%&*".includes(character) && endOfWord(source, offset + 1) > offset + 1)) {
      this.takeVariable();
    } else if (endOfWord(source, offset) > offset) {
      this.takeWord();
    } else if (!this.takeHeredocOpener()) {
      this.takeMark();
    }
  }

  private take(type: string, end: number, expectsOperand: boolean, value = this.source.slice(this.offset, end)): void {
    this.tokens.push({ type, value, offset: this.offset });
    this.previous = value;
    this.offset = end;
    this.expectsOperand = expectsOperand;
  }

  private takeLinesThrough(type: string, isLast: (line: string) => boolean): void {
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
    const isPunctuation = nameStart === offset + 1 && /["'`/\\]/.test(source.charAt(nameStart));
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
      ["->", "::", "sub"].includes(this.previous) ||
      (/^(?:=>|[,;)}]|::)/.test(source.slice(opener, opener + 2)) &&
        (source[opener] !== "," || opener > end || word === "y"));
    const isFileTest = word === "s" && source[offset - 1] === "-";
    const parts = isName || isFileTest || (source[opener] === "#" && opener > end) ? undefined : QUOTE_PARTS.get(word);
    if (parts === undefined) return this.take("word", end, TAKES_OPERAND.has(word));

    this.take("word", opener, false, word);
    const firstEnd = this.endOfDelimited(opener);
    const first = source.slice(opener, firstEnd);
    // A list of words may be indented, and its brackets padded.
    if (word === "qw") return this.take("words", firstEnd, false, first.slice(1, -1).trim().replaceAll(/\s+/g, " "));
    this.take("string", firstEnd, false);
    if (parts === 2) {
      this.offset = source[opener] in PAIRS ? this.skipSpace(firstEnd) : firstEnd - 1;
      this.take("string", this.endOfDelimited(this.offset), false);
    }
    if (word[0] !== "q" || word === "qr") this.takeFlags();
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
    while (isSpace(this.source.charAt(index))) index++;
    return index;
  }

  /** The end of what the delimiter at `start` opens. */
  private endOfDelimited(start: number): number {
    const { source } = this;
    const opener = source[start];
    const closer = PAIRS[opener] ?? opener;
    let depth = 1;
    for (let index = start + 1; index < source.length; index++) {
      if (source[index] === "\\") index++;
      else if (source[index] === closer && --depth === 0) return index + 1;
      else if (source[index] === opener) depth++;
    }
    return source.length;
  }
}

const isMark = (token: Node | undefined, marks: string): boolean =>
  token?.type === "mark" && marks.includes(token.value ?? "");

/** Without the semicolons that perltidy adds and drops: those beside a brace, and those of empty statements. */
export function perlTokens(source: string): Node[] {
  const { tokens } = new PerlLexer(source);
  const code = tokens.filter(({ type }) => type !== "comment" && type !== "here-document" && type !== "documentation");
  const idle = new Set(
    code.filter(
      (token, index) => isMark(token, ";") && (isMark(code[index - 1], "{;}") || isMark(code[index + 1], "}")),
    ),
  );
  return tokens.filter((token) => !idle.has(token));
}
