import { type Block, Keeps, type Tag } from "../dialect.ts";
import { NOWHERE } from "../finder.ts";
import { emptyList } from "../lists.ts";
import { Kind, makeToken, type Token } from "./token.ts";
import type { Tokenized } from "./tokenize.ts";

/** The first and the last of some tokens. */
interface Span {
  readonly first: number;
  readonly last: number;
}

const blocksOf = (tag: Tag): Block[] => [...tag.closes, ...(tag.continues ? [tag.continues] : []), ...tag.opens];

const servesSeveral = (tag: Tag): boolean => tag.closes.length + tag.opens.length + (tag.continues ? 1 : 0) > 1;

/** The blocks that keep their body, and those that start in one piece of HTML syntax and go on in another. */
function findExactBlocks({ tokens, safeFrom, safeTo, exactBlocks }: Tokenized): Block[] {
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
        if (kind === Kind.Template && (opens[nth].keeps === Keeps.Everything || exactBlocks.has(opens[nth])))
          exact.push(opens[nth]);
      }
    }
  }
  return exact;
}

/** A tag that also serves another block takes that one along. */
function withLinkedBlocks(blocks: readonly Block[]): readonly Block[] {
  if (!blocks.some(({ open, close }) => servesSeveral(open) || servesSeveral(close ?? open))) return blocks;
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

/** The first and last token of a stretch. Unless it lies among the attributes of one start tag, it takes whole tags. */
function spanOf(tokens: readonly Token[], start: number, end: number): Span {
  let first = indexOfTokenEndingAfter(tokens, start);
  let last = Math.min(indexOfTokenEndingAfter(tokens, end - 1), tokens.length - 2);
  let inner = first;
  while (inner <= last && tokens[inner].inTag && tokens[inner].kind !== Kind.TagEnd) inner++;
  if (inner > last) return { first, last };
  while (tokens[first].inTag) first--;
  while (tokens[last + 1].inTag) last++;
  return { first, last };
}

function fuse(parts: readonly Token[], takesGap: boolean, exactBlocks: Tokenized["exactBlocks"]): Token {
  const { gapStart, lineFeeds, start, inTag, inCode } = parts[0];
  const { end } = parts[parts.length - 1];
  const tags = emptyList<Tag>();
  for (let index = 0; index < parts.length; index++)
    for (let at = 0; at < parts[index].tags.length; at++) tags.push(parts[index].tags[at]);
  const fused = makeToken(Kind.Exact, gapStart, takesGap ? 0 : lineFeeds, takesGap ? gapStart : start, end, tags);
  if (!tags.some((tag) => tag.opens.some((block) => exactBlocks.has(block)))) fused.parts = parts;
  fused.inCode = inCode;
  fused.inTag = inTag;
  return fused;
}

function findSpans({ tokens, safeFrom, safeTo }: Tokenized, blocks: readonly Block[]): Span[] {
  const spans = withLinkedBlocks(blocks).map(({ open, close }) => spanOf(tokens, open.start, (close ?? open).end));
  if (safeFrom > 0) spans.push(spanOf(tokens, 0, safeFrom));
  if (safeTo !== NOWHERE) spans.push(spanOf(tokens, safeTo, NOWHERE));
  return spans.length > 1 ? spans.sort((a, b) => a.first - b.first) : spans;
}

/** Fuses each stretch that has to stay as typed into one token. After that, blocks nest with start tags. */
export function fuseExactSpans(tokenized: Tokenized): Token[] {
  const { tokens, safeFrom, safeTo } = tokenized;
  const blocks = findExactBlocks(tokenized);
  if (blocks.length === 0 && safeFrom === 0 && safeTo === NOWHERE) return tokens;
  const spans = findSpans(tokenized, blocks);
  const fused = emptyList<Token>();
  let next = 0;
  for (let index = 0; index < tokens.length; index++) {
    let last = -1;
    for (; next < spans.length && spans[next].first <= Math.max(index, last); next++)
      last = Math.max(last, spans[next].last);
    fused.push(
      last < index
        ? tokens[index]
        : fuse(tokens.slice(index, last + 1), index === 0 && safeFrom > 0, tokenized.exactBlocks),
    );
    index = Math.max(index, last);
  }
  return fused;
}
