import { type Block, Flow } from "../dialect.ts";
import type { Document } from "../parse/document.ts";
import type { Branch } from "../parse/nesting.ts";
import { type Frame, Within } from "./frame.ts";
import { keepsMeaning } from "./gap-rules.ts";

/** A line before which the engine prints no whitespace, so that indenting it may show. */
export interface BareLine {
  readonly index: number;
  /** The frame that it stands in, or that it closes. */
  readonly frame: Frame;
}

const SECTION_TAG = /^\W*(?:block|define|partialdef|content(?:_for|For)?)\b/;

/** Whether a block names a part of the page, as `block`, `macro` and `content_for` do. */
export const isSection = ({ flow, open }: Block): boolean =>
  flow === Flow.Apart || (flow !== Flow.Choice && flow !== Flow.Loop && SECTION_TAG.test(open.code));

function isInElement(frame: Frame | undefined): boolean {
  while (frame?.within === Within.Branch) frame = frame.parent;
  return frame !== undefined && frame.within !== Within.Root;
}

/** What stays at the margin along with the lines that have to, so that none of those is out of step. */
export class Margins {
  /** The blocks whose tags stand there, and the branches whose lines do. */
  readonly blocks: Set<Block> = new Set();
  readonly bodies: Set<Branch> = new Set();

  get size(): number {
    return this.blocks.size + this.bodies.size;
  }

  note(document: Document, lines: readonly BareLine[], lineFeeds: readonly number[]): void {
    const breaks = (index: number): boolean => lineFeeds[index] > 0;
    for (const { index, frame } of lines) {
      if (keepsMeaning(document, index, "\n ", breaks)) continue;
      if (frame.branch && frame.end === index) this.keepBlock(frame);
      else this.keepBody(frame);
      for (const block of document.tokens[index].leadingTag?.opens ?? []) this.blocks.add(block);
    }
  }

  private keepBody(frame: Frame): void {
    if (!frame.branch || this.bodies.has(frame.branch)) return;
    this.bodies.add(frame.branch);
    this.keepBlock(frame);
  }

  /** Inside an element, the body around a block goes along only if it starts with that block. */
  private keepBlock({ branch, parent }: Frame): void {
    if (!branch || !parent) return;
    this.blocks.add(branch.block);
    if (!isInElement(parent) || parent.opened === branch.first - 1) this.keepBody(parent);
  }
}
