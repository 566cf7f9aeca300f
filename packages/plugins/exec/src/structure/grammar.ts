import type { Node } from "@dotfmt/plugin";
import type { Parser, TreeCursor } from "web-tree-sitter";
import { commentNode, tokensOf } from "./tokens.ts";

const TEXTUAL = /string|heredoc|char/;
// Scala's grammar puts a guard with its generator only where they share a line.
const GROUPED_BY_LINE = new Set(["enumerator", "enumerators"]);

/** A formatter may wrap a block comment anew, with a star before each line. */
const blockCommentNode = (text: string, offset: number): Node =>
  commentNode(text.replaceAll(/^[ \t]*\*(?!\/)/gm, ""), offset);

/** The tree, with the text that no node covers, and then the comments, whose place in a tree is a parser's whim. */
function convert(cursor: TreeCursor, source: string): Node[] {
  const top: Node[] = [];
  const comments: Node[] = [];
  const open = [{ type: "", children: top }];
  let covered = 0;
  const coverUpTo = (end: number): void => {
    const { type, children } = open[open.length - 1];
    const text = TEXTUAL.test(type) ? source.slice(covered, end) : source.slice(covered, end).trim();
    if (text !== "") children.push({ type: "text", value: text, offset: covered });
    covered = Math.max(covered, end);
  };

  for (;;) {
    const { nodeType: type, startIndex: offset, endIndex } = cursor;
    const siblings = open[open.length - 1].children;
    coverUpTo(offset);
    if (type.includes("comment")) {
      comments.push(blockCommentNode(source.slice(offset, endIndex), offset));
    } else if (cursor.gotoFirstChild()) {
      const children: Node[] = [];
      siblings.push({ type, children, offset });
      open.push({ type, children });
      continue;
    } else if (endIndex > offset) {
      // A comma before a closing bracket comes and goes with the line break after it.
      if (")]}".includes(type) && siblings.at(-1)?.type === ",") siblings.pop();
      siblings.push({ type, value: source.slice(offset, endIndex), offset });
    }
    covered = endIndex;
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return [...top, ...comments];
      coverUpTo(cursor.endIndex);
      const [closed] = open.splice(-1);
      // A node around one other says nothing, and a line break can add one, as Scala's `indented_block`.
      if (closed.children.length === 1 || GROUPED_BY_LINE.has(closed.type)) {
        open[open.length - 1].children.splice(-1, 1, ...closed.children);
      }
    }
  }
}

/** Reads a text by a grammar for which there are no rules. */
export function parseWithGrammar(source: string, parser: Parser): Node {
  const tree = parser.parse(source);
  const cursor = tree?.walk();
  try {
    // Grammars lag behind their languages, and how one recovers from an error depends on the layout.
    if (!cursor || tree?.rootNode.hasError)
      return { type: "text that the grammar cannot read", children: tokensOf(source, {}) };
    return { type: "syntax tree", children: convert(cursor, source) };
  } finally {
    cursor?.delete();
    tree?.delete();
  }
}
