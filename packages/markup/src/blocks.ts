import { positionAt, SourceError } from "@dotfmt/plugin";
import { type Block, type Flow, Keeps, Role, type Tag } from "./dialect.ts";
import { trimSpace } from "./whitespace.ts";

/** For blocks and for elements. Real pages stay below a tenth of it. */
export const MOST_DEPTH = 1000;

const LONGEST_QUOTE = 50;

export function quoteTag(tag: Tag): string {
  const code = trimSpace(tag.code).split("\n", 1)[0];
  const isCut = code.length > LONGEST_QUOTE || trimSpace(tag.code).includes("\n");
  return isCut
    ? `${tag.opener} ${code.slice(0, LONGEST_QUOTE)}… ${tag.closer}`
    : trimSpace(tag.opener + tag.code + tag.closer);
}

/** Pairs a dialect's tags into blocks, and words the errors alike for all. */
export class BlockStack {
  readonly blocks: Block[] = [];
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  get top(): Block | undefined {
    return this.blocks.length > 0 ? this.blocks[this.blocks.length - 1] : undefined;
  }

  open(tag: Tag, name: string, flow: Flow, keeps: Keeps = Keeps.Nothing, exhaustive: boolean = false): Block {
    if (this.blocks.length >= MOST_DEPTH) throw new SourceError(`blocks nest more than ${MOST_DEPTH} deep`, tag.start);
    const block: Block = {
      name,
      flow,
      keeps,
      open: tag,
      branches: [],
      close: undefined,
      exhaustive,
      isUnknown: false,
      inner: undefined,
    };
    tag.opens = tag.opens.length === 0 ? [block] : [...tag.opens, block];
    tag.role = Role.Silent;
    this.blocks.push(block);
    return block;
  }

  branch(tag: Tag, catchesAll: boolean): void {
    const block = this.top;
    if (!block) throw new SourceError(`${quoteTag(tag)} stands outside any block`, tag.start);
    if (tag.continues !== block) block.branches.push(tag);
    block.exhaustive ||= catchesAll;
    tag.continues = block;
    tag.role = Role.Silent;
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
    tag.role = Role.Silent;
    return block;
  }

  /** Takes back the innermost block, whose opening tag has turned out to stand alone. */
  abandon(): void {
    const block = this.blocks.pop();
    for (const tag of block ? [block.open, ...block.branches] : []) {
      tag.opens = [];
      tag.continues = undefined;
      tag.role = Role.Prints;
    }
  }

  finish(): void {
    const block = this.top;
    if (block) throw new SourceError(`${quoteTag(block.open)} is never closed`, block.open.start);
  }
}
