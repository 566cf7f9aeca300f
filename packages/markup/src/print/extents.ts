import { columnCount } from "@dotfmt/plugin";
import { listOfLength } from "../lists.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { Display } from "../parse/elements.ts";
import { type Element, Ending } from "../parse/nesting.ts";
import { isMarkup, Kind, type Token } from "../parse/token.ts";
import { isBreakSyntax, keepsMeaning } from "./gap-rules.ts";
import { Hold } from "./holds.ts";
import type { Pieces } from "./pieces.ts";
import { followsStrayOpener } from "./stray-opener.ts";

export const takesOwnLine = ({ display, ending }: Element): boolean =>
  display === Display.Block && ending !== Ending.Unclosed;

/** What any run of tokens would be like on one line. Running totals make each question take constant time. */
export class Extents {
  /** For each token, the gap before it where that is not broken. */
  readonly flatGaps: string[];
  // Entry n covers the tokens before n, each with its gap.
  private readonly widths: number[];
  private readonly lineBreaks: number[];
  private readonly blocks: number[];
  private readonly spread: number[];
  private readonly document: Document;
  private readonly pieces: Pieces;
  private readonly holds: readonly Hold[];

  constructor(document: Document, pieces: Pieces, holds: readonly Hold[], options: MarkupOptions) {
    const { tokens, nesting } = document;
    this.document = document;
    this.pieces = pieces;
    this.holds = holds;
    this.flatGaps = listOfLength(tokens.length);
    this.widths = listOfLength(tokens.length + 1);
    this.lineBreaks = listOfLength(tokens.length + 1);
    this.blocks = listOfLength(tokens.length + 1);
    this.spread = listOfLength(tokens.length + 1);
    this.noteTokens(options);
    for (let index = 0; index < nesting.elements.length; index++) this.noteElement(nesting.elements[index]);
    this.addUp();
  }

  /** From the start of token `first` to the end of token `last`. */
  width(first: number, last: number): number {
    return this.widths[last + 1] - this.widths[first] - this.flatGaps[first].length;
  }

  /** Whether a line ends anywhere after token `first`, up to the end of token `last`, outside start tags. */
  hasLineBreak(first: number, last: number): boolean {
    return this.lineBreaks[last + 1] > this.lineBreaks[first + 1];
  }

  /** Whether a block element starts after token `first`, up to token `last`. */
  hasBlock(first: number, last: number): boolean {
    return this.blocks[last + 1] > this.blocks[first + 1];
  }

  /** Whether a start tag from token `first` to token `last` stays spread over lines however short it is. */
  hasSpreadTag(first: number, last: number): boolean {
    return this.spread[last + 1] > this.spread[first];
  }

  private noteTokens(options: MarkupOptions): void {
    const { document, holds, flatGaps, blocks, spread } = this;
    const { tokens } = document;
    for (let index = 0; index < tokens.length; index++) {
      flatGaps[index] = flatGap(document, tokens[index], index, holds[index], options);
      blocks[index + 1] = tokens[index].kind === Kind.Doctype ? 1 : 0;
      spread[index + 1] = 0;
    }
  }

  private noteElement(element: Element): void {
    const { document, holds, flatGaps } = this;
    const { start, opened, end, ending } = element;
    if (takesOwnLine(element)) this.blocks[start + 1] = 1;
    if (opened > start && this.staysSpread(element)) this.spread[start + 1] = 1;
    if (element.display === Display.Inline || end <= opened + 1 || ending === Ending.Unclosed) return;
    if (isPadding(document, holds, opened + 1)) flatGaps[opened + 1] = "";
    if (ending === Ending.EndTag && isPadding(document, holds, end)) flatGaps[end] = "";
  }

  /** From now on, these gaps count as if the author had broken the line there. */
  addBreaks(added: ReadonlySet<number>): void {
    const { lineBreaks, spread } = this;
    const { tokens } = this.document;
    let breaks = 0;
    let spreads = 0;
    let tagStart = 0;
    for (let index = 0; index < tokens.length; index++) {
      if (tokens[index].kind === Kind.TagStart) tagStart = index;
      if (added.has(index) && tokens[index].inTag) {
        spreads++;
        for (let at = tagStart; at < index; at++) spread[at + 1]++;
      } else if (added.has(index)) {
        breaks++;
      }
      lineBreaks[index + 1] += breaks;
      spread[index + 1] += spreads;
    }
  }

  private addUp(): void {
    const { pieces, flatGaps, widths, lineBreaks, blocks, spread } = this;
    const { tokens, source } = this.document;
    const isNarrow = !/[\u0300-\uffff]/.test(source);
    widths[0] = lineBreaks[0] = blocks[0] = spread[0] = 0;
    for (let index = 0; index < tokens.length; index++) {
      const { inTag, lineFeeds } = tokens[index];
      const width = isNarrow ? pieces.lengthAt(index) : columnCount(pieces.textAt(index));
      widths[index + 1] = widths[index] + flatGaps[index].length + width;
      lineBreaks[index + 1] = lineBreaks[index] + (!inTag && (lineFeeds > 0 || pieces.isTall[index]) ? 1 : 0);
      blocks[index + 1] += blocks[index];
      spread[index + 1] += spread[index];
    }
  }

  /** The author broke the line before the first attribute, or something in the tag cannot be put on one line. */
  private staysSpread({ start, opened }: Element): boolean {
    const { tokens } = this.document;
    let depth = 0;
    let isFirst = true;
    for (let index = start + 1; index <= opened; index++) {
      const token = tokens[index];
      if (token.lineFeeds > 0 && ((isFirst && index < opened) || depth > 0 || !this.canJoin(index))) return true;
      isFirst &&= !token.hasGap;
      if (opened - start > 2 && this.pieces.isTall[index]) return true;
      if (token.kind === Kind.Template) depth += token.tags[0].opens.length - token.tags[0].closes.length;
    }
    return false;
  }

  private canJoin(index: number): boolean {
    const { document } = this;
    return (
      this.holds[index] === Hold.None &&
      !followsStrayOpener(document, index) &&
      !isBreakSyntax(document, index) &&
      keepsMeaning(document, index, this.flatGaps[index], () => false)
    );
  }
}

const isPadding = (document: Document, holds: readonly Hold[], edge: number): boolean =>
  document.tokens[edge].isFree && holds[edge] === Hold.None && !isBreakSyntax(document, edge);

function flatGap(
  { source, tokens }: Document,
  token: Token,
  index: number,
  hold: Hold,
  { voidElements }: MarkupOptions,
): string {
  if (hold === Hold.None && token.kind === Kind.TagEnd) {
    // A slash that ends an attribute must not meet the bracket.
    if (voidElements !== "keep" && token.type.isVoid)
      return voidElements === "self-closing" || (token.hasGap && source[tokens[index - 1].end - 1] === "/") ? " " : "";
    return token.hasGap && (token.end - token.start === 2 || source[tokens[index - 1].end - 1] === "/") ? " " : "";
  }
  if (!token.hasGap) return "";
  // Spaces within a line of text are the author's: the text may end up in a script or a plain-text mail.
  const isOurs =
    token.lineFeeds > 0 ||
    (hold === Hold.None && (token.inTag || isMarkup(token) || (index > 0 && isMarkup(tokens[index - 1]))));
  return isOurs ? " " : source.slice(token.gapStart, token.start);
}
