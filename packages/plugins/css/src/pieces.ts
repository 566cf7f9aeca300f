import type { Node } from "@dotfmt/plugin";
import { words } from "@dotfmt/text";
import { anyCase, canonicalValue, stringContent } from "./spelling.ts";
import type { Syntax, Token } from "./tokenize.ts";

/** A token that is neither space nor comment, with what those and the brackets say about it. */
export interface Piece extends Token {
  /** Whether whitespace precedes it. */
  readonly spaced: boolean;
  /** How many brackets are open around it. A bracket is outside itself. */
  readonly depth: number;
}

type ValuePlace = "declaration" | "custom property" | "prelude" | "query";

// Words of SCSS and Less that take a parenthesis without being a function.
const KEYWORDS = words("and or not if in from through to when with using");
const COMBINATORS = new Set([",", ">", "+", "~", "(", ")"]);
const ANY_CASE_ELEMENTS = /^(?:a|html|body|from|to)$/i;

const opens = ({ kind, text }: Token): boolean => kind === "interpolation" || (kind === "mark" && "([{".includes(text));
const closes = ({ kind, text }: Token): boolean => kind === "mark" && ")]}".includes(text);
const endsOperand = (piece: Piece | undefined): boolean =>
  piece !== undefined && (closes(piece) || !isPunctuation(piece));
const isPunctuation = ({ kind }: Token): boolean => kind === "mark" || kind === "interpolation";

export function toPieces(tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  let depth = 0;
  let spaced = false;
  for (const token of tokens) {
    if (token.kind === "space") spaced = true;
    if (token.kind === "space" || token.kind === "comment") continue;
    if (closes(token)) depth--;
    const { kind, text, offset } = token;
    pieces.push({ kind, text, offset, spaced, depth });
    if (opens(token)) depth++;
    spaced = false;
  }
  return pieces;
}

const stringNode = ({ text, offset }: Piece): Node => ({ type: "string", value: stringContent(text), offset });

/** Whether two pieces that touch form one name or call, so that a space between them would change the meaning. */
function fuses(previous: Piece, piece: Piece, syntax: Syntax, place: ValuePlace): boolean {
  if (piece.text === "(") {
    // The unit of `1px-abs(a)` may end in a function's name.
    if (previous.kind !== "word")
      return previous.text === "}" || (previous.kind === "number" && previous.text.includes("-"));
    if (syntax !== "css" && KEYWORDS.has(previous.text)) return false;
    // The name after `@include` or `@mixin` takes its arguments either way.
    return syntax === "css" || place !== "prelude" || piece.depth > 0;
  }
  const isName = (token: Piece): boolean => token.kind === "word" || token.kind === "number";
  if (piece.kind === "interpolation") return isName(previous) || previous.text === "}" || previous.text === "-";
  if (previous.text === "}") return isName(piece) || piece.text === "-" || piece.text === "%";
  // `(a)-b` subtracts, and `(a) -b` is two values.
  if (syntax !== "css" && previous.text === ")" && piece.kind === "word") return piece.text.startsWith("-");
  return isName(previous) && isName(piece) && !/^[$@]/.test(piece.text);
}

/** `a -b` is two values and `a - b` one. CSS itself wants a space on both sides of an operator. */
function isSign(pieces: readonly Piece[], index: number, syntax: Syntax): boolean {
  const [previous, piece, next] = [pieces[index - 1], pieces[index], pieces[index + 1]];
  if ((piece.text !== "-" && piece.text !== "+") || !next) return false;
  if (syntax === "css") return !next.spaced || (endsOperand(previous) && !piece.spaced);
  return endsOperand(previous) && piece.spaced && !next.spaced;
}

/** Whether a comma before a closing parenthesis says nothing. In `(a,)` it makes a list. */
function findIdleCommas(pieces: readonly Piece[]): Set<Piece> {
  const idle = new Set<Piece>();
  const isList: boolean[] = [];
  for (const [index, piece] of pieces.entries()) {
    if (opens(piece)) isList[piece.depth + 1] = pieces[index - 1]?.kind === "word" && !piece.spaced;
    if (piece.text === "," && pieces[index + 1]?.text === ")" && isList[piece.depth]) idle.add(piece);
    if (piece.text === "," || piece.text === ":") isList[piece.depth] = true;
  }
  return idle;
}

/** A value or an at-rule's prelude: its tokens, and whitespace only where it parts or joins them. */
export function valueNodes(pieces: readonly Piece[], syntax: Syntax, place: ValuePlace): Node[] {
  const nodes: Node[] = [];
  const idleCommas = syntax === "scss" ? findIdleCommas(pieces) : undefined;
  for (const [index, piece] of pieces.entries()) {
    const { kind, text, offset } = piece;
    const previous = pieces[index - 1];
    if (idleCommas?.has(piece) || (text === ";" && pieces[index + 1]?.text === "}")) continue;
    if (previous && !piece.spaced && fuses(previous, piece, syntax, place)) nodes.push({ type: "no space", offset });

    const isAnyCase = kind === "word" && (previous?.text === "!" || (place === "query" && !/^--|^[$@]/.test(text)));
    if (kind === "string") nodes.push(stringNode(piece));
    else if (isSign(pieces, index, place === "custom property" ? "css" : syntax))
      nodes.push({ type: pieces[index + 1].spaced ? "sign after a value" : "sign", value: text, offset });
    else nodes.push({ type: kind, value: isAnyCase ? anyCase(text) : canonicalValue(piece), offset });
  }
  return nodes;
}

/** Where the brackets that open at `index` close. */
function endOfBrackets(pieces: readonly Piece[], index: number): number {
  let end = index + 1;
  while (end < pieces.length && pieces[end].depth > pieces[index].depth) end++;
  return end;
}

function attributeNodes(pieces: readonly Piece[]): Node[] {
  return pieces.map((piece) => ({
    type: "attribute",
    value: piece.kind === "string" ? stringContent(piece.text) : piece.text,
    offset: piece.offset,
  }));
}

/** A selector: its tokens, and each space that is a descendant combinator. */
export function selectorNodes(pieces: readonly Piece[], syntax: Syntax): Node[] {
  const nodes: Node[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index];
    const { kind, text, offset } = piece;
    const previous = pieces[index - 1];
    if (syntax !== "css" && previous && (text === "!" || (text === "when" && piece.spaced))) {
      return [...nodes, ...valueNodes(pieces.slice(index), syntax, "prelude")];
    }
    const follows = previous && (previous.text === ")" || !COMBINATORS.has(previous.text));
    if (follows && piece.spaced && !COMBINATORS.has(text)) nodes.push({ type: "descendant combinator", offset });

    const isPseudo = previous?.text === ":" && !piece.spaced;
    const isAnyCase = isPseudo || (ANY_CASE_ELEMENTS.test(text) && (piece.spaced || !follows));
    if (kind === "string") nodes.push(stringNode(piece));
    else if (kind === "number" && text.endsWith("%")) nodes.push({ type: kind, value: canonicalValue(piece), offset });
    else nodes.push({ type: kind, value: isAnyCase ? anyCase(text) : text, offset });

    if (!opens(piece)) continue;
    const end = endOfBrackets(pieces, index);
    const inner = pieces.slice(index + 1, end);
    const isPseudoCall = text === "(" && pieces[index - 2]?.text === ":";
    let children: Node[];
    if (text === "[") children = attributeNodes(inner);
    else if (isPseudoCall && /^nth-/i.test(previous.text)) children = formulaNodes(inner, syntax);
    else children = isPseudoCall ? selectorNodes(inner, syntax) : valueNodes(inner, syntax, "declaration");
    nodes.push({ type: "brackets", children, offset });
    index = end;
  }
  return nodes;
}

/** The `2n + 1 of .item` of `:nth-child()`. */
function formulaNodes(pieces: readonly Piece[], syntax: Syntax): Node[] {
  const of = pieces.findIndex((piece) => piece.text.toLowerCase() === "of");
  const formula = (of === -1 ? pieces : pieces.slice(0, of)).map((piece) => piece.text).join("");
  const filter = of === -1 ? [] : selectorNodes(pieces.slice(of + 1), syntax);
  return [{ type: "formula", value: formula.toLowerCase(), offset: pieces[0]?.offset }, ...filter];
}
