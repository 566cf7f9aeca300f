export const enum Token {
  EndOfText,
  /** The full stop that ends a form. */
  Stop,
  Unknown,
  Comment,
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

const FIXED: readonly (readonly [Token, string])[] = [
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
];

/** The text of each keyword and mark. Index 0 stands for none. */
export const SPELLINGS: string[] = [""];
/** The token of each spelling. */
export const TOKENS = new Uint8Array(256);

// A trie of the spellings. State 0 is that of a text which starts none.
export const TRIE_ROOT = 1;
/** The next state is at `(state << 8) | code`. */
export const TRIE = new Uint8Array(256 << 8);
/** The spelling that ends in each state. */
export const ENDINGS = new Uint8Array(256);

function fillTrie(): void {
  let states = TRIE_ROOT;
  for (const [token, texts] of FIXED) {
    for (const text of texts.split(" ")) {
      let state = TRIE_ROOT;
      for (let index = 0; index < text.length; index++)
        state = TRIE[(state << 8) | text.charCodeAt(index)] ||= ++states;
      ENDINGS[state] = SPELLINGS.push(text) - 1;
      TOKENS[ENDINGS[state]] = token;
    }
  }
}
fillTrie();
