import { blockNodes } from "../commonmark.ts";
import { anyCode, parseRemembered } from "./compare.ts";
import { type Blocks, keepBlocks } from "./keep-blocks.ts";
import { spell } from "./spell.ts";

function blocksOf(text: string): Blocks {
  const document = parseRemembered(text);
  return {
    starts: document.starts,
    meanings: document.blocks.map((block) => spell(blockNodes(block, document, anyCode))),
    endsInFence: (index) => document.blocks[index].findLast(({ nesting }) => nesting === 0)?.type === "fence",
  };
}

/** oxfmt reads a few things otherwise than CommonMark does, such as a `:::` line inside a paragraph. */
export const keepCommonMark = (source: string, output: string): string => keepBlocks(source, output, blocksOf);
