import { SourceError } from "@dotfmt/plugin";
import { Char, type Codes, codesOf } from "@dotfmt/text";
import { isKeyColon, skipBlanks } from "./characters.ts";
import { NO_OPERATOR, type Operator } from "./operators.ts";
import { Token } from "./token.ts";

export interface OpenQuote {
  readonly outer: OpenQuote | undefined;
  readonly start: number;
  readonly textStart: number;
  readonly closer: string;
  readonly interpolates: boolean;
  /** The braces that are open in the current interpolation, its own included. Zero in the text. */
  braces: number;
}

/** A text and its current token, which the `scan` functions read and set. */
export class Scanner {
  readonly source: string;
  readonly codes: Codes;

  token: Token = Token.EndOfFile;
  /** Where the token starts. */
  offset = 0;
  end = 0;
  /** As `end` for a plain token, which has no other spelling than the typed one; else 0. */
  plainEnd = 0;
  previousEnd = 0;
  line = 1;
  /** The line on which the token ends. */
  endLine = 1;
  /** The line breaks between the token and the last token or comment. */
  newlines = 0;
  /** The name, without any colon; the number; or the delimiter of an opening quote. */
  text = "";
  operator: Operator = NO_OPERATOR;

  /** The innermost quote that is open. */
  quote: OpenQuote | undefined = undefined;
  /** Whether the next token is in the text of that quote, and not in an interpolation. */
  isInText = false;

  constructor(source: string) {
    this.source = source;
    this.codes = codesOf(source);
  }

  /** Makes `text`, which stands at the token's start, the token. */
  take(text: string, token: Token): Token {
    this.text = text;
    this.end = this.offset + text.length;
    return token;
  }

  unexpectedCharacter(at: number): SourceError {
    const point = this.source.codePointAt(at) ?? 0;
    const name = `U+${point.toString(16).toUpperCase().padStart(4, "0")}`;
    return new SourceError(`unexpected character ${JSON.stringify(String.fromCodePoint(point))} (${name})`, at);
  }
}

/** As in `&+/2`, an operator before a slash is the name of a function. */
export function takeOperator(scanner: Scanner, operator: Operator): Token {
  const { codes } = scanner;
  const { text } = operator;
  const next = skipBlanks(codes, scanner.offset + text.length);
  let isName = codes[next] === Char.Slash && text !== "//" && !isKeyColon(codes, next + 1);
  if (isName && text === "&") isName = codes[skipBlanks(codes, next + 1)] !== Char.Slash;
  scanner.operator = operator;
  return scanner.take(text, isName ? Token.Identifier : Token.Operator);
}
