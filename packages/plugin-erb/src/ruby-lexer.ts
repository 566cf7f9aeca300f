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

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

const MODIFIERS = words("if unless while until rescue");
const STRUCTURAL = words(
  "if unless while until rescue case for begin def class module do end else elsif when in ensure next break return",
);
/** After these a value is expected. */
const LEADS_VALUE = words("if unless while until rescue case for begin do else elsif when in ensure then and or not");
const PAIRS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "<": ">" };
const WORD = /[@$]{0,2}[\w\u0080-\uffff]+(?:[?!](?!=(?![=~>])))?/y;
const HEREDOC = /<<([-~]?)(?:(["'`])([^\n]*?)\2|([A-Za-z_]\w*))/y;
const PERCENT = /%([qQwWiIrsx]?)([^\w\s])/y;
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

  constructor(code: string) {
    this.code = code;
    this.scanCode();
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.code);
  }

  private emit(text: string): void {
    if (this.depth === 0) this.tokens.push({ text, offset: this.at });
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
        if (!this.scanWord() && !this.scanLiteral(char)) this.scanPunctuation(char);
      }
    }
    if (this.heredocs.length > 0) this.endsIn = "literal";
  }

  private skipComment(): void {
    const end = this.code.indexOf("\n", this.at);
    if (end === -1) this.endsIn = "comment";
    this.at = end === -1 ? this.code.length : end;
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

  private scanWord(): boolean {
    const word = this.match(WORD)?.[0];
    if (word === undefined) return false;
    const end = this.at + word.length;
    const isLabel = this.code[end] === ":" && this.code[end + 1] !== ":";
    const isKeyword = !isLabel && this.expect !== Expect.Name;
    const isModifier = MODIFIERS.has(word) && this.expect !== Expect.Value;
    // `value in pattern` is a test; only at the start of a statement does `in` begin a branch.
    if (
      isKeyword &&
      STRUCTURAL.has(word) &&
      !isModifier &&
      (word !== "in" || this.expect === Expect.Value || this.followsCase())
    )
      this.emit(word);
    this.at = isLabel ? end + 1 : end;
    if (isLabel || (isKeyword && LEADS_VALUE.has(word))) this.expect = Expect.Value;
    else if (isKeyword && word === "def") this.expect = Expect.Name;
    else this.expect = /^[@$\d]/.test(word) || (isKeyword && word === "end") ? Expect.Operator : Expect.Argument;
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
    let match: RegExpExecArray | null;
    if (char === '"' || char === "'" || char === "`" || (char === "/" && this.startsValue(1))) {
      this.skipQuoted(char, char !== "'");
      if (char === "/") while (/[imxounse]/.test(this.code.charAt(this.at))) this.at++;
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
    } else if (char === ":" && /^:[A-Za-z_@$]/.test(this.code.slice(this.at, this.at + 2))) {
      this.at++;
      this.at += this.match(WORD)?.[0].length ?? 0;
    } else if (char === ":" && this.expect === Expect.Value && /[/%`<]/.test(this.code.charAt(this.at + 1))) {
      this.at += 2;
    } else {
      return false;
    }
    this.expect = Expect.Operator;
    return true;
  }

  private skipQuoted(opener: string, interpolates: boolean): void {
    const { code } = this;
    const closer = PAIRS[opener] ?? opener;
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
    const pair = this.code.slice(this.at, this.at + 2);
    if (
      "()[]{};".includes(char) ||
      (char === "=" && !/[=~>]/.test(pair.charAt(1)) && /[\s)]/.test(this.code.charAt(this.at - 1)))
    )
      this.emit(char);
    this.at += pair === "::" || pair === ".." || pair === "&." ? 2 : 1;
    if (pair === "::" || pair === "&." || (char === "." && pair !== "..")) this.expect = Expect.Name;
    else this.expect = ")]}".includes(char) ? Expect.Operator : Expect.Value;
  }
}

export const scanRuby = (code: string): RubyScan => new RubyLexer(code);
