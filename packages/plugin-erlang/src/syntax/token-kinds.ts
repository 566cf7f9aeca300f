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

/** The text of each keyword and mark. Index 0 stands for none. The two tables below go by the same index. */
export const SPELLINGS: string[] = [""];
export const TOKENS = new Uint8Array(256);
export const LENGTHS = new Uint8Array(256);

// A trie of the spellings. Each state has a row with the next state for each code, and may end a spelling.
const ROW = 256;
const TRIE = new Uint8Array(256 * ROW);
const ENDINGS = new Uint8Array(256);

function fillTrie(): void {
  let states = 0;
  for (const [token, texts] of FIXED) {
    for (const text of texts.split(" ")) {
      let state = 0;
      for (let index = 0; index < text.length; index++) state = TRIE[state * ROW + text.charCodeAt(index)] ||= ++states;
      const spelling = (ENDINGS[state] = SPELLINGS.push(text) - 1);
      TOKENS[spelling] = token;
      LENGTHS[spelling] = text.length;
    }
  }
}
fillTrie();

/** The longest keyword or mark at `start`, in codes that end with a line break. */
export function spellingAt(codes: Uint8Array, start: number): number {
  let longest = 0;
  for (let at = start, state = 0; ; at++) {
    state = TRIE[state * ROW + codes[at]];
    if (state === 0) return longest;
    longest = ENDINGS[state] || longest;
  }
}
