import type { Node } from "@dotfmt/plugin";
import type { Document } from "./parse.ts";

const LISTS = new Set(["bullet_list_open", "ordered_list_open"]);

/** What counts to Jekyll's kramdown and not to CommonMark. */
export function kramdownNodes({ text, blocks, starts }: Document): Node[] {
  const nodes: Node[] = [];
  let isInList = false;
  for (const [index, [{ type }, inline]] of blocks.entries()) {
    const offset = starts[index];
    const above = text.slice(starts[index - 1] ?? offset, offset);
    const touches = above !== "" && !/\n[ \t]*\n$/.test(above);
    // Whatever follows an item without a blank line is part of it, and a table needs one above it.
    if (touches && (isInList || type === "table_open")) nodes.push({ type: `${type} with no gap above`, offset });
    isInList = LISTS.has(type) || (isInList && touches);
    // Each space of a heading is a dash of its id.
    if (type === "heading_open") nodes.push({ type: "spaces", value: inline.content.match(/ {2,}/g)?.join(), offset });
  }
  return nodes;
}
