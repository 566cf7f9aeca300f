export const enum Token {
  // What is an expression, or a name, all by itself.
  Identifier,
  Alias,
  Atom,
  Number,
  /** `name:`, in a keyword list. */
  Key,
  // What else starts an expression.
  /** A whole string of ASCII on one line, with no escape or interpolation: most are. */
  PlainString,
  /** The `&` of `&1`. */
  CaptureSign,
  /** The opening of any other string, or of a charlist, quoted atom or sigil. */
  OpenQuote,
  OpenParen,
  OpenBracket,
  OpenBrace,
  OpenBits,
  Percent,
  Fn,
  // What continues one.
  Operator,
  Dot,
  Comma,
  Semicolon,
  Arrow,
  FatArrow,
  Do,
  QuotedText,
  OpenInterpolation,
  // What ends one.
  CloseParen,
  CloseBracket,
  CloseBrace,
  CloseBits,
  CloseInterpolation,
  /** With a sigil's modifiers, or the colon of a quoted key. */
  CloseQuote,
  /** `else`, `rescue`, `catch` or `after`. */
  Section,
  End,
  EndOfFile,
}
