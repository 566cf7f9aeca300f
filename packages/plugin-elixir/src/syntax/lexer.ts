import { SourceError } from "@dotfmt/plugin";
import {
  Char,
  codeAt,
  endOfNumber,
  endOfPlainWord,
  endOfWord,
  isBlank,
  isDigit,
  isLower,
  isUpper,
  isWhitespace,
  skipBlanks,
  startsWord,
} from "./characters.ts";
import { NO_OPERATOR, NOT_IN, type Operator, operatorAt, operatorNamed } from "./operators.ts";
import { closerOf, delimiterAt, endOfHeredoc, isHeredoc } from "./quotes.ts";
import { Token } from "./token.ts";

interface OpenQuote {
  readonly start: number;
  readonly textStart: number;
  readonly closer: string;
  readonly interpolates: boolean;
  /** The braces that are open in the current interpolation, its own included. Zero in the text. */
  braces: number;
}

const KEYWORDS = new Map<string, Token>([
  ["do", Token.Do],
  ["end", Token.End],
  ["fn", Token.Fn],
  ...["true", "false", "nil"].map((word) => [word, Token.Atom] as const),
  ...["else", "rescue", "catch", "after"].map((word) => [word, Token.Section] as const),
  ...["when", "and", "or", "not", "in"].map((word) => [word, Token.Operator] as const),
]);

/** For each first letter, the lengths of the keywords that start with it, as bits. */
const KEYWORD_LENGTHS = new Uint8Array(128);
for (const word of KEYWORDS.keys()) KEYWORD_LENGTHS[word.charCodeAt(0)] |= 1 << word.length;
const mayBeKeyword = (first: number, length: number): boolean =>
  length < 8 && (KEYWORD_LENGTHS[first] & (1 << length)) !== 0;

/** Atoms of symbols that are not operators. A longer one comes before its prefix. */
const SPECIAL_ATOMS = ["..//", "<<>>", "%{}", "{}", "->", "%"];
const SIGIL_NAME = /[a-z]|[A-Z][A-Z\d]*/y;
const SIGIL_DELIMITERS = "\"'/|([{<";
const MODIFIERS = /[a-zA-Z\d]*/y;

/** Elixir reads names in their composed form, with the Greek letter for the micro sign. */
const normalizeName = (name: string): string => name.normalize("NFC").replaceAll("\u00b5", "\u03bc");

/** Cuts a text into tokens, one at a time. Joined, they are the text. */
export class Lexer {
  readonly source: string;
  start = 0;
  end = 0;
  /** The line on which the token ends. */
  line = 1;
  /** The name, without any colon; the number; or the delimiter of an opening quote. */
  text = "";
  operator: Operator = NO_OPERATOR;

  private readonly quotes: OpenQuote[] = [];
  private quote: OpenQuote | undefined = undefined;
  private followsDot = false;

  constructor(source: string) {
    this.source = source;
  }

  /** Passes a lone space without a token for it, which saves a third of all calls to `next`. */
  skipSpace(): void {
    if (codeAt(this.source, this.end) === Char.Space && this.quote === undefined) this.end++;
  }

  next(): Token {
    const { source, quote } = this;
    const start = (this.start = this.end);
    if (quote !== undefined && quote.braces === 0) return this.scanQuoted(quote);
    if (start >= source.length) return Token.EndOfFile;

    const code = source.charCodeAt(start);
    this.end = start + 1;
    if (code === Char.Space || code === Char.Tab || code === Char.Return) {
      this.end = skipBlanks(source, start + 1);
      return Token.Space;
    }
    if (code === Char.LineFeed) {
      this.line++;
      this.end = skipBlanks(source, start + 1);
      return Token.Newline;
    }
    if (code === Char.Hash) {
      const lineEnd = source.indexOf("\n", start);
      this.end = lineEnd === -1 ? source.length : lineEnd;
      return Token.Comment;
    }
    if (code === Char.Backslash && this.skipEscapedNewline()) return Token.Space;

    const { followsDot } = this;
    this.followsDot = false;
    if (
      isLower(code) ||
      isUpper(code) ||
      code === Char.Underscore ||
      (code > Char.LastAscii && startsWord(source, start))
    )
      return this.scanWord(code, followsDot);
    return this.scanPunctuation(code, followsDot);
  }

  private skipEscapedNewline(): boolean {
    const at = codeAt(this.source, this.end) === Char.Return ? this.end + 1 : this.end;
    if (codeAt(this.source, at) !== Char.LineFeed) return false;
    this.end = at + 1;
    this.line++;
    return true;
  }

  private scanPunctuation(code: number, followsDot: boolean): Token {
    switch (code) {
      case Char.Dot:
        if (isLower(codeAt(this.source, this.end)) || isUpper(codeAt(this.source, this.end))) return this.takeDot();
        return this.scanSymbols(code, followsDot);
      case Char.Comma:
        return Token.Comma;
      case Char.OpenParen:
        return Token.OpenParen;
      case Char.CloseParen:
        return Token.CloseParen;
      case Char.OpenBracket:
        return Token.OpenBracket;
      case Char.CloseBracket:
        return Token.CloseBracket;
      case Char.Semicolon:
        return Token.Semicolon;
      case Char.OpenBrace:
        if (this.takeKey("{}")) return Token.Key;
        if (this.quote) this.quote.braces++;
        return Token.OpenBrace;
      case Char.CloseBrace:
        return this.quote && --this.quote.braces === 0 ? Token.CloseInterpolation : Token.CloseBrace;
      case Char.Percent:
        return this.takeKey("%{}") || this.takeKey("%") ? Token.Key : Token.Percent;
      case Char.DoubleQuote:
      case Char.SingleQuote:
        return this.openQuote(this.start, delimiterAt(this.source, this.start), true);
      case Char.Question:
        return this.scanCharacter();
      case Char.Colon:
        return this.scanColon(followsDot);
      case Char.Tilde:
        return startsWord(this.source, this.end) ? this.openSigil() : this.scanSymbols(code, followsDot);
      default:
        return isDigit(code) ? this.scanNumber() : this.scanSymbols(code, followsDot);
    }
  }

  private isKeyColon(at: number): boolean {
    return codeAt(this.source, at) === Char.Colon && isWhitespace(codeAt(this.source, at + 1));
  }

  private take(text: string, token: Token): Token {
    this.text = text;
    this.end = this.start + text.length;
    return token;
  }

  private takeDot(): Token {
    this.followsDot = true;
    return Token.Dot;
  }

  private takeKey(name: string): boolean {
    if (!this.isKeyColon(this.start + name.length) || !this.source.startsWith(name, this.start)) return false;
    this.take(name, Token.Key);
    this.end++;
    return true;
  }

  /** As in `&+/2`, an operator before a slash is the name of a function. */
  private takeOperator(operator: Operator): Token {
    const { source } = this;
    const next = skipBlanks(source, this.start + operator.text.length);
    let isName = codeAt(source, next) === Char.Slash && operator.text !== "//" && !this.isKeyColon(next + 1);
    if (isName && operator.text === "&") isName = codeAt(source, skipBlanks(source, next + 1)) !== Char.Slash;
    this.operator = operator;
    return this.take(operator.text, isName ? Token.Identifier : Token.Operator);
  }

  private scanSymbols(code: number, followsDot: boolean): Token {
    const { source, start } = this;
    const operator = operatorAt(source, start);
    const { text } = operator;
    if (followsDot && text !== "" && code !== Char.Dot) return this.take(text === "//" ? "/" : text, Token.Identifier);

    const second = codeAt(source, start + 1);
    if (code === Char.Dot) {
      if (this.takeKey("..//") || (text === "" && this.takeKey("."))) return Token.Key;
      if (source.startsWith("..//", start) && source[skipBlanks(source, start + 4)] === "/")
        return this.take("..//", Token.Identifier);
      if (text === "") return this.takeDot();
    } else if (second === Char.Greater && code === Char.Minus) {
      return this.takeKey("->") ? Token.Key : this.take("->", Token.Arrow);
    } else if (second === Char.Greater && code === Char.Equals) {
      return this.take("=>", Token.FatArrow);
    } else if (second === code && text === "<") {
      return this.takeKey("<<>>") ? Token.Key : this.take("<<", Token.OpenBits);
    } else if (second === code && text === ">") {
      return this.take(">>", Token.CloseBits);
    } else if (code === Char.Ampersand && isDigit(second)) {
      return Token.CaptureSign;
    }
    if (text === "") throw this.unexpectedCharacter(start);
    return text !== "//" && text !== "::" && this.takeKey(text) ? Token.Key : this.takeOperator(operator);
  }

  private unexpectedCharacter(at: number): SourceError {
    const point = this.source.codePointAt(at) ?? 0;
    const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    return new SourceError(`unexpected character ${JSON.stringify(String.fromCodePoint(point))} (${name})`, at);
  }

  private scanWord(first: number, followsDot: boolean): Token {
    const { source, start } = this;
    const plainEnd = endOfPlainWord(source, start);
    const next = codeAt(source, plainEnd);
    const isPlain = next <= Char.LastAscii && next !== Char.At && next !== Char.Question && next !== Char.Bang;
    const end = (this.end = isPlain ? plainEnd : endOfWord(source, plainEnd));
    const word = (this.text = isPlain ? source.slice(start, end) : normalizeName(source.slice(start, end)));
    if (codeAt(source, end) === Char.Colon && codeAt(source, end + 1) !== Char.Colon) {
      if (!this.isKeyColon(end)) throw new SourceError(`the key "${word}:" must be followed by a space`, end + 1);
      this.end++;
      return Token.Key;
    }
    if (!isPlain) return this.checkUnusualIdentifier(word);
    if (isUpper(first)) return Token.Alias;
    const keyword = followsDot || !mayBeKeyword(first, end - start) ? undefined : KEYWORDS.get(word);
    if (keyword === Token.Operator)
      return word === "not" && this.takeNotIn() ? keyword : this.takeOperator(operatorNamed(word));
    return keyword ?? Token.Identifier;
  }

  private checkUnusualIdentifier(word: string): Token {
    const { source, start } = this;
    if (word.includes("@")) throw this.unexpectedCharacter(source.indexOf("@", start));
    const first = word.charCodeAt(0);
    if (isUpper(first) || (first > Char.LastAscii && /^[\p{Lu}\p{Lt}]/u.test(word))) {
      throw new SourceError(`the alias ${word} may hold only ASCII letters, digits and "_"`, start);
    }
    return Token.Identifier;
  }

  private takeNotIn(): boolean {
    const { source } = this;
    const next = skipBlanks(source, this.end);
    if (!source.startsWith("in", next) || endOfWord(source, next) !== next + 2 || this.isKeyColon(next + 2))
      return false;
    this.end = next + 2;
    this.operator = NOT_IN;
    return true;
  }

  private scanNumber(): Token {
    this.end = endOfNumber(this.source, this.start);
    this.text = this.source.slice(this.start, this.end);
    if (isDigit(codeAt(this.source, this.end))) throw this.unexpectedCharacter(this.end);
    return Token.Number;
  }

  private scanCharacter(): Token {
    const { source, start } = this;
    const at = codeAt(source, start + 1) === Char.Backslash ? start + 2 : start + 1;
    const point = source.codePointAt(at);
    if (point === undefined) throw new SourceError('expected a character after "?"', start);
    if (point === Char.LineFeed) this.line++;
    return this.take(source.slice(start, at + (point > 0xffff ? 2 : 1)), Token.Number);
  }

  private scanColon(followsDot: boolean): Token {
    const { source, start } = this;
    const from = start + 1;
    const code = codeAt(source, from);
    if (startsWord(source, from)) {
      const plainEnd = endOfPlainWord(source, from);
      this.end = endOfWord(source, plainEnd);
      this.text = this.end === plainEnd ? source.slice(from, plainEnd) : normalizeName(source.slice(from, this.end));
      return Token.Atom;
    }
    if (code === Char.DoubleQuote || code === Char.SingleQuote) return this.openQuote(from, source[from], true);
    if (code === Char.Colon && codeAt(source, from + 1) !== Char.Colon) return this.scanSymbols(Char.Colon, followsDot);

    const { text } = operatorAt(source, from);
    const name =
      SPECIAL_ATOMS.find((atom) => source.startsWith(atom, from)) ?? (text === "" && code === Char.Dot ? "." : text);
    if (name === "" || name === "//") throw this.unexpectedCharacter(start);
    this.text = name;
    this.end = from + name.length;
    return Token.Atom;
  }

  private openSigil(): Token {
    const { source, start } = this;
    SIGIL_NAME.lastIndex = start + 1;
    const at = SIGIL_NAME.test(source) ? SIGIL_NAME.lastIndex : start + 1;
    if (startsWord(source, at)) {
      throw new SourceError("a sigil's name is one lower-case letter, or upper-case letters and digits", start);
    }
    if (at >= source.length || !SIGIL_DELIMITERS.includes(source[at])) {
      throw new SourceError(`expected one of ${[...SIGIL_DELIMITERS].join(" ")} after the sigil's name`, at);
    }
    return this.openQuote(at, delimiterAt(source, at), isLower(codeAt(source, start + 1)));
  }

  private openQuote(at: number, delimiter: string, interpolates: boolean): Token {
    const { source, start } = this;
    this.text = delimiter;
    this.end = at + delimiter.length;
    this.quote = { start, textStart: this.end, closer: closerOf(delimiter), interpolates, braces: 0 };
    this.quotes.push(this.quote);
    if (isHeredoc(delimiter)) {
      while (isBlank(codeAt(source, this.end)) || codeAt(source, this.end) === Char.Return) this.end++;
      if (codeAt(source, this.end) !== Char.LineFeed)
        throw new SourceError(`expected a line break after ${delimiter}`, this.end);
      this.end++;
      this.line++;
    }
    return Token.OpenQuote;
  }

  private scanQuoted(quote: OpenQuote): Token {
    const { source, start } = this;
    const { closer, interpolates } = quote;
    const heredoc = isHeredoc(closer);
    const stop = heredoc ? -1 : closer.charCodeAt(0);
    const first = codeAt(source, start);
    if (heredoc ? source.charCodeAt(start - 1) === Char.LineFeed : first === stop) {
      const end = heredoc ? endOfHeredoc(source, start, closer) : start + 1;
      if (end !== undefined) return this.closeQuote(quote, end);
    }
    if (first === Char.Hash && interpolates && source.startsWith("#{", start)) {
      quote.braces = 1;
      this.end = start + 2;
      return Token.OpenInterpolation;
    }

    for (let at = start; at < source.length; at++) {
      let code = source.charCodeAt(at);
      if (code === stop || (code === Char.Hash && interpolates && source.charCodeAt(at + 1) === Char.OpenBrace)) {
        this.end = at;
        return Token.QuotedText;
      }
      if (code === Char.Backslash) code = source.charCodeAt(++at);
      if (code !== Char.LineFeed) continue;
      this.line++;
      if (heredoc && endOfHeredoc(source, at + 1, closer) !== undefined) {
        this.end = at + 1;
        return Token.QuotedText;
      }
    }
    throw new SourceError(
      `this ${source.slice(quote.start, quote.textStart)} is never closed: expected ${closer} before the end`,
      quote.start,
    );
  }

  private closeQuote(quote: OpenQuote, end: number): Token {
    const first = this.source.charCodeAt(quote.start);
    this.end = end;
    if (first === Char.Tilde) {
      MODIFIERS.lastIndex = end;
      MODIFIERS.test(this.source);
      this.end = MODIFIERS.lastIndex;
    } else if (quote.textStart === quote.start + 1 && this.isKeyColon(end)) {
      this.end++;
    }
    this.text = this.source.slice(end, this.end);
    this.quotes.pop();
    this.quote = this.quotes.length === 0 ? undefined : this.quotes[this.quotes.length - 1];
    return Token.CloseQuote;
  }
}
