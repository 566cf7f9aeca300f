import type { Context, Node } from "@dotfmt/plugin";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { isClassList } from "../parse/loose-text.ts";
import { meaningOf, node, oneSpace } from "../structure-nodes.ts";
import { trimSpace } from "../whitespace.ts";

const asTyped = (text: string): string => text;

export function nodeOfAttribute(document: Document, index: number, _context: Context<MarkupOptions>): Node {
  const token = document.tokens[index];
  if (!isClassList(document, token)) return node("attribute", token.start, meaningOf(document, token, asTyped));
  const value = meaningOf(document, token, oneSpace);
  const isPadded = value[7] === " " || value[value.length - 2] === " ";
  return node(
    "attribute",
    token.start,
    isPadded ? `class=${value[6]}${trimSpace(value.slice(7, -1))}${value[6]}` : value,
  );
}
