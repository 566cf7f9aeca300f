/** The tokens that decide how Perl nests: brackets, semicolons, and the words that lead to a block or out of one. */
export interface PerlToken {
  readonly text: string;
  readonly offset: number;
}

/** A quoted construct that is still open. `% ` lines let one run on from tag to tag. */
export interface OpenQuote {
  readonly opener: string;
  depth: number;
  /** How many more quoted parts follow, as the replacement of `s///` does. */
  readonly partsAfter: number;
}

export interface PerlScan {
  readonly tokens: PerlToken[];
  /** Whether a string or a heredoc spans lines. */
  hasTallLiteral: boolean;
  endsInComment: boolean;
  openQuote: OpenQuote | undefined;
  /** The last character of code, outside comments. */
  last: string;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const STRUCTURAL = words("if unless elsif else for foreach while until continue catch finally sub next last return");
const LEADS_VALUE = words(
  "if unless elsif while until and or not return split grep map join push unshift eq ne x when print say",
);
const QUOTE_PARTS: Readonly<Record<string, number>> = { q: 1, qq: 1, qw: 1, qx: 1, qr: 1, m: 1, s: 2, tr: 2, y: 2 };
const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const WORD = /\w+(?:::\w*)*/y;
const VARIABLE = /\$#?\$*(?:\w+(?:::\w+)*|[^\s\w{}])?|[@%&]\$*[A-Za-z_]\w*(?:::\w+)*/y;
const HEREDOC = /<<(~?)(?:(["'])([^\n]*?)\2|([A-Za-z_]\w*))/y;
const AFTER_WORD = /\s*(=>|\S?)/y;

class PerlLexer implements PerlScan {
  readonly tokens: PerlToken[] = [];
  hasTallLiteral = false;
  endsInComment = false;
  openQuote: OpenQuote | undefined;
  last = "";
  private readonly code: string;
  private at = 0;
  private expectsValue = true;
  private heredocs: string[] = [];

  constructor(code: string, openQuote: OpenQuote | undefined) {
    this.code = code;
    if (openQuote) this.skipQuoted({ ...openQuote });
    while (this.at < code.length) {
      const char = code[this.at];
      if (char === "\n") this.endLine();
      else if (char === "#") this.skipComment();
      else if (char === " " || char === "\t" || char === "\r") this.at++;
      else {
        this.scanToken(char);
        this.last = code.charAt(this.at - 1);
      }
    }
  }

  private match(pattern: RegExp, at: number = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.code);
  }

  private skipComment(): void {
    const end = this.code.indexOf("\n", this.at);
    this.endsInComment = end === -1;
    this.at = end === -1 ? this.code.length : end;
  }

  private endLine(): void {
    this.at++;
    for (const name of this.heredocs.splice(0)) {
      this.hasTallLiteral = true;
      for (let line = ""; this.at < this.code.length && line.trim() !== name; this.at += line.length) {
        line = this.code.slice(this.at, this.code.indexOf("\n", this.at) + 1 || this.code.length);
      }
    }
  }

  private scanToken(char: string): void {
    const heredoc = char === "<" ? this.match(HEREDOC) : null;
    const variable = char === "$" || char === "@" || this.expectsValue ? this.match(VARIABLE) : null;
    const word = this.match(WORD)?.[0];
    if (char === '"' || char === "'" || char === "`" || (char === "/" && this.expectsValue)) return this.startQuote(0);
    if (word !== undefined) return this.scanWord(word);
    if (heredoc) this.heredocs.push(heredoc[3] ?? heredoc[4]);
    if ("()[]{};".includes(char)) this.tokens.push({ text: char, offset: this.at });
    const pair = this.code.slice(this.at, this.at + 2);
    const isDoubled = pair === "//" || pair === "++" || pair === "--";
    this.at += (heredoc ?? variable)?.[0].length ?? (isDoubled ? 2 : 1);
    if (pair !== "++" && pair !== "--") this.expectsValue = !heredoc && !variable && !")]}".includes(char);
  }

  private scanWord(word: string): void {
    const start = this.at;
    this.at += word.length;
    const next = this.match(AFTER_WORD)?.[1] ?? "";
    // A method's name, a hash key and a file test are no keywords.
    const isName =
      next === "=>" ||
      this.code.endsWith("->", start) ||
      (this.last === "{" && next === "}") ||
      /(?:^|\W)-$/.test(this.code.slice(Math.max(0, start - 2), start));
    if (
      !isName &&
      Object.hasOwn(QUOTE_PARTS, word) &&
      /[^\w,;)=]/.test(next) &&
      (next !== "#" || this.code[this.at] === "#")
    ) {
      this.at = AFTER_WORD.lastIndex - 1;
      return this.startQuote(QUOTE_PARTS[word] - 1);
    }
    if (!isName && STRUCTURAL.has(word)) this.tokens.push({ text: word, offset: start });
    this.expectsValue = !isName && LEADS_VALUE.has(word);
  }

  private startQuote(partsAfter: number): void {
    this.skipQuoted({ opener: this.code[this.at++], depth: 1, partsAfter });
  }

  private skipQuoted(quote: OpenQuote): void {
    const { code } = this;
    const closer = PAIRS[quote.opener] ?? quote.opener;
    for (; this.at < code.length && quote.depth > 0; this.at++) {
      const char = code[this.at];
      if (char === "\\") this.at++;
      else if (char === closer) quote.depth--;
      else if (char === quote.opener) quote.depth++;
      if (code[this.at] === "\n") this.hasTallLiteral = true;
    }
    this.expectsValue = false;
    this.openQuote = quote.depth > 0 ? quote : undefined;
    if (quote.depth > 0) return;
    if (quote.partsAfter > 0) {
      // `s/a/b/` shares its middle delimiter, and `s{a}{b}` does not.
      this.at = closer === quote.opener ? this.at - 1 : this.at + (this.match(AFTER_WORD)?.[0].length ?? 1) - 1;
      if (this.at < code.length) this.startQuote(quote.partsAfter - 1);
    } else if (!"\"'`".includes(quote.opener)) {
      while (/[msixpodualngcer]/.test(code.charAt(this.at))) this.at++;
    }
  }
}

export const scanPerl = (code: string, openQuote?: OpenQuote): PerlScan => new PerlLexer(code, openQuote);
