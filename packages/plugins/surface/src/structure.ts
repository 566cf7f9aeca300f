import {
  type Attribute,
  type Block,
  type Comment,
  Describer,
  type Element,
  type Expression,
  firstGap,
  type Gap,
  isEmpty,
  lastGap,
  linesOfText,
  node,
  type Note,
  type Span,
  type Template,
} from "@dotfmt/markup/components";
import type { Node } from "@dotfmt/plugin";
import { structureOfSnippet } from "@dotfmt/plugin-elixir/expression";
import { meaningOf } from "./attributes.ts";
import { loneCommentOf, withBrackets } from "./code.ts";
import { respellComment, spellNote } from "./comments.ts";
import { bodyOf, hasNoContent, keepsWhitespace } from "./elements.ts";

/** No element counts as a block: whitespace may change in amount, but never come or go. */
class SurfaceDescriber extends Describer {
  /** The gaps that never reach the page, and those at the ends of the template. */
  private readonly free: Set<Gap>;
  private isExact = false;

  constructor({ source, body }: Template) {
    super(source);
    this.free = new Set([firstGap(body), lastGap(body)]);
  }

  protected describeGap(gap: Gap): Node | undefined {
    if (this.free.has(gap)) return undefined;
    if (isEmpty(gap)) return node("no whitespace", gap.start);
    return this.isExact ? node("whitespace", gap.start, this.textOf(gap)) : undefined;
  }

  /** Spaces within a line count, since the text of a `style` has strings. */
  protected override describeText(span: Span): Node {
    const text = this.textOf(span);
    return node("text", span.start, this.isExact ? text : linesOfText(text).join("\n"));
  }

  protected override describeBlock(block: Block): Node {
    const [{ head, body }] = block.branches;
    if (head.opener === "{#case") for (const gap of body.gaps) this.free.add(gap);
    return super.describeBlock(block);
  }

  protected describeRemark(remark: Comment | Note): Node {
    return node("comment", remark.start, respellComment(this.textOf(remark)));
  }

  protected describeExpression({ start, code }: Expression): Node {
    const comment = loneCommentOf(code);
    return comment === undefined
      ? node("expression", start, undefined, [structureOfSnippet(code)])
      : node("comment", start, spellNote(comment));
  }

  protected describeBlockTag({ start, opener, code }: Expression): Node {
    const list = withBrackets(code);
    return node(
      list === code ? "tag" : "tag with a list",
      start,
      opener,
      code.text === "" ? undefined : [structureOfSnippet(list)],
    );
  }

  protected describeAttributes(attributes: readonly Attribute[], element: Element): Node[] {
    return attributes.map((attribute) => {
      const { start } = attribute;
      const meaning = meaningOf(attribute, element);
      if (meaning.kind === "true") return node("attribute", start, meaning.name);
      if (meaning.kind === "text") return node("attribute", start, meaning.name, [node("value", start, meaning.text)]);
      const list = withBrackets(meaning.code);
      return node(list === meaning.code ? "attribute" : "attribute with a list", start, meaning.opener, [
        structureOfSnippet(list),
      ]);
    });
  }

  protected describeContent(element: Element): Node[] {
    if (hasNoContent(element)) return [];
    const body = bodyOf(this.source, element);
    if (body === undefined) return element.raw ? [node("exact text", element.raw.start, this.textOf(element.raw))] : [];
    const { isExact } = this;
    this.isExact ||= keepsWhitespace(element);
    const nodes = this.describeBody(body);
    this.isExact = isExact;
    return [node("content", body.start, undefined, nodes)];
  }
}

export function structureOf(template: Template): Node {
  return node("template", 0, undefined, new SurfaceDescriber(template).describeBody(template.body));
}
