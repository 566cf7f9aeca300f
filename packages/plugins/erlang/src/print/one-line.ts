import { Char } from "@dotfmt/text";
import { Token } from "../syntax/token-kinds.ts";
import type { Syntax } from "../syntax/tree.ts";
import { mayBeOneLine, noteIfOneLine } from "./line-breaks.ts";
import { draft, typed } from "./sheet.ts";

// Most code was typed on one line and fits there. It is then its tokens, with a space between some, which spares
// walking its tree and measuring its groups.

const enum Gap {
  /** The two tokens do not say, or one of them may have to change. */
  Unknown,
  None,
  Space,
}

const NAMES = [Token.Atom, Token.Variable];
const LITERALS = [Token.Integer, Token.Float, Token.String, Token.Character];
const OPENERS = [Token.OpenParen, Token.OpenBracket, Token.OpenBrace];
const CLOSERS = [Token.CloseParen, Token.CloseBracket, Token.CloseBrace];
const STARTS = [...NAMES, ...LITERALS, ...OPENERS, Token.Hash, Token.Question];
const ENDS = [...NAMES, ...LITERALS, ...CLOSERS];
// Bitstrings and `/` are left to the tree, on which their spacing depends.
const OPERATORS = [
  Token.Bar,
  Token.DoubleBar,
  Token.Generator,
  Token.Annotation,
  Token.Match,
  Token.Send,
  Token.Association,
  Token.OrElse,
  Token.AndAlso,
  Token.Comparison,
  Token.ListOperator,
  Token.Sign,
  Token.Additive,
  Token.Multiplicative,
];

const ROW = 64;
/** By the token before and the token after. An operator is known only after an operand, so never as a prefix. */
const GAPS = new Uint8Array(ROW * ROW);

function define(gap: Gap, befores: readonly Token[], afters: readonly Token[]): void {
  for (const before of befores) for (const after of afters) GAPS[before * ROW + after] = gap;
}

define(Gap.None, OPENERS, STARTS);
define(Gap.None, OPENERS, CLOSERS);
define(Gap.None, ENDS, [...CLOSERS, Token.Comma, Token.Range]);
define(Gap.None, [Token.Hash, Token.Question, Token.Period, Token.Colon], NAMES);
define(Gap.None, NAMES, [Token.OpenParen, Token.OpenBrace, Token.Hash, Token.Period, Token.Colon]);
define(Gap.None, [Token.Hash], [Token.OpenBrace]);
define(Gap.None, [Token.Hash, Token.Colon], [Token.Question]);
define(Gap.None, [Token.Range], STARTS);
define(Gap.Space, ENDS, OPERATORS);
define(Gap.Space, [...OPERATORS, Token.Comma], STARTS);
// Parentheses go where they are doubled, and around the last member of a union.
define(Gap.Unknown, [Token.OpenParen, Token.Bar], [Token.OpenParen]);
// As in `#Port<0.1>`.
define(Gap.Unknown, [Token.Comparison], [Token.Float]);

/** Writes the node, without its parentheses, if its tokens tell how. The layout finds out whether it has room. */
export function printOnOneLine(node: Syntax): boolean {
  const { from, to } = node;
  const { kinds, offsets, codes } = typed.tokens;
  const width = offsets[to] - offsets[from];
  if (width > typed.widestSpelled || !mayBeOneLine(node) || draft.isAtHug()) return false;
  if (GAPS[Token.Comma * ROW + kinds[from]] === Gap.Unknown) return false;
  const text = draft.textWithRoom(2 * width);
  let { length } = draft;
  // The parentheses of the first and the last operand lie half outside the node.
  let depth = 0;
  for (let edge = from; ; edge += 2) {
    const token: Token = kinds[edge];
    if (token === Token.OpenParen) depth++;
    else if (token === Token.CloseParen && --depth < 0) return false;
    const end = offsets[edge + 1];
    for (let at = offsets[edge]; at < end; at++) {
      const code = codes[at];
      if (code < Char.Space || code > Char.Tilde) return false;
      text[length++] = code;
    }
    if (token === Token.Character && codes[end - 1] === Char.Space) return false;
    if (edge + 1 === to) break;
    const gap: Gap = GAPS[token * ROW + kinds[edge + 2]];
    if (gap === Gap.Unknown) return false;
    if (gap === Gap.Space) text[length++] = Char.Space;
  }
  if (depth !== 0) return false;
  noteIfOneLine(node);
  draft.keepSpelled(length);
  return true;
}
