import { holdsHole, type Meaning } from "@dotfmt/oxfmt";
import type { Context } from "@dotfmt/plugin";
import { holeNodes } from "./holes.ts";
import { parseStatements, type Statement, syntaxOf } from "./parse.ts";
import { type Piece, selectorNodes, toPieces, valueNodes } from "./pieces.ts";
import { anyCase, commentContent } from "./spelling.ts";
import type { Syntax, Token } from "./tokenize.ts";

// At-rules whose keywords may be in any case.
const QUERIES = new Set(["@media", "@custom-media"]);
const TAKES_SELECTOR = new Set(["@extend", "@nest", "@at-root", "@custom-selector"]);

interface Reading {
  readonly syntax: Syntax;
  readonly hasHoles: boolean;
  /** In the `:export` of a CSS module, a script reads the names and values as strings. */
  readonly isExported: boolean;
}

const endOf = ({ text, offset }: Token): number => offset + text.length;

const commentNode = (token: Token): Meaning => ({
  type: "comment",
  value: commentContent(token.text),
  offset: token.offset,
  end: endOf(token),
});

/** Where the colon of a declaration is, or -1. With a block, `a:hover` is a selector and `font: bold` a property. */
function findColon(pieces: readonly Piece[], hasBlock: boolean, syntax: Syntax): number {
  const colon = pieces.findIndex((piece) => piece.depth === 0 && piece.text === ":");
  if (colon < 1 || pieces[0].text === "&" || pieces[colon + 1]?.text === "extend") return -1;
  if (!hasBlock || colon === pieces.length - 1 || pieces[0].text.startsWith("--")) return colon;
  return syntax === "scss" && pieces[colon + 1].spaced ? colon : -1;
}

function declarationNodes(pieces: readonly Piece[], colon: number, syntax: Syntax): Meaning[] {
  const name = pieces
    .slice(0, colon)
    .map((piece, index) => (index > 0 && piece.spaced && piece.depth === 0 ? ` ${piece.text}` : piece.text))
    .join("");
  // Custom properties and variables are told apart by case.
  const value = /^--|[$@]/.test(name) ? name : anyCase(name);
  const property = { type: "property", value, offset: pieces[0].offset, end: endOf(pieces[colon - 1]) };
  // Sass computes nothing in a custom property, so the browser reads its operators as they are spaced.
  const place = name.startsWith("--") ? "custom property" : "declaration";
  return [property, ...valueNodes(pieces.slice(colon + 1), syntax, place)];
}

function headOf(pieces: readonly Piece[], hasBlock: boolean, syntax: Syntax): [string, Meaning[]] {
  const [first, second] = pieces;
  const isAtWord = first?.kind === "word" && first.text.startsWith("@");
  if (isAtWord && !(syntax === "less" && second?.text === ":")) {
    // In Less, `@name()` calls a variable.
    const name =
      syntax === "less" && !hasBlock && second?.text === "(" && !second.spaced ? first.text : anyCase(first.text);
    const prelude = pieces.slice(1);
    if (TAKES_SELECTOR.has(name)) return [name, selectorNodes(prelude, syntax)];
    return [name, valueNodes(prelude, syntax, QUERIES.has(name) ? "query" : "prelude")];
  }
  const colon = findColon(pieces, hasBlock, syntax);
  if (colon !== -1) return ["declaration", declarationNodes(pieces, colon, syntax)];
  return ["rule", selectorNodes(pieces, syntax)];
}

/** A statement up to its block or semicolon, less comments. */
function headNode(pieces: readonly Piece[], { tokens, block }: Statement, reading: Reading): Meaning {
  const [type, children] = headOf(pieces, block !== undefined, reading.syntax);
  if (pieces.length === 0) return { type, children };
  if (reading.hasHoles) children.push(...holeNodes(pieces, tokens, type === "rule"));
  const value = reading.isExported ? pieces.map(({ text }) => text).join(" ") : undefined;
  return { type, value, children, offset: pieces[0].offset, end: endOf(pieces[pieces.length - 1]) };
}

function convert(statement: Statement, reading: Reading): Meaning[] {
  const { tokens, block, blockEnd } = statement;
  // A comment may cross the punctuation of its statement, but not leave the statement.
  const comments = tokens.filter((token) => token.kind === "comment").map(commentNode);
  const pieces = toPieces(tokens);
  if (pieces.length === 0 && !block) return comments;
  const head = headNode(pieces, statement, reading);
  if (!block) return [head, ...comments];
  const isExport = pieces.length === 2 && pieces[0].text === ":" && pieces[1].text === "export";
  const inside = isExport ? { ...reading, isExported: true } : reading;
  const body = { type: "block", children: [...comments, ...block.flatMap((inner) => convert(inner, inside))] };
  return [{ type: "statement with a block", children: [head, body], offset: head.offset, end: blockEnd }];
}

export function structureOf(source: string, context: Context, mayHoldHoles: boolean): Meaning {
  const syntax = syntaxOf(source, context);
  const reading = { syntax, hasHoles: mayHoldHoles && holdsHole(source), isExported: false };
  return {
    type: "sheet",
    children: parseStatements(source, syntax).flatMap((statement) => convert(statement, reading)),
  };
}
