import { CST, Lexer } from "yaml";

export interface Token {
  readonly type: CST.TokenType | "plain" | "block" | null;
  /** What the lexer gave. A few are its own signals, and stand for no text. */
  readonly lexeme: string;
  readonly offset: number;
}

const SIGNALS: ReadonlySet<Token["type"]> = new Set(["scalar", "doc-mode", "flow-error-end"]);

/** The tokens of any text, valid or not. */
export function* tokenize(source: string): Generator<Token> {
  let offset = 0;
  let previous: Token["type"] = null;
  let isInBlock = false;
  for (const lexeme of new Lexer().lex(source)) {
    const type: Token["type"] = previous !== "scalar" ? CST.tokenType(lexeme) : isInBlock ? "block" : "plain";
    yield { type, lexeme, offset };
    if (type === "block-scalar-header" || type === "block") isInBlock = type !== "block";
    if (!SIGNALS.has(type)) offset += lexeme.length;
    previous = type;
  }
}
