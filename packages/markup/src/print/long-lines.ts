import type { Layout } from "@dotfmt/plugin";
import type { Document } from "../parse/document.ts";
import { isComment, isMarkup, Kind, type Token } from "../parse/token.ts";
import type { Extents } from "./extents.ts";
import { canBreak } from "./gap-rules.ts";
import { Hold } from "./holds.ts";

/** A planned line that passes the limit. */
export interface LongLine {
  /** Its first and last token. */
  readonly first: number;
  readonly last: number;
  readonly indent: number;
  /** Where its first token starts, and the width of what follows its last: pieces of tokens that span lines. */
  readonly column: number;
  readonly rest: number;
  readonly isInElement: boolean;
}

/** The ways to shorten a line, best first. */
const enum Way {
  /** The author had the tag's attributes on several lines. */
  KeepSpread,
  BetweenSiblings,
  SpreadAttributes,
  WithinElement,
  SpreadOneAttribute,
  /** What follows the tag is too long even then. */
  SpreadInVain,
}

interface Cut {
  readonly way: Way;
  /** The token that gets a line break before it, and the one that starts the line's remainder. */
  readonly gap: number;
  readonly next: number;
  readonly indent: number;
  /** The higher one wins among cuts of one way. */
  readonly merit: number;
}

const OPENING_BRACKET = /^\($/;
const SEPARATOR = /^(?:[|·•›»,/]|&(?:middot|bull|rsaquo|raquo|#187);)$/;

/** Cuts one line from left to right, looking no further ahead than it has to, so that a minified page stays quick. */
class LineCutter {
  private readonly document: Document;
  private readonly extents: Extents;
  private readonly holds: readonly Hold[];
  private readonly layout: Layout;
  private readonly line: LongLine;
  /** A piece narrower than this is not worth a line, and is not what makes one long. */
  private readonly slight: number;
  /** For each token of the line, how many of the elements and of the blocks that open on it are open before it. */
  private readonly elementDepths: number[] = [];
  private readonly blockDepths: number[] = [];
  /** The width of the line's own words: those outside the elements that open on it. */
  private prose = 0;
  private first: number;
  private column: number;
  private indent: number;

  constructor(document: Document, extents: Extents, holds: readonly Hold[], layout: Layout, line: LongLine) {
    this.document = document;
    this.extents = extents;
    this.holds = holds;
    this.layout = layout;
    this.line = line;
    this.slight = layout.lineLength / 6;
    this.first = line.first;
    this.column = line.column;
    this.indent = line.indent;
    let elements = 0;
    let blocks = 0;
    for (let index = line.first; index <= line.last; index++) {
      const { kind, type, start, end, tags } = document.tokens[index];
      this.elementDepths.push(elements);
      this.blockDepths.push(blocks);
      if (kind === Kind.Text && elements === 0) this.prose += end - start;
      else if (kind === Kind.TagEnd && !type.isVoid && end - start === 1) elements++;
      else if (kind === Kind.EndTag && elements > 0) elements--;
      else if (kind === Kind.Template) blocks = Math.max(0, blocks - tags[0].closes.length) + tags[0].opens.length;
    }
  }

  cut(breaks: Set<number>): void {
    while (!this.fits(this.first, this.column)) {
      const cut = this.bestCut();
      if (!cut) return;
      breaks.add(cut.gap);
      this.first = cut.next;
      this.column = this.indent = cut.indent;
    }
  }

  /** Whether the line fits from token `first` on, if that starts in `column`. */
  private fits(first: number, column: number): boolean {
    return column + this.widthFrom(first) <= this.layout.lineLength;
  }

  private widthFrom(first: number): number {
    return this.extents.width(first, this.line.last) + this.line.rest;
  }

  private bestCut(): Cut | undefined {
    const { tokens } = this.document;
    let best: Cut | undefined;
    for (let index = this.first; index <= this.line.last; index++) {
      const isPast =
        index > this.first && this.column + this.extents.width(this.first, index - 1) > this.layout.lineLength;
      if (isPast && best) break;
      if (tokens[index].inTag) continue;
      for (const cut of [this.cutAtGap(index, isPast), this.cutAtTag(index, isPast)])
        if (cut && (!best || cut.way < best.way || (cut.way === best.way && cut.merit > best.merit))) best = cut;
    }
    return best;
  }

  /** A space between two tags becomes a line break. Words are never wrapped, nor is a block that is on one line. */
  private cutAtGap(index: number, isPast: boolean): Cut | undefined {
    const { document, line } = this;
    const [previous, token] = [document.tokens[index - 1], document.tokens[index]];
    if (index === this.first || !token.hasGap || this.blockDepths[index - line.first] > 0) return undefined;
    if (
      this.isWord(token, OPENING_BRACKET) ||
      token.kind === Kind.EndTag ||
      isComment(token) ||
      this.isWord(previous, SEPARATOR)
    )
      return undefined;
    if (token.leadingTag?.closes.length || token.leadingTag?.continues || this.prose > this.slight) return undefined;
    const depth = this.elementDepths[index - line.first];
    const startsContent = previous.kind === Kind.TagEnd && depth > this.elementDepths[index - 1 - line.first];
    // Outside every element, template tags alone may be the words of a mail or a script.
    if (startsContent || (!line.isInElement && depth === 0 && !isMarkup(previous) && !isMarkup(token)))
      return undefined;

    const indent = line.indent + Math.min(depth, 1) * this.layout.indentWidth;
    const head = this.extents.width(this.first, index - 1);
    const solves = !isPast && this.fits(index, indent);
    if (!solves && (depth > 0 || Math.min(head, this.widthFrom(index)) < this.slight)) return undefined;
    if (!canBreak(document, this.holds, index, indent)) return undefined;
    return { way: depth === 0 ? Way.BetweenSiblings : Way.WithinElement, gap: index, next: index, indent, merit: head };
  }

  /** A separator such as `|` may end a line, and a bracket may start one. */
  private isWord({ kind, start, end }: Token, sign: RegExp): boolean {
    return kind === Kind.Text && !sign.test(this.document.source.slice(start, end));
  }

  private cutAtTag(start: number, isPast: boolean): Cut | undefined {
    const { document, extents, indent, layout } = this;
    const { tokens } = document;
    if (tokens[start].kind !== Kind.TagStart || this.holds[start + 1] !== Hold.None) return undefined;
    let opened = start + 1;
    let count = 0;
    let widest = 0;
    let wasSpread = false;
    for (let from = opened; opened <= this.line.last; opened++) {
      const { kind, hasGap, lineFeeds } = tokens[opened];
      wasSpread ||= lineFeeds > 0;
      if (kind === Kind.TagEnd) break;
      if (hasGap) [from, count] = [opened, count + 1];
      widest = Math.max(widest, extents.width(from, opened));
    }
    if (opened > this.line.last || count === 0) return undefined;
    // The first line break in a tag is what keeps it spread.
    let gap = start + 1;
    while (!tokens[gap].hasGap) gap++;
    if (!canBreak(document, this.holds, gap, indent + layout.indentWidth)) return undefined;

    const width = extents.width(start + 1, opened - 1);
    const solves = !isPast && this.fits(opened, indent);
    const cut = (way: Way): Cut => ({
      way,
      gap,
      next: opened,
      indent,
      merit: width + (solves ? layout.lineLength : 0),
    });
    if (wasSpread) return cut(Way.KeepSpread);
    // As in `<td{% if a %} class="a"{% endif %}>`, which reads worse spread.
    if (gap > start + 1) return undefined;
    // A link in a long line of text is not torn open for the text's sake.
    if (this.prose > this.slight && this.fits(this.first, this.column - this.prose)) return undefined;
    if (count > 1) return solves ? cut(Way.SpreadAttributes) : width >= this.slight ? cut(Way.SpreadInVain) : undefined;
    const isWorthIt = solves && width >= this.slight && indent + layout.indentWidth + widest <= layout.lineLength;
    return isWorthIt ? cut(Way.SpreadOneAttribute) : undefined;
  }
}

/** Adds to `breaks` the tokens before which a line break would bring these lines within the limit, or nearer to it. */
export function cutLongLines(
  document: Document,
  extents: Extents,
  holds: readonly Hold[],
  layout: Layout,
  lines: readonly LongLine[],
  breaks: Set<number>,
): void {
  for (const line of lines) new LineCutter(document, extents, holds, layout, line).cut(breaks);
}
