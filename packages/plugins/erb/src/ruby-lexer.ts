import type { Landmark } from "@dotfmt/markup/kit";

/** The tokens that decide how Ruby nests. Everything else is skipped. */
export interface RubyToken {
  /** A keyword that is not a modifier, a method's name or a label; or a bracket; or `;` for the end of a statement. */
  readonly text: string;
  readonly offset: number;
}

export interface RubyScan {
  readonly tokens: RubyToken[];
  /** Whether a string, a heredoc or a block comment spans lines. */
  hasTallLiteral: boolean;
  /** What the code ends inside of. */
  endsIn: "code" | "comment" | "block comment" | "literal";
  hasCode: boolean;
}

/** What a keyword does, as bits. */
const enum Keyword {
  Structural = 1,
  Modifier = 2,
  /** After it a value is expected. */
  LeadsValue = 4,
}

const KEYWORDS = new Map<string, number>();
for (const [bits, words] of [
  [Keyword.Structural | Keyword.LeadsValue | Keyword.Modifier, "if unless while until rescue"],
  [Keyword.Structural | Keyword.LeadsValue, "case for begin do else elsif when in ensure"],
  [Keyword.Structural, "def class module end next break return"],
  [Keyword.LeadsValue, "then and or not"],
] as const) {
  for (const word of words.split(" ")) KEYWORDS.set(word, bits);
}
const LONGEST_KEYWORD = 6;

const PAIRS = new Map(["()", "[]", "{}", "<>"].map((pair) => [pair[0], pair[1]]));
const WORD = /[@$]{0,2}[\w\u0080-\uffff]+(?:[?!](?!=(?![=~>])))?/y;
const HEREDOC = /<<([-~]?)(?:(["'`])([^\n]*?)\2|([A-Za-z_]\w*))/y;
const PERCENT = /%([qQwWiIrsx]?)([^\w\s])/y;
/** A list of words in brackets, with no escapes and no more brackets. Only whitespace parts its words. */
const WORD_LIST = /%[wi](?:\[[^[\]\\]*\]|\([^()\\]*\))/y;
const CHARACTER = /\?(?:\\.|[^\s\\])(?!\w)/y;
const MOST_INTERPOLATION_DEPTH = 200;

const enum Expect {
  Value,
  /** After a bare name, which may be a method that takes arguments without parentheses. */
  Argument,
  Operator,
  /** After a dot or `def`: a keyword here is only a name. */
  Name,
}

class RubyLexer implements RubyScan {
  readonly tokens: RubyToken[] = [];
  hasTallLiteral = false;
  endsIn: RubyScan["endsIn"] = "code";
  hasCode = false;
  private readonly code: string;
  private at = 0;
  private expect: Expect = Expect.Value;
  private heredocs: { readonly name: string; readonly isIndented: boolean }[] = [];
  private depth = 0;
  private readonly spans: Landmark[] | undefined;

  constructor(code: string, spans: Landmark[] | undefined) {
    this.code = code;
    this.spans = spans;
    this.scanCode();
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.code);
  }

  private emit(text: string): void {
    if (this.depth === 0) this.tokens.push({ text, offset: this.at });
  }

  private noteSpan(kind: "literal" | "comment", start: number): void {
    if (this.depth === 0) this.spans?.push({ kind, start, end: Math.min(this.at, this.code.length) });
  }

  /** Scans to the end, or to the brace that closes an interpolation. */
  private scanCode(): void {
    const { code } = this;
    for (let braces = 0; this.at < code.length;) {
      const char = code[this.at];
      if (char === "}" && this.depth > 0 && braces === 0) return;
      if (char === "\n") this.endLine();
      else if (char === "#") this.skipComment();
      else if (char === " " || char === "\t" || char === "\r") this.at++;
      else if (char === "\\") this.at += 2;
      else {
        this.hasCode = true;
        braces += char === "{" ? 1 : char === "}" ? -1 : 0;
        if (!this.scanWord(char) && !this.scanLiteral(char)) this.scanPunctuation(char);
      }
    }
    if (this.heredocs.length > 0) this.endsIn = "literal";
  }

  private skipComment(): void {
    const end = this.code.indexOf("\n", this.at);
    if (end === -1) this.endsIn = "comment";
    const start = this.at;
    this.at = end === -1 ? this.code.length : end;
    this.noteSpan("comment", start);
  }

  private endLine(): void {
    if (this.expect === Expect.Argument || this.expect === Expect.Operator) {
      this.emit(";");
      this.expect = Expect.Value;
    }
    this.at++;
    for (const { name, isIndented } of this.heredocs.splice(0)) {
      if (!this.skipThroughLine((line) => (isIndented ? line.trim() : line.trimEnd()) === name))
        this.endsIn = "literal";
    }
    while (this.code.startsWith("=begin", this.at))
      if (!this.skipThroughLine((line) => line.startsWith("=end"))) this.endsIn = "block comment";
  }

  private skipThroughLine(isLast: (line: string) => boolean): boolean {
    this.hasTallLiteral = true;
    while (this.at < this.code.length) {
      const end = this.code.indexOf("\n", this.at) + 1 || this.code.length;
      const line = this.code.slice(this.at, end);
      this.at = end;
      if (isLast(line)) return true;
    }
    return false;
  }

  /** The end of the word at the cursor, or the cursor where there is none. */
  private wordEnd(): number {
    WORD.lastIndex = this.at;
    return WORD.test(this.code) ? WORD.lastIndex : this.at;
  }

  private scanWord(first: string): boolean {
    const { code, at, expect } = this;
    const end = this.wordEnd();
    if (end === at) return false;
    if (code.startsWith(":", end) && !code.startsWith("::", end)) {
      this.at = end + 1;
      this.expect = Expect.Value;
      return true;
    }
    const word = expect === Expect.Name || end - at > LONGEST_KEYWORD ? "" : code.slice(at, end);
    const keyword = word === "" ? 0 : (KEYWORDS.get(word) ?? 0);
    const isModifier = keyword & Keyword.Modifier && expect !== Expect.Value;
    // `value in pattern` is a test; only at the start of a statement does `in` begin a branch.
    if (keyword & Keyword.Structural && !isModifier && (word !== "in" || expect === Expect.Value || this.followsCase()))
      this.emit(word);
    this.at = end;
    const isValue = first === "@" || first === "$" || (first >= "0" && first <= "9") || word === "end";
    if (keyword & Keyword.LeadsValue) this.expect = Expect.Value;
    else if (word === "def") this.expect = Expect.Name;
    else this.expect = isValue ? Expect.Operator : Expect.Argument;
    return true;
  }

  private followsCase(): boolean {
    return this.tokens.at(-1)?.text === "case";
  }

  /** Whether a `/`, `%`, `?` or `<<` here starts a literal. After a name it does when spaced like an argument. */
  private startsValue(length: number): boolean {
    if (this.expect !== Expect.Argument) return this.expect === Expect.Value;
    return /\s/.test(this.code[this.at - 1]) && !/[\s=]/.test(this.code.charAt(this.at + length) || " ");
  }

  private scanLiteral(char: string): boolean {
    const start = this.at;
    let match: RegExpExecArray | null;
    if (char === '"' || char === "'" || char === "`" || (char === "/" && this.startsValue(1))) {
      this.skipQuoted(char, char !== "'");
      if (char === "/") while (/[imxounse]/.test(this.code.charAt(this.at))) this.at++;
    } else if (char === "%" && this.depth === 0 && this.startsValue(1) && (match = this.match(WORD_LIST))) {
      return this.skipWordList(match[0]);
    } else if (char === "%" && this.startsValue(1) && (match = this.match(PERCENT))) {
      this.at += match[0].length - 1;
      this.skipQuoted(match[2], !/[qwis]/.test(match[1]));
    } else if (char === "<" && this.startsValue(2) && (match = this.match(HEREDOC))) {
      this.heredocs.push({ name: match[3] ?? match[4], isIndented: match[1] !== "" });
      this.at += match[0].length;
    } else if (char === "?" && this.startsValue(1) && (match = this.match(CHARACTER))) {
      this.at += match[0].length;
    } else if (char === "$") {
      this.at += 2;
    } else if (char === ":" && /[A-Za-z_@$]/.test(this.code.charAt(this.at + 1))) {
      this.at++;
      this.at = this.wordEnd();
    } else if (char === ":" && this.expect === Expect.Value && /[/%`<]/.test(this.code.charAt(this.at + 1))) {
      this.at += 2;
    } else {
      return false;
    }
    this.noteSpan("literal", start);
    this.expect = Expect.Operator;
    return true;
  }

  /** Its lines are free to move, so each word is a literal of its own. */
  private skipWordList(list: string): true {
    const first = this.at + "%w[".length;
    if (this.spans)
      for (const { index, 0: word } of list.slice("%w[".length, -1).matchAll(/\S+/g))
        this.spans.push({ kind: "literal", start: first + index, end: first + index + word.length });
    this.at += list.length;
    this.expect = Expect.Operator;
    return true;
  }

  private skipQuoted(opener: string, interpolates: boolean): void {
    const { code } = this;
    const closer = PAIRS.get(opener) ?? opener;
    let nesting = 1;
    for (this.at++; this.at < code.length; this.at++) {
      const char = code[this.at];
      if (char === "\\") this.at++;
      if (code[this.at] === "\n") this.hasTallLiteral = true;
      if (char === closer && --nesting === 0) {
        this.at++;
        return;
      }
      if (char === opener && opener !== closer) nesting++;
      if (char === "#" && interpolates && code[this.at + 1] === "{" && this.depth < MOST_INTERPOLATION_DEPTH)
        this.skipInterpolation();
    }
    this.endsIn = "literal";
  }

  private skipInterpolation(): void {
    this.at += 2;
    this.depth++;
    this.expect = Expect.Value;
    this.scanCode();
    this.depth--;
  }

  private scanPunctuation(char: string): void {
    const { code, at } = this;
    const next = at + 1 < code.length ? code[at + 1] : "";
    const isCloser = char === ")" || char === "]" || char === "}";
    const assigns = char === "=" && !/[=~>]/.test(next) && /[\s)]/.test(code.charAt(at - 1));
    if (isCloser || char === "(" || char === "[" || char === "{" || char === ";" || assigns) this.emit(char);
    const isRange = char === "." && next === ".";
    const isLongDot = (char === ":" && next === ":") || (char === "&" && next === ".");
    this.at += isRange || isLongDot ? 2 : 1;
    if (isLongDot || (char === "." && !isRange)) this.expect = Expect.Name;
    else this.expect = isCloser ? Expect.Operator : Expect.Value;
  }
}

/** Adds the literals and comments that it passes to `spans`. */
export const scanRuby = (code: string, spans?: Landmark[]): RubyScan => new RubyLexer(code, spans);
