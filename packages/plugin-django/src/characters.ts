export const enum Char {
  LineFeed = 10,
  Space = 32,
  DoubleQuote = 34,
  Hash = 35,
  Percent = 37,
  SingleQuote = 39,
  LowerA = 97,
  LowerS = 115,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
}
