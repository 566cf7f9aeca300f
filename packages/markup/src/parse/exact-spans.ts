import { type Block, Keeps, type Tag } from "../dialect.ts";
import { NOWHERE } from "../finder.ts";
import { Kind, Token } from "./token.ts";
import type { Tokenized } from "./tokenize.ts";

/** A stretch of the source, as offsets. */
type Range = readonly [start: number, end: number];

const blocksOf = (tag: Tag): Block[] => [...tag.closes, ...(tag.continues ? [tag.continues] : []), ...tag.opens];

/** The blocks that keep their body, and those that start in one piece of HTML syntax and go on in another. */
function findExactBlocks({ tokens, safeFrom, safeTo }: Tokenized): Block[] {
  const exact: Block[] = [];
  // A tag's home is the token that holds it, else the start tag that does, else none.
  const homes: number[] = [];
  let startTag = -1;
  for (let index = 0; index < tokens.length; index++) {
    const { kind, tags, inTag, start } = tokens[index];
    if (kind === Kind.TagStart) startTag = index;
    for (let at = 0; at < tags.length; at++) {
      const { closes, continues, opens } = tags[at];
      const home = kind !== Kind.Template ? index : inTag ? startTag : -1;
      for (let nth = 0; nth < closes.length; nth++) {
        const opened = closes[nth].open.start;
        const isCut = (opened < safeFrom && start >= safeFrom) || (opened < safeTo && start >= safeTo);
        if (homes.pop() !== home || isCut) exact.push(closes[nth]);
      }
      if (continues && homes[homes.length - 1] !== home) exact.push(continues);
      for (let nth = 0; nth < opens.length; nth++) {
        homes.push(home);
        if (kind === Kind.Template && opens[nth].keeps === Keeps.Everything) exact.push(opens[nth]);
      }
    }
  }
  return exact;
}

/** A tag that also serves another block takes that one along. */
function withLinkedBlocks(blocks: readonly Block[]): Block[] {
  const all = new Set(blocks);
  for (const { open, close } of all) for (const other of [open, close ?? open].flatMap(blocksOf)) all.add(other);
  return [...all];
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

function findSpans({ tokens, safeFrom, safeTo }: Tokenized, blocks: readonly Block[]): [number, number][] {
  const ranges = withLinkedBlocks(blocks).map(({ open, close }): Range => [open.start, (close ?? open).end]);
  if (safeFrom > 0) ranges.push([0, safeFrom]);
  if (safeTo !== NOWHERE) ranges.push([safeTo, NOWHERE]);
  return ranges.map((range) => toTokenRange(tokens, range)).sort((a, b) => a[0] - b[0]);
}

/** Fuses each stretch that has to stay as typed into one token. After that, blocks nest with start tags. */
export function fuseExactSpans(tokenized: Tokenized): Token[] {
  const { tokens, safeFrom, safeTo } = tokenized;
  const blocks = findExactBlocks(tokenized);
  if (blocks.length === 0 && safeFrom === 0 && safeTo === NOWHERE) return tokens;
  const spans = findSpans(tokenized, blocks);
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
