import { type Block, Keeps, type Tag } from "../dialect.ts";
import { NOWHERE } from "../finder.ts";
import { Kind, Token } from "./token.ts";
import type { Tokenized } from "./tokenize.ts";

/** A stretch of the source, as offsets. */
type Range = readonly [start: number, end: number];

const blocksOf = (tag: Tag): Block[] => [...tag.closes, ...(tag.continues ? [tag.continues] : []), ...tag.opens];

/** The blocks that keep their body, and those that start in one piece of HTML syntax and go on in another. */
function findExactBlocks({ tokens, safeFrom, safeTo }: Tokenized): Set<Block> {
  const exact = new Set<Block>();
  const homes: (Token | undefined)[] = [];
  let startTag: Token | undefined;
  for (const token of tokens) {
    if (token.kind === Kind.TagStart) startTag = token;
    if (token.tags.length === 0) continue;
    // A tag's home is the token that holds it, else the start tag that does, else none.
    const standsAlone = token.kind === Kind.Template;
    const home = !standsAlone ? token : token.inTag ? startTag : undefined;
    for (const tag of token.tags) {
      if (!tag.isStructural) continue;
      const { closes, continues, opens } = tag;
      for (const block of closes) {
        const isCut =
          (block.open.start < safeFrom && token.start >= safeFrom) ||
          (block.open.start < safeTo && token.start >= safeTo);
        if (homes.pop() !== home || isCut) exact.add(block);
      }
      if (continues && homes[homes.length - 1] !== home) exact.add(continues);
      for (const block of opens) {
        homes.push(home);
        if (standsAlone && block.keeps === Keeps.Everything) exact.add(block);
      }
    }
  }
  // A tag that also serves another block takes that one along.
  for (const block of exact)
    for (const tag of [block.open, block.close ?? block.open]) blocksOf(tag).forEach((other) => exact.add(other));
  return exact;
}

function indexOfTokenEndingAfter(tokens: readonly Token[], offset: number): number {
  let low = 0;
  for (let high = tokens.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (tokens[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The first and last token of a range. Unless it lies among the attributes of one start tag, it takes whole tags. */
function toTokenRange(tokens: readonly Token[], [start, end]: Range): [number, number] {
  let first = indexOfTokenEndingAfter(tokens, start);
  let last = Math.min(indexOfTokenEndingAfter(tokens, end - 1), tokens.length - 2);
  let inner = first;
  while (inner <= last && tokens[inner].inTag && tokens[inner].kind !== Kind.TagEnd) inner++;
  if (inner > last) return [first, last];
  while (tokens[first].inTag) first--;
  while (tokens[last + 1].inTag) last++;
  return [first, last];
}

function fuse(tokens: readonly Token[], takesGap: boolean): Token {
  const [first] = tokens;
  const tags: Tag[] = [];
  for (const token of tokens) for (const tag of token.tags) tags.push(tag);
  const fused = new Token(
    Kind.Exact,
    first.gapStart,
    takesGap ? first.gapStart : first.start,
    tokens[tokens.length - 1].end,
    tags,
  );
  fused.parts = tokens;
  fused.inTag = first.inTag;
  fused.lineFeeds = takesGap ? 0 : first.lineFeeds;
  return fused;
}

/** Fuses each stretch that has to stay as typed into one token. After that, blocks nest with start tags. */
export function fuseExactSpans(tokenized: Tokenized): Token[] {
  const { tokens, safeFrom, safeTo } = tokenized;
  const ranges = [...findExactBlocks(tokenized)].map(({ open, close }): Range => [open.start, (close ?? open).end]);
  if (safeFrom > 0) ranges.push([0, safeFrom]);
  if (safeTo !== NOWHERE) ranges.push([safeTo, NOWHERE]);
  if (ranges.length === 0) return tokens;
  const spans = ranges.map((range) => toTokenRange(tokens, range)).sort((a, b) => a[0] - b[0]);

  const fused: Token[] = [];
  let next = 0;
  for (let index = 0; index < tokens.length; index++) {
    let last = -1;
    for (; next < spans.length && spans[next][0] <= Math.max(index, last); next++)
      last = Math.max(last, spans[next][1]);
    fused.push(last < index ? tokens[index] : fuse(tokens.slice(index, last + 1), index === 0 && safeFrom > 0));
    index = Math.max(index, last);
  }
  return fused;
}
