export const enum Token {
  EndOfText,
  /** The full stop that ends a form. */
  Stop,
  Unknown,
  Atom,
  Variable,
  Integer,
  Float,
  Character,
  String,
  /** A string with a sigil, or between triple quotes. */
  Sigil,

  After,
  Begin,
  Case,
  Catch,
  Else,
  End,
  Fun,
  If,
  Maybe,
  Of,
  Receive,
  Try,
  When,
  /** `cond` and `let`, which no construct uses. */
  Reserved,

  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  OpenBits,
  CloseBits,
  Comma,
  Semicolon,
  Colon,
  Period,
  Ellipsis,
  Hash,
  Question,
  Arrow,
  Bar,
  DoubleBar,
  Zip,
  Generator,

  Annotation,
  Match,
  Send,
  /** `=>` and `:=`. */
  Association,
  MaybeMatch,
  OrElse,
  AndAlso,
  Comparison,
  /** `++` and `--`. */
  ListOperator,
  Range,
  /** `+` and `-`, which are prefixes too. */
  Sign,
  Additive,
  Slash,
  Multiplicative,
  /** `not` and `bnot`. */
  Negation,
}

export interface Spelling {
  readonly text: string;
  readonly token: Token;
}

/** Lists the spellings under the code of their first character, longest first. */
function byInitial(table: readonly (readonly [Token, string])[]): readonly (readonly Spelling[])[] {
  const spellings = table.flatMap(([token, texts]) => texts.split(" ").map((text) => ({ text, token })));
  spellings.sort((one, other) => other.text.length - one.text.length);
  return Array.from({ length: 128 }, (_, code) => spellings.filter(({ text }) => text.charCodeAt(0) === code));
}

export const KEYWORDS = byInitial([
  [Token.After, "after"],
  [Token.Begin, "begin"],
  [Token.Case, "case"],
  [Token.Catch, "catch"],
  [Token.Else, "else"],
  [Token.End, "end"],
  [Token.Fun, "fun"],
  [Token.If, "if"],
  [Token.Maybe, "maybe"],
  [Token.Of, "of"],
  [Token.Receive, "receive"],
  [Token.Try, "try"],
  [Token.When, "when"],
  [Token.Reserved, "cond let"],
  [Token.OrElse, "orelse"],
  [Token.AndAlso, "andalso"],
  [Token.Additive, "bor bxor bsl bsr or xor"],
  [Token.Multiplicative, "div rem band and"],
  [Token.Negation, "not bnot"],
]);

export const PUNCTUATION = byInitial([
  [Token.OpenParen, "("],
  [Token.CloseParen, ")"],
  [Token.OpenBracket, "["],
  [Token.CloseBracket, "]"],
  [Token.OpenBrace, "{"],
  [Token.CloseBrace, "}"],
  [Token.OpenBits, "<<"],
  [Token.CloseBits, ">>"],
  [Token.Comma, ","],
  [Token.Semicolon, ";"],
  [Token.Colon, ":"],
  [Token.Period, "."],
  [Token.Ellipsis, "..."],
  [Token.Hash, "#"],
  [Token.Question, "?"],
  [Token.Arrow, "->"],
  [Token.Bar, "|"],
  [Token.DoubleBar, "||"],
  [Token.Zip, "&&"],
  [Token.Generator, "<- <= <:- <:="],
  [Token.Annotation, "::"],
  [Token.Match, "="],
  [Token.Send, "!"],
  [Token.Association, "=> :="],
  [Token.MaybeMatch, "?="],
  [Token.Comparison, "== /= =< < >= > =:= =/="],
  [Token.ListOperator, "++ --"],
  [Token.Range, ".."],
  [Token.Sign, "+ -"],
  [Token.Slash, "/"],
  [Token.Multiplicative, "*"],
]);
