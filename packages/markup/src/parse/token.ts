import type { Tag } from "../dialect.ts";
import { type ElementType, NO_ELEMENT, Styling } from "./elements.ts";

export const enum Kind {
  /** Text within one line, with no whitespace at its ends. */
  Text,
  /** A template tag that stands by itself, in text or among attributes. */
  Template,
  /** `<name`. */
  TagStart,
  /** An attribute, or the piece of one between two template tags. A quoted value is never split. */
  Attribute,
  /** `>` or `/>`. */
  TagEnd,
  EndTag,
  Comment,
  Doctype,
  /** All that is inside a `script`, `pre` or the like, whitespace included. */
  Body,
  /** Source that has to stay as typed, but for the spelling of its template tags. */
  Exact,
  /** Holds the last gap. */
  EndOfFile,
}

/** What whitespace on one side of a token meets. */
export const enum Side {
  Word,
  /** A block-level edge, beside which whitespace does not show. */
  Edge,
  /** The outside of something that is never drawn: what counts is whatever lies beyond it. */
  Veil,
}

export const NO_TAGS: readonly Tag[] = [];

/** A piece of the source, and the gap before it. Gaps and tokens, joined, are the source. */
export class Token {
  readonly kind: Kind;
  readonly gapStart: number;
  readonly start: number;
  readonly end: number;
  /** The template tags inside it; for a `Template` token, itself. */
  readonly tags: readonly Tag[];
  /** On an element's tags and its body. */
  type: ElementType = NO_ELEMENT;
  /** On a `TagStart`. */
  styling: Styling = Styling.None;
  /** On an `Exact` token that was fused from others: those. */
  parts: readonly Token[] | undefined = undefined;
  /** Whether the gap before it lies inside a start tag. */
  inTag = false;
  left: Side = Side.Word;
  right: Side = Side.Word;

  /** The line breaks in the gap. */
  lineFeeds = 0;
  /** The engine settings under which the gap puts whitespace on the page. */
  reach = 0;
  /** The settings under which that matters: on some path, no edge and no earlier whitespace stands beside it. */
  matters = 0;
  /** Whether a block-level edge stands beside the gap on every path. */
  isFree = false;

  constructor(kind: Kind, gapStart: number, start: number, end: number, tags: readonly Tag[]) {
    this.kind = kind;
    this.gapStart = gapStart;
    this.start = start;
    this.end = end;
    this.tags = tags;
  }

  get hasGap(): boolean {
    return this.start > this.gapStart;
  }

  /** The template tag that it starts with. */
  get leadingTag(): Tag | undefined {
    return this.tags.length > 0 && this.tags[0].start === this.start ? this.tags[0] : undefined;
  }

  get trailingTag(): Tag | undefined {
    const last = this.tags.length > 0 ? this.tags[this.tags.length - 1] : undefined;
    return last?.end === this.end ? last : undefined;
  }
}

/** The token's source, with its text and its template tags each passed through a function. */
export function mapToken(
  source: string,
  token: Token,
  ofText: (text: string) => string,
  ofTag: (tag: Tag) => string,
): string {
  let result = "";
  let at = token.start;
  for (let index = 0; index < token.tags.length; index++) {
    const tag = token.tags[index];
    result += ofText(source.slice(at, tag.start)) + ofTag(tag);
    at = tag.end;
  }
  return result + ofText(source.slice(at, token.end));
}
