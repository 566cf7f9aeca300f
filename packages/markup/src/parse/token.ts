import { Role, type Tag } from "../dialect.ts";
import { emptyList } from "../lists.ts";
import { type ElementType, NO_ELEMENT } from "./elements.ts";
import { Styling } from "../reading/styling.ts";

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

export const NO_TAGS: readonly Tag[] = emptyList();

/** A piece of the source, and the gap before it. Gaps and tokens, joined, are the source. */
export interface Token {
  readonly kind: Kind;
  readonly gapStart: number;
  readonly start: number;
  readonly end: number;
  readonly hasGap: boolean;
  /** The line breaks in the gap. */
  readonly lineFeeds: number;
  /** The template tags inside it; for a `Template` token, itself. */
  readonly tags: readonly Tag[];
  /** The template tags that it starts and ends with. */
  readonly leadingTag: Tag | undefined;
  readonly trailingTag: Tag | undefined;
  /** On an element's tags and its body. */
  type: ElementType;
  /** On a `TagStart`. */
  styling: Styling;
  /** On an `Exact` token that was fused from others, none of them in a body that reads as source text: those. */
  parts: readonly Token[] | undefined;
  /** Whether the gap before it lies inside a start tag. */
  inTag: boolean;
  /** Whether that gap lies in a body that reads as code, where only indentation may change. */
  inCode: boolean;
  /** Whether the config has given up what the indentation in that gap puts on the page. */
  isLoose: boolean;
  left: Side;
  right: Side;

  /** The engine settings under which whitespace reaches the page here, or on every path before the next word. */
  reach: number;
  /** The settings under which that matters: on some path, no edge and no earlier gap with such reach is beside it. */
  matters: number;
  /** The settings under which this very gap has to go on printing whitespace, and to go on printing none. */
  mustShow: number;
  mustHide: number;
  /** Whether a block-level edge stands beside the gap on every path. */
  isFree: boolean;
}

export const isMarkup = ({ kind }: Token): boolean =>
  kind === Kind.TagStart || kind === Kind.TagEnd || kind === Kind.EndTag;

export const isComment = ({ kind, tags }: Token): boolean =>
  kind === Kind.Comment || (kind === Kind.Template && tags[0].role === Role.Comment);

export function makeToken(
  kind: Kind,
  gapStart: number,
  lineFeeds: number,
  start: number,
  end: number,
  tags: readonly Tag[],
): Token {
  const count = tags.length;
  return {
    kind,
    gapStart,
    start,
    end,
    hasGap: start > gapStart,
    lineFeeds,
    tags,
    leadingTag: count > 0 && tags[0].start === start ? tags[0] : undefined,
    trailingTag: count > 0 && tags[count - 1].end === end ? tags[count - 1] : undefined,
    type: NO_ELEMENT,
    styling: Styling.None,
    parts: undefined,
    inTag: false,
    inCode: false,
    isLoose: false,
    left: Side.Word,
    right: Side.Word,
    reach: 0,
    matters: 0,
    mustShow: 0,
    mustHide: 0,
    isFree: false,
  };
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
