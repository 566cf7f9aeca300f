import { holdsHole } from "@dotfmt/oxfmt";
import type { Node } from "@dotfmt/plugin";
import type { Piece } from "./pieces.ts";
import type { Token } from "./tokenize.ts";

// Whatever a hole holds, these end a word, and a space beside them says no more than it does beside any word.
const DELIMITERS = new Set([",", ":", "(", ")", "!", ">", "~"]);
const OPERATORS = new Set(["+", "-", "*", "/", "%"]);

/**
 * What counts in a statement's head because a hole is any text: the spelling of all that is glued to the hole, quotes
 * included, and the spaces around an operator beside it.
 */
export function holeNodes(pieces: readonly Piece[], tokens: readonly Token[], isSelector: boolean): Node[] {
  const isDelimiter = ({ text }: Piece): boolean => DELIMITERS.has(text) || (isSelector && text === "+");
  const isJoined = (left: Piece | undefined, right: Piece | undefined): boolean => {
    if (!left || !right || isDelimiter(left) || isDelimiter(right)) return false;
    return !right.spaced || OPERATORS.has(left.text) || OPERATORS.has(right.text);
  };
  const nodes: Node[] = [];
  for (let start = 0, end = 1; start < pieces.length; start = end++) {
    while (isJoined(pieces[end - 1], pieces[end])) end++;
    const run = pieces.slice(start, end).map(({ text, spaced }, index) => (spaced && index > 0 ? ` ${text}` : text));
    if (!run.some(holdsHole)) continue;
    const isCalled = pieces[end]?.text === "(" && !pieces[end].spaced;
    nodes.push({
      type: "text around a hole",
      value: run.join("") + (isCalled ? "(" : ""),
      offset: pieces[start].offset,
    });
  }
  // One on a line of its own may be whole statements, so that the next line starts another.
  const [first, second] = tokens;
  const standsAlone =
    pieces.length > 1 && holdsHole(first.text) && second.kind === "space" && second.text.includes("\n");
  return standsAlone ? [...nodes, { type: "line break after a hole", offset: second.offset }] : nodes;
}
