import { SourceError } from "@dotfmt/plugin";
import { rememberRecent } from "@dotfmt/text";
import type { Blocks } from "../printer/keep-blocks.ts";
import { spell } from "../printer/spell.ts";
import { blockNode, type CodeNode } from "./meaning.ts";
import { endOf, type Page, parseMdx, startOf } from "./parse.ts";

/** The printer's own memory of parses. `structure` never reads it. */
export const parseRemembered: (text: string) => Page = rememberRecent(parseMdx);

const exactCode: CodeNode = ({ value }) => ({ type: "code", value });

export const lineStartOf = (text: string, offset: number): number => text.lastIndexOf("\n", offset) + 1;

/** A text that does not parse has no blocks, so it equals no page that has any. */
export function blocksOf(text: string, codeNode: CodeNode = exactCode): Blocks {
  let page: Page | undefined;
  try {
    page = parseRemembered(text);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
  }
  const blocks = page?.blocks ?? [];
  return {
    starts: blocks.map((block, index) => {
      const lineStart = lineStartOf(text, startOf(block));
      return index > 0 && endOf(blocks[index - 1]) > lineStart ? startOf(block) : lineStart;
    }),
    meanings: blocks.map((block) => (page ? spell([blockNode(block, page, codeNode)]) : "")),
    endsInFence: (index) => blocks[index].type === "code",
  };
}
