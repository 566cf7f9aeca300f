import type { Meaning } from "@dotfmt/oxfmt";
import type { Box } from "./display.ts";

/** A child of an element, without the whitespace around it. An `unseen` one, such as a comment, prints nothing there. */
export interface Item {
  readonly kind: "text" | "value" | "element" | "unseen";
  readonly breaksLine: Box["breaksLine"];
  /** Whether the gaps beside it count even where they cannot show themselves. */
  readonly readsGaps?: boolean;
  readonly node: Meaning & { readonly offset: number; readonly end: number };
}

/** The whitespace between two items, with the nearest on each side that is not unseen. At an edge there is none. */
export interface Gap {
  readonly text: string;
  readonly before: Item | undefined;
  readonly after: Item | undefined;
}

/** How much of a gap a compiler passes on. */
export type Passed = "nothing" | "whether there is any" | "whether it breaks the line" | "all";

const isSpace = (character: string | undefined): boolean => character !== undefined && " \t\n\r\f".includes(character);

export const collapse = (text: string): string => text.replaceAll(/[ \t\n\r\f]+/g, " ");

function skipSpace(source: string, from: number, step: 1 | -1): number {
  let at = from;
  while (isSpace(source[step === 1 ? at : at - 1])) at += step;
  return at;
}

/** The words of a text, or nothing where it is blank. */
export function textItem(source: string, start: number, stop: number, parent: Box): Item[] {
  const [offset, end] = [skipSpace(source, start, 1), skipSpace(source, stop, -1)];
  if (offset >= stop) return [];
  const text = source.slice(offset, end);
  const node = { type: "text", value: parent.keptBy ? text : collapse(text), offset, end };
  return [{ kind: "text", breaksLine: "never", node }];
}

/** For each gap in the order of `items`: the nearest seen item before it, and whether a line is sure to start there. */
function lookBack(items: readonly Item[], { hidesEdges }: Box): { seen?: Item; startsLine: boolean }[] {
  const sides = [{ seen: undefined as Item | undefined, startsLine: hidesEdges }];
  for (const [index, item] of items.entries()) {
    const startsLine = item.breaksLine === "when there" ? sides[index].startsLine : item.breaksLine === "always";
    sides.push(item.kind === "unseen" ? sides[index] : { seen: item, startsLine });
  }
  return sides;
}

function gapNode(text: string, passed: Passed): Meaning {
  if (passed === "all" || /[^ \t\n\r\f]/.test(text)) return { type: "exact whitespace", value: text };
  if (passed === "nothing") return { type: "gap" };
  const breaksLine = passed === "whether it breaks the line" && text.includes("\n");
  return { type: "gap", value: breaksLine ? "\n" : text && " " };
}

/**
 * The children of `parent`, with a node for each gap that holds what can show of it. `passes` is the compiler's rule,
 * and `blank` is the content where there are no items.
 */
export function itemNodes(
  source: string,
  items: readonly Item[],
  parent: Box,
  passes: (gap: Gap) => Passed,
  blank: string = "",
): Meaning[] {
  const lefts = lookBack(items, parent);
  const rights = lookBack(items.toReversed(), parent).reverse();
  const nodeAt = (index: number, text: string): Meaning => {
    if (parent.keptBy === "tag") return gapNode(text, "all");
    const isRead = parent.keptBy || items[index - 1]?.readsGaps || items[index]?.readsGaps;
    const isHidden = !isRead && (lefts[index].startsLine || rights[index].startsLine);
    return gapNode(text, isHidden ? "nothing" : passes({ text, before: lefts[index].seen, after: rights[index].seen }));
  };
  if (items.length === 0) return [nodeAt(0, blank)];
  const nodes: Meaning[] = [];
  for (let index = 0; index <= items.length; index++) {
    const offset = index > 0 ? items[index - 1].node.end : skipSpace(source, items[0].node.offset, -1);
    const end = index < items.length ? items[index].node.offset : skipSpace(source, offset, 1);
    nodes.push({ ...nodeAt(index, source.slice(offset, end)), offset, end });
    if (index < items.length) nodes.push(items[index].node);
  }
  return nodes;
}
