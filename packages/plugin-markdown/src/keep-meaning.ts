import type { Node } from "@dotfmt/plugin";
import { type Document, parseMarkdown } from "./parse.ts";
import { SITE_BLOCK } from "./site-blocks.ts";
import { blockNodes } from "./structure.ts";

// How many blocks one misreading may split or swallow before the two texts agree again.
const MOST_DRIFT = 40;

// A fence's content is written anew later, from the source.
const anyCode = (): Node => ({ type: "code" });

/** A text that is equal for two lists of nodes exactly when they are, their places aside. */
function spell(nodes: readonly Node[]): string {
  let text = "";
  for (const { type, value, children } of nodes)
    text += `${type} ${value?.length ?? ""} ${value ?? ""}(${children ? spell(children) : ""})`;
  return text;
}

const meaningsOf = (document: Document): string[] =>
  document.blocks.map((block) => spell(blockNodes(block, document, anyCode)));

function startOf(document: Document, index: number): number {
  const map = document.blocks[index]?.find((token) => token.map)?.map;
  return map ? document.offsetOf(map[0]) : document.text.length;
}

/** The blocks from `from` up to `to` as they were typed, and the gap that is to follow them. */
function typedBlocks(document: Document, from: number, to: number, isLast: boolean): string {
  const text = document.text.slice(startOf(document, from), startOf(document, to));
  if (text.trim() === "") return "";
  if (isLast) return `${text.trimEnd()}\n`;
  // A site generator's block may stand inside a paragraph, which a blank line would split.
  const touchesSiteBlock = [to - 1, to].some((index) => document.blocks[index]?.[0].type === SITE_BLOCK);
  return touchesSiteBlock ? text : `${text.trimEnd()}\n\n`;
}

/** The nearest pair of blocks, from these on, that agree; else the two ends. */
function findAgreement(typed: readonly string[], made: readonly string[], from: number, to: number): [number, number] {
  for (let drift = 1; drift <= MOST_DRIFT; drift++) {
    for (let step = 0; step <= drift; step++) {
      const [left, right] = [from + step, to + drift - step];
      if (left < typed.length && typed[left] === made[right]) return [left, right];
    }
  }
  return [typed.length, made.length];
}

/**
 * oxfmt reads a few things otherwise than CommonMark does, such as a `:::` line inside a paragraph. Returns its
 * `output` with each top-level block whose meaning it changed put back as it is in `source`.
 */
export function keepMeaning(source: string, output: string): string {
  const [before, after] = [parseMarkdown(source), parseMarkdown(output)];
  const [typed, made] = [meaningsOf(before), meaningsOf(after)];
  let result = "";
  let copied = 0;
  for (let from = 0, to = 0; from < typed.length || to < made.length; from++, to++) {
    if (typed[from] === made[to]) continue;
    const [left, right] = findAgreement(typed, made, from, to);
    result += output.slice(copied, startOf(after, to)) + typedBlocks(before, from, left, right === made.length);
    copied = startOf(after, right);
    [from, to] = [left, right];
  }
  if (copied === 0 && result === "") return output;
  result += output.slice(copied);
  // A block can read differently beside its new neighbours.
  return meaningsOf(parseMarkdown(result)).join() === typed.join() ? result : source;
}
