export const enum Token {
  // What separates tokens.
  Space,
  Newline,
  Comment,
  // What starts an expression.
  Identifier,
  Alias,
  Atom,
  Number,
  /** `name:`, in a keyword list. */
  Key,
  /** The `&` of `&1`. */
  CaptureSign,
  /** The opening of a string, charlist, quoted atom or sigil. */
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
