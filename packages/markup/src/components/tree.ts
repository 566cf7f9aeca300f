import type { Tag } from "../dialect.ts";

export const enum PartKind {
  Text,
  /** An HTML comment. */
  Comment,
  /** A comment of the engine, which never reaches the page. */
  Note,
  Expression,
  Element,
  Block,
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The code between two delimiters, as typed. */
export interface Code {
  readonly text: string;
  readonly offset: number;
}

/** The whitespace, or the lack of any, beside a part. */
export interface Gap extends Span {
  readonly lineFeeds: number;
}

/** Gap n stands before part n, and one more follows the last. In that order they cover the span. */
export interface Body extends Span {
  readonly parts: readonly Part[];
  readonly gaps: readonly Gap[];
}

/** A run of text that neither starts nor ends in whitespace. */
export interface Text extends Span {
  readonly kind: PartKind.Text;
}

export interface Comment extends Span {
  readonly kind: PartKind.Comment;
  /** The engine's tags inside it. */
  readonly tags: readonly Tag[];
}

export interface Note extends Span {
  readonly kind: PartKind.Note;
}

export interface Expression extends Span {
  readonly kind: PartKind.Expression;
  /** Such as `{`, `<%=` or `{#if`. */
  readonly opener: string;
  readonly code: Code;
}

export interface Attribute extends Span {
  /** Empty for braces that stand alone. */
  readonly name: string;
  /** A value in quotes, without them. */
  readonly literal?: string;
  /** A value in braces. */
  readonly code?: Code;
}

/** The content of an element that is not read as markup. */
export interface RawContent extends Span {
  readonly tags: readonly Tag[];
}

/** One with neither `body` nor `raw` is void or closes itself. */
export interface Element extends Span {
  readonly kind: PartKind.Element;
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly body: Body | undefined;
  readonly raw: RawContent | undefined;
  /** Whether a class, a style or the template's own style sheet makes the whitespace in `body` show. */
  readonly showsWhitespace: boolean;
}

export interface Branch {
  readonly head: Expression;
  readonly body: Body;
}

export interface Block extends Span {
  readonly kind: PartKind.Block;
  readonly branches: readonly Branch[];
  readonly close: Expression;
}

export type Part = Text | Comment | Note | Expression | Element | Block;

export interface Template {
  readonly source: string;
  readonly body: Body;
}

export const isEmpty = (span: Span): boolean => span.start === span.end;

/** Whether a gap has whitespace, but no line break. */
export const isSpaces = (gap: Gap): boolean => !isEmpty(gap) && gap.lineFeeds === 0;

export const firstGap = (body: Body): Gap => body.gaps[0];
export const lastGap = (body: Body): Gap => body.gaps[body.parts.length];

/** Every part at any depth, in source order. The content of an element is left out unless `enters` it. */
export function* partsWithin(body: Body, enters: (element: Element) => boolean = () => true): Generator<Part> {
  for (const part of body.parts) {
    yield part;
    if (part.kind === PartKind.Element && part.body && enters(part)) yield* partsWithin(part.body, enters);
    if (part.kind === PartKind.Block) for (const branch of part.branches) yield* partsWithin(branch.body, enters);
  }
}

export const attributeNamed = (attributes: readonly Attribute[], name: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.name === name);

const COMPONENT = /^[A-Z.:#]/;

/** Whether a tag's name is that of a component or slot, and not of an HTML element. */
export const isComponent = (name: string): boolean => COMPONENT.test(name);
