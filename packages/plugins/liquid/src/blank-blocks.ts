import { skipSpace } from "@dotfmt/markup";
import { words } from "@dotfmt/text";
import type { Draft } from "./tag.ts";

const OPENERS = words("if unless case for capture");
const CLOSERS = words("endif endunless endcase endfor endcapture");
const BLANK = words("assign liquid else elsif when comment doc #");

interface OpenBlock {
  /** How many tags were undecided when it opened. */
  readonly from: number;
  isBlank: boolean;
}

/**
 * Notes on each tag who drops the whitespace after it. Ruby's Liquid does in a block that holds nothing else to print,
 * and every engine does between `case` and the first `when`.
 */
export function markDroppedGaps(source: string, tags: readonly Draft[]): void {
  const open: OpenBlock[] = [];
  const undecided: Draft[] = [];
  let awaitsWhen = false;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    const { name, role } = tag;
    awaitsWhen = name === "case" || (awaitsWhen && role === "comment");
    if (awaitsWhen) tag.data = "all";

    let isBlank = true;
    if (OPENERS.has(name)) {
      open.push({ from: undecided.length, isBlank });
    } else if (CLOSERS.has(name)) {
      const closed = open.pop();
      if (!closed) continue;
      if (closed.isBlank) for (let at = closed.from; at < undecided.length; at++) undecided[at].data ??= "ruby";
      undecided.length = closed.from;
      isBlank = closed.isBlank || name === "endcapture";
    } else {
      isBlank = BLANK.has(name) && role !== "prints" && role !== "jumps";
    }
    if (open.length === 0) continue;
    const block = open[open.length - 1];
    block.isBlank &&= isBlank && skipSpace(source, tag.end) === tags.at(index + 1)?.start;
    if (block.isBlank) undecided.push(tag);
  }
}
