import type { Context, Node } from "@dotfmt/plugin";
import { parseStatements, type Statement, syntaxOf } from "./parse.ts";
import { type Piece, selectorNodes, toPieces, valueNodes } from "./pieces.ts";
import { commentContent } from "./spelling.ts";
import type { Syntax, Token } from "./tokenize.ts";

// At-rules whose keywords may be in any case.
const QUERIES = new Set(["@media", "@custom-media"]);
const TAKES_SELECTOR = new Set(["@extend", "@nest", "@at-root", "@custom-selector"]);

const commentNode = ({ text, offset }: Token): Node => ({ type: "comment", value: commentContent(text), offset });

/** Where the colon of a declaration is, or -1. With a block, `a:hover` is a selector and `font: bold` a property. */
function findColon(pieces: readonly Piece[], hasBlock: boolean, syntax: Syntax): number {
  const colon = pieces.findIndex((piece) => piece.depth === 0 && piece.text === ":");
  if (colon < 1 || pieces[0].text === "&" || pieces[colon + 1]?.text === "extend") return -1;
  if (!hasBlock || colon === pieces.length - 1 || pieces[0].text.startsWith("--")) return colon;
  return syntax === "scss" && pieces[colon + 1].spaced ? colon : -1;
}

function declarationNodes(pieces: readonly Piece[], colon: number, syntax: Syntax): Node[] {
  const name = pieces
    .slice(0, colon)
    .map((piece, index) => (index > 0 && piece.spaced && piece.depth === 0 ? ` ${piece.text}` : piece.text))
    .join("");
  // Custom properties and variables are told apart by case.
  const property = { type: "property", value: /^--|[$@]/.test(name) ? name : name.toLowerCase() };
  return [property, ...valueNodes(pieces.slice(colon + 1), syntax, "declaration")];
}

function headOf(pieces: readonly Piece[], hasBlock: boolean, syntax: Syntax): [string, Node[]] {
  const [first, second] = pieces;
  const isAtWord = first?.kind === "word" && first.text.startsWith("@");
  if (isAtWord && !(syntax === "less" && second?.text === ":")) {
    // In Less, `@name()` calls a variable.
    const name =
      syntax === "less" && !hasBlock && second?.text === "(" && !second.spaced ? first.text : first.text.toLowerCase();
    const prelude = pieces.slice(1);
    if (TAKES_SELECTOR.has(name)) return [name, selectorNodes(prelude, syntax)];
    return [name, valueNodes(prelude, syntax, QUERIES.has(name) ? "query" : "prelude")];
  }
  const colon = findColon(pieces, hasBlock, syntax);
  if (colon !== -1) return ["declaration", declarationNodes(pieces, colon, syntax)];
  return ["rule", selectorNodes(pieces, syntax)];
}

/** The meaning of a statement up to its block or semicolon, less comments. */
export function meaningOfHead({ tokens, block }: Statement, syntax: Syntax): string {
  return JSON.stringify(headOf(toPieces(tokens), block !== undefined, syntax), (key, value) =>
    key === "offset" ? undefined : value,
  );
}

function convert({ tokens, block }: Statement, syntax: Syntax): Node[] {
  // A comment may cross the punctuation of its statement, but not leave the statement.
  const comments = tokens.filter((token) => token.kind === "comment").map(commentNode);
  const pieces = toPieces(tokens);
  if (pieces.length === 0 && !block) return comments;
  const [type, head] = headOf(pieces, block !== undefined, syntax);
  const offset = pieces[0]?.offset;
  if (!block) return [{ type, children: head, offset }, ...comments];
  const body = [...comments, ...block.flatMap((statement) => convert(statement, syntax))];
  return [{ type, children: [...head, { type: "block", children: body }], offset }];
}

export function structureOf(source: string, context: Context): Node {
  const syntax = syntaxOf(source, context);
  return {
    type: "sheet",
    children: parseStatements(source, syntax).flatMap((statement) => convert(statement, syntax)),
  };
}
