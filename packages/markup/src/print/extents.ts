import { columnCount } from "@dotfmt/plugin";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { Display, VOID_ELEMENTS } from "../parse/elements.ts";
import { type Element, Ending } from "../parse/nesting.ts";
import { Kind, mapToken, type Token } from "../parse/token.ts";
import { isBreakSyntax, keepsMeaning } from "./gap-rules.ts";
import { Hold } from "./holds.ts";
import type { Pieces } from "./pieces.ts";

const isMarkup = ({ kind }: Token): boolean => kind === Kind.TagStart || kind === Kind.TagEnd || kind === Kind.EndTag;

export const takesOwnLine = ({ display, ending }: Element): boolean =>
  display === Display.Block && ending !== Ending.Unclosed;

/** What any run of tokens would be like on one line. Running totals make each question take constant time. */
export class Extents {
  /** For each token, the gap before it where that is not broken. */
  readonly flatGaps: string[] = [];
  // Entry n covers the tokens before n, each with its gap.
  private readonly widths: number[] = [0];
  private readonly lineBreaks: number[] = [0];
  private readonly blocks: number[] = [0];
  private readonly spread: number[] = [0];

  constructor(document: Document, { texts, isTall }: Pieces, holds: readonly Hold[], options: MarkupOptions) {
    const { tokens, nesting, source } = document;
    const { flatGaps, widths, lineBreaks, blocks, spread } = this;
    for (let index = 0; index < tokens.length; index++) {
      flatGaps.push(flatGap(document, tokens[index], index, holds[index], options));
      blocks.push(tokens[index].kind === Kind.Doctype ? 1 : 0);
      spread.push(0);
    }
    let stray: number | undefined;
    const strayOpener = (): number => (stray ??= findStrayOpener(document));
    for (const element of nesting.elements) {
      if (takesOwnLine(element)) blocks[element.start + 1] = 1;
      if (element.opened > element.start && staysSpread(document, element, isTall, holds, flatGaps, strayOpener))
        spread[element.start + 1] = 1;
      if (element.display === Display.Inline || element.end <= element.opened + 1 || element.ending === Ending.Unclosed)
        continue;
      if (isPadding(document, holds, element.opened + 1)) flatGaps[element.opened + 1] = "";
      if (element.ending === Ending.EndTag && isPadding(document, holds, element.end)) flatGaps[element.end] = "";
    }

    const isNarrow = !/[\u0300-\uffff]/.test(source);
    for (let index = 0; index < tokens.length; index++) {
      const { inTag, lineFeeds } = tokens[index];
      widths.push(
        widths[index] + flatGaps[index].length + (isNarrow ? texts[index].length : columnCount(texts[index])),
      );
      lineBreaks.push(lineBreaks[index] + (!inTag && (lineFeeds > 0 || isTall[index]) ? 1 : 0));
      blocks[index + 1] += blocks[index];
      spread[index + 1] += spread[index];
    }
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
    if (voidElements !== "keep" && VOID_ELEMENTS.has(token.name))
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

/** In Django, an opening delimiter that is text only for want of a closing one on its line. Joined lines could pair them. */
function findStrayOpener({ source, tokens, dialect }: Document): number {
  const isStray = (token: Token): boolean =>
    token.kind !== Kind.Template &&
    token.kind !== Kind.Body &&
    /\{[{%#]/.test(
      mapToken(
        source,
        token,
        (text) => text,
        () => " ",
      ),
    );
  const index = dialect.trimming ? -1 : tokens.findIndex(isStray);
  return index === -1 ? tokens.length : index;
}

/** The author broke the line before the first attribute, or something in the tag cannot be put on one line. */
function staysSpread(
  document: Document,
  { start, opened }: Element,
  isTall: readonly boolean[],
  holds: readonly Hold[],
  flatGaps: readonly string[],
  strayOpener: () => number,
): boolean {
  const { tokens } = document;
  let depth = 0;
  for (let index = start + 1; index <= opened; index++) {
    const token = tokens[index];
    if (token.lineFeeds > 0) {
      if ((index === start + 1 && index < opened) || depth > 0 || holds[index] !== Hold.None) return true;
      if (
        strayOpener() < index ||
        isBreakSyntax(document, index) ||
        !keepsMeaning(document, index, flatGaps[index], () => false)
      )
        return true;
    }
    if (opened - start > 2 && isTall[index]) return true;
    if (token.kind === Kind.Template) depth += token.tags[0].opens.length - token.tags[0].closes.length;
  }
  return false;
}
