import type { Node } from "@dotfmt/plugin";
import {
  type Attribute,
  type Block,
  type Body,
  type Comment,
  type Element,
  type Expression,
  type Gap,
  type Note,
  type Part,
  PartKind,
  type Span,
} from "./tree.ts";

// All runs of whitespace but a lone space, which needs no replacing.
const SPACES = /[ \t\r\n]{2,}|[\t\r\n]/g;

// One shape for every node keeps the comparison monomorphic.
export function node(type: string, offset: number, value?: string, children?: readonly Node[], sigil?: string): Node {
  return { type, value, children, offset, sigil };
}

/** Turns a template into its `structure`. A subclass says which spellings and which whitespace count. */
export abstract class Describer {
  protected readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  /** Undefined where whitespace stands, in any amount, or is free to come and go. */
  protected abstract describeGap(gap: Gap): Node | undefined;
  protected abstract describeRemark(remark: Comment | Note): Node;
  protected abstract describeExpression(expression: Expression): Node;
  /** A tag that opens, continues or closes a block. */
  protected abstract describeBlockTag(tag: Expression, isOpening: boolean): Node;
  protected abstract describeAttributes(attributes: readonly Attribute[], element: Element): Node[];
  protected abstract describeContent(element: Element): Node[];

  describeBody(body: Body): Node[] {
    const nodes: Node[] = [];
    for (let index = 0; index < body.gaps.length; index++) {
      const gap = this.describeGap(body.gaps[index]);
      if (gap) nodes.push(gap);
      if (index < body.parts.length) nodes.push(this.describePart(body.parts[index]));
    }
    return nodes;
  }

  protected textOf(span: Span): string {
    return this.source.slice(span.start, span.end);
  }

  protected describeText(span: Span): Node {
    return node("text", span.start, this.textOf(span).replace(SPACES, " "));
  }

  private describePart(part: Part): Node {
    switch (part.kind) {
      case PartKind.Text:
        return this.describeText(part);
      case PartKind.Comment:
      case PartKind.Note:
        return this.describeRemark(part);
      case PartKind.Expression:
        return this.describeExpression(part);
      case PartKind.Element: {
        const attributes = node("attributes", part.start, undefined, this.describeAttributes(part.attributes, part));
        return node("element", part.start, part.name, [attributes, ...this.describeContent(part)]);
      }
      case PartKind.Block:
        return this.describeBlock(part);
    }
  }

  protected describeBlock(block: Block): Node {
    const branches = block.branches.map(({ head, body }, index) =>
      node("branch", head.start, undefined, [this.describeBlockTag(head, index === 0), ...this.describeBody(body)]),
    );
    return node("block", block.start, undefined, [...branches, this.describeBlockTag(block.close, false)]);
  }
}
