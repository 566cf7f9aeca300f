import { positionAt, SourceError } from "@dotfmt/plugin";
import { type Block, Flow, Keeps, Role, type Tag } from "./dialect.ts";
import type { BlockRule, BranchRule, TagText } from "./kit/tags.ts";
import { trimSpace } from "./whitespace.ts";

/** For blocks and for elements. Real pages stay below a tenth of it. */
export const MOST_DEPTH = 1000;

const LONGEST_QUOTE = 50;

export function quoteTag(tag: TagText): string {
  const code = trimSpace(tag.code).split("\n", 1)[0];
  const isCut = code.length > LONGEST_QUOTE || trimSpace(tag.code).includes("\n");
  return isCut
    ? `${tag.opener} ${code.slice(0, LONGEST_QUOTE)}… ${tag.closer}`
    : trimSpace(tag.opener + tag.code + tag.closer);
}

/** Each says less of what stands around its body than the one before. */
const FLOWS: readonly Flow[] = [Flow.Choice, Flow.Loop, Flow.Helper, Flow.Slot, Flow.Apart];

function flowOf(given: string): Flow {
  for (let at = 0; at < FLOWS.length; at++) if (FLOWS[at] === given) return FLOWS[at];
  throw new TypeError(`a dialect gave a block the flow ${JSON.stringify(given)}, which does not exist`);
}

/** Pairs a dialect's tags into blocks, and words the errors alike for all. */
export class BlockStack {
  readonly blocks: Block[] = [];
  private readonly source: string;
  private readonly tags: readonly Tag[];

  constructor(source: string, tags: readonly Tag[]) {
    this.source = source;
    this.tags = tags;
  }

  get top(): Block | undefined {
    return this.blocks.length > 0 ? this.blocks[this.blocks.length - 1] : undefined;
  }

  open(tag: Tag, name: string, rule: BlockRule): Block {
    if (this.blocks.length >= MOST_DEPTH) throw new SourceError(`blocks nest more than ${MOST_DEPTH} deep`, tag.start);
    const block: Block = {
      name,
      flow: flowOf(rule.flow),
      keeps: rule.keeps === undefined ? Keeps.Nothing : rule.keeps === "lines" ? Keeps.Lines : Keeps.Everything,
      open: tag,
      branches: [],
      close: undefined,
      exhaustive: rule.exhaustive ?? false,
      startsWithBranch: rule.startsWithBranch ?? false,
      isUnknown: false,
      inner: undefined,
    };
    tag.opens = tag.opens.length === 0 ? [block] : [...tag.opens, block];
    this.blocks.push(block);
    return block;
  }

  branch(tag: Tag, { catchesAll = false, flow }: BranchRule): void {
    const block = this.top;
    if (!block) throw new SourceError(`${quoteTag(tag)} stands outside any block`, tag.start);
    if (block.startsWithBranch && block.branches.length === 0) this.forbidTextBefore(tag);
    if (flow !== undefined && FLOWS.indexOf(flowOf(flow)) > FLOWS.indexOf(block.flow)) block.flow = flowOf(flow);
    if (tag.continues !== block) block.branches.push(tag);
    block.exhaustive ||= catchesAll;
    tag.continues = block;
  }

  /** Nor may anything be printed before the comments that stand before it. */
  private forbidTextBefore(tag: Tag): void {
    const { tags } = this;
    let index = this.indexOf(tag);
    do tags[index--].isRigid = true;
    while (index > 0 && tags[index].role === Role.Comment);
  }

  private indexOf({ start }: Tag): number {
    let low = 0;
    for (let high = this.tags.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (this.tags[middle].start < start) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Closes the innermost block, which must be called `name`. */
  close(tag: Tag, name: string): Block {
    const block = this.top;
    if (!block) throw new SourceError(`${quoteTag(tag)} closes nothing`, tag.start);
    if (block.name !== name) {
      const { line } = positionAt(this.source, block.open.start);
      throw new SourceError(
        `${quoteTag(tag)} does not close ${quoteTag(block.open)} on line ${line}, which is still open`,
        tag.start,
      );
    }
    this.blocks.pop();
    // In `<% else; fallback; end %>` the last branch holds no text.
    if (tag.continues === block) {
      block.branches.pop();
      block.exhaustive = false;
      tag.continues = undefined;
    }
    block.close = tag;
    tag.closes = tag.closes.length === 0 ? [block] : [...tag.closes, block];
    if (block.keeps === Keeps.Lines) block.inner = this.tags.slice(this.indexOf(block.open) + 1, this.indexOf(tag) + 1);
    return block;
  }

  /** Takes back the innermost block, whose opening tag has turned out to stand alone. */
  abandon(): void {
    const block = this.blocks.pop();
    for (const tag of block ? [block.open, ...block.branches] : []) {
      tag.opens = [];
      tag.continues = undefined;
    }
  }

  finish(): void {
    const block = this.top;
    if (block) throw new SourceError(`${quoteTag(block.open)} is never closed`, block.open.start);
  }
}
