import { type Block, Flow, type Gap, Role, type Tag, type Trimming } from "../dialect.ts";
import { listOfLength } from "../lists.ts";
import { countLineFeeds, skipSpace, startsLine } from "../whitespace.ts";
import { loosened } from "./loose-lines.ts";
import { Kind, Side, type Token } from "./token.ts";

/** Says whether the gap before a token holds a line break: in the source, or in a planned layout. */
export type Breaks = (index: number) => boolean;

/** The gap before token `index`, as the engine would meet it if it held `text`. */
export function gapAt(
  source: string,
  tokens: readonly Token[],
  index: number,
  text: string,
  breaks: Breaks,
  trimming: Trimming,
): Gap {
  const token = tokens[index];
  const previous = index > 0 ? tokens[index - 1] : undefined;
  const before = previous?.trailingTag;
  const after = token.leadingTag;
  let beforeStartsLine = false;
  let afterEndsLine = false;
  if (before)
    beforeStartsLine =
      before.start === previous?.start ? index === 1 || breaks(index - 1) : startsLine(source, before.start);
  if (after && after.end === token.end) {
    afterEndsLine =
      breaks(index + 1) || (trimming.endOfFileEndsLine === true && tokens[index + 1].kind === Kind.EndOfFile);
  } else if (after) {
    afterEndsLine = countLineFeeds(source, after.end, skipSpace(source, after.end)) > 0;
  }
  return {
    text: token.isLoose && previous ? loosened(text, previous, token) : text,
    before,
    after,
    beforeStartsLine,
    afterEndsLine,
    atStart: index === 0,
    atEnd: token.kind === Kind.EndOfFile,
  };
}

/** Engines trim only beside their tags, and at the edges of the file. */
export const mayBeTrimmed = (tokens: readonly Token[], index: number): boolean =>
  index === 0 ||
  index === tokens.length - 1 ||
  tokens[index].leadingTag !== undefined ||
  tokens[index - 1].trailingTag !== undefined;

// What is true on every path up to a point: a bit for each engine setting under which whitespace has just been
// printed, one where a block-level edge has, and a bit for each setting under which whitespace has been printed or is
// sure to be before the next word. An edge sets them all.
const AT_EDGE = 16;
const SURE_SHIFT = 5;
const ALL = 511;

interface OpenBlock {
  readonly block: Block;
  /** The state where the block was met, where each branch starts, and what the finished branches have in common. */
  readonly outside: number;
  readonly entry: number;
  exits: number;
}

/** Follows all paths through the branches at once, forward or backward. */
class PathWalk {
  /** The state with which each gap is reached. */
  readonly states: number[];
  private readonly open: OpenBlock[] = [];
  /** For each loop, what holds at the end of its body, and so on the way round. */
  private wayRound: Map<Block, number> | undefined = undefined;
  private isSettled = false;
  private state = 0;
  private readonly isForward: boolean;
  private readonly atSplice: number;
  private readonly prints: readonly number[];

  /** `prints` has the bits that each gap adds to the state. */
  constructor(tokens: readonly Token[], prints: readonly number[], isForward: boolean, atSplice: number) {
    this.prints = prints;
    this.isForward = isForward;
    this.atSplice = atSplice;
    this.states = listOfLength(tokens.length);
    // States only lose bits, so this ends; it takes a second round only where a loop's end differs from its start.
    while (!this.isSettled) {
      this.isSettled = true;
      this.walk(tokens);
    }
  }

  private walk(tokens: readonly Token[]): void {
    const { isForward, states, prints } = this;
    let behindVeil = 0;
    this.state = this.atSplice;
    for (let step = 0; step < tokens.length; step++) {
      const index = isForward ? step : tokens.length - 1 - step;
      const token = tokens[index];
      if (isForward) {
        states[index] = this.state;
        this.state |= prints[index];
      }
      if (token.kind === Kind.Template) {
        this.passTag(token.tags[0]);
      } else if (token.kind !== Kind.EndOfFile) {
        // Only an edge is seen through a veil: whitespace may be stripped before it, as by `spaceless`.
        if ((isForward ? token.left : token.right) === Side.Veil) behindVeil = this.state & AT_EDGE ? ALL : 0;
        const side = isForward ? token.right : token.left;
        this.state = side === Side.Word ? 0 : side === Side.Edge ? ALL : behindVeil;
      }
      if (!isForward) {
        states[index] = this.state;
        this.state |= prints[index];
      }
    }
  }

  private passTag(tag: Tag): void {
    const leaving = this.isForward ? tag.closes : tag.opens;
    const entering = this.isForward ? tag.opens : tag.closes;
    for (let count = leaving.length; count > 0; count--) this.leave();
    if (tag.continues) this.state = this.endBranch().entry;
    if (tag.role === Role.Prints) this.state = 0;
    else if (tag.role === Role.Jumps) this.jump();
    else if (tag.mutes && !this.isForward) this.state = this.state & AT_EDGE ? ALL : 0;
    for (let at = 0; at < entering.length; at++) this.enter(entering[this.isForward ? at : entering.length - 1 - at]);
  }

  private get throughHelper(): number {
    return this.isForward ? ~AT_EDGE : 0;
  }

  private jump(): void {
    const loop = this.open.findLast(({ block }) => block.flow === Flow.Loop);
    if (!this.isForward) this.state = 0;
    else if (loop) loop.exits &= this.state;
  }

  private enter(block: Block): void {
    const outside = this.state;
    let entry = this.wayRound ? outside & (this.wayRound.get(block) ?? ALL) : outside;
    if (block.flow === Flow.Helper) entry &= this.throughHelper;
    else if (block.flow === Flow.Slot || block.flow === Flow.Apart) entry = this.atSplice;
    this.open.push({ block, outside, entry, exits: ALL });
    this.state = entry;
  }

  private endBranch(): OpenBlock {
    const current = this.open[this.open.length - 1];
    current.exits &= this.state;
    return current;
  }

  private leave(): void {
    const { block, outside, entry, exits } = this.endBranch();
    this.open.pop();
    const { flow } = block;
    if ((flow === Flow.Loop || flow === Flow.Helper) && (entry & exits) !== entry) {
      this.wayRound ??= new Map();
      this.wayRound.set(block, exits & (this.wayRound.get(block) ?? ALL));
      this.isSettled = false;
    }
    if (flow === Flow.Slot) this.state = this.atSplice;
    else if (flow === Flow.Apart) this.state = outside;
    else this.state = exits & (block.exhaustive ? ALL : outside) & (flow === Flow.Helper ? this.throughHelper : ALL);
  }
}

function countSlots(blocks: readonly Block[]): number {
  let count = 0;
  for (let index = 0; index < blocks.length; index++)
    if (blocks[index].flow === Flow.Slot || blocks[index].flow === Flow.Apart) count++;
  return count;
}

/** Decides for each gap whether it is free, and under which engine settings its being empty or not matters. */
export function classifyPlaces(source: string, tokens: readonly Token[], trimming: Trimming | undefined): void {
  const settings = trimming?.settings ?? 1;
  const breaks: Breaks = (index) => tokens[index].lineFeeds > 0;
  const prints = listOfLength<number>(tokens.length);
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (trimming && mayBeTrimmed(tokens, index)) {
      prints[index] = trimming.reach(
        gapAt(source, tokens, index, source.slice(token.gapStart, token.start), breaks, trimming),
      );
    } else {
      prints[index] = token.hasGap ? settings : 0;
    }
  }

  const ahead = new PathWalk(tokens, prints, false, 0).states;
  for (let index = 0; index < tokens.length; index++)
    prints[index] |= ((prints[index] | ahead[index]) & settings) << SURE_SHIFT;
  const ignored = trimming?.ignoredAtEdges ?? 0;
  const behind = new PathWalk(tokens, prints, true, ignored | (ignored << SURE_SHIFT)).states;
  let isMuted = false;
  let slotDepth = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isRigid = trimming !== undefined && token.leadingTag?.isRigid === true;
    // Whitespace beside a body would become a part of it.
    const isUnprinted =
      isMuted && slotDepth === 0 && !token.inTag && token.kind !== Kind.Body && tokens[index - 1].kind !== Kind.Body;
    token.isFree = !isRigid && (((behind[index] | ahead[index]) & AT_EDGE) !== 0 || isUnprinted);
    const counts = isRigid ? settings : token.isFree ? 0 : settings & ~behind[index];
    token.mustShow = counts & prints[index];
    token.mustHide = counts & ~prints[index];
    token.reach = isRigid ? token.mustShow : prints[index] >> SURE_SHIFT;
    token.matters = isRigid ? settings : counts & ~(behind[index] >> SURE_SHIFT);
    if (token.kind !== Kind.Template) continue;
    const tag = token.tags[0];
    isMuted ||= tag.mutes;
    if (isMuted && tag.isStructural) slotDepth += countSlots(tag.opens) - countSlots(tag.closes);
  }
}
