import { blockNodes } from "../commonmark.ts";
import type { Document } from "../parse.ts";
import { anyCode, parseRemembered, spell } from "./compare.ts";

// How many blocks one misreading may split or swallow before the two texts agree again.
const MOST_DRIFT = 40;

const meaningsOf = (document: Document): string[] =>
  document.blocks.map((block) => spell(blockNodes(block, document, anyCode)));

const startOf = (document: Document, index: number): number => document.starts[index] ?? document.text.length;

/** The blocks from `from` up to `to` as they were typed, and the gap that is to follow them. */
function typedBlocks(document: Document, from: number, to: number, isLast: boolean): string {
  const text = document.text.slice(startOf(document, from), startOf(document, to));
  if (text.trim() === "") return "";
  const endsInCode = document.blocks[to - 1].findLast(({ nesting }) => nesting === 0)?.type === "fence";
  if (endsInCode && !/(?:```|~~~)$/.test(text.trimEnd())) return text;
  return text.trimEnd() + (isLast ? "\n" : "\n\n");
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
export function keepCommonMark(source: string, output: string): string {
  const [before, after] = [parseRemembered(source), parseRemembered(output)];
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
  return meaningsOf(parseRemembered(result)).join() === typed.join() ? result : source;
}
