import {
  type Attribute,
  type Comment,
  Describer,
  type Element,
  type Expression,
  type Gap,
  node,
  type Note,
  PartKind,
  type RawContent,
  type Template,
} from "@dotfmt/markup/components";
import type { Context, Node } from "@dotfmt/plugin";
import { structureOfSnippet } from "@dotfmt/plugin-elixir/expression";
import { inOrder, literalOf } from "./attributes.ts";
import { respellTags } from "./eex.ts";
import { inlineTestFor, isExact } from "./elements.ts";
import { Braces } from "./live-view/versions.ts";
import type { HeexOptions } from "./options.ts";
import { embeddedSigil, regionText, staysAsTyped, typedLinesOf, withSingleBlanks } from "./raw-body.ts";
import { type Spacing, spacingOf } from "./spacing.ts";

class HeexDescriber extends Describer {
  private readonly context: Context<HeexOptions>;
  private readonly braces: Braces;
  private readonly spacing: Spacing;

  constructor(template: Template, context: Context<HeexOptions>, braces: Braces) {
    super(template.source);
    this.context = context;
    this.braces = braces;
    this.spacing = spacingOf(template.body, inlineTestFor(context.options));
  }

  protected describeGap(gap: Gap): Node | undefined {
    return this.spacing.glued.has(gap) ? node("no whitespace", gap.start) : undefined;
  }

  protected describeRemark(remark: Comment | Note): Node {
    const text = remark.kind === PartKind.Comment ? respellTags(this.source, remark, remark.tags) : this.textOf(remark);
    return node("comment", remark.start, text);
  }

  protected describeExpression({ start, opener, code }: Expression): Node {
    if (opener === "{" && this.braces !== Braces.Code) return node("exact text", start, `{${code.text}}`);
    return node("expression", start, opener === "{" ? "<%=" : opener, [structureOfSnippet(code)]);
  }

  /** EEx ignores the `=` of all but the first tag of a block. */
  protected describeBlockTag({ start, opener, code }: Expression, isOpening: boolean): Node {
    return node("tag", start, `${isOpening ? opener : "<%"} ${code.text}`);
  }

  protected describeAttributes(attributes: readonly Attribute[], element: Element): Node[] {
    return inOrder(attributes).map((attribute) => {
      const { start, name, code } = attribute;
      const literal = literalOf(attribute, element);
      if (literal !== undefined) return node("attribute", start, name, [node("value", start, literal)]);
      return node("attribute", start, name, code && [structureOfSnippet(code)]);
    });
  }

  protected describeContent(element: Element): Node[] {
    const { body, raw } = element;
    if (raw) return [this.describeRaw(element, raw)];
    if (!body) return [];
    // A component that closes itself has no inner block, which is not the same as an empty one.
    return [
      isExact(element)
        ? node("exact text", body.start, this.textOf(body))
        : node("content", body.start, undefined, this.describeBody(body)),
    ];
  }

  private describeRaw(element: Element, raw: RawContent): Node {
    const lines = withSingleBlanks(typedLinesOf(this.source, element, raw));
    if (staysAsTyped(element, lines)) return node("exact text", raw.start, this.textOf(raw));
    const sigil = embeddedSigil(element, raw, this.context);
    if (sigil !== undefined) return node(element.name, raw.start, regionText(lines), undefined, sigil);
    return node(
      element.name,
      raw.start,
      lines.map(({ text, isLiteral }) => (isLiteral ? text : text.trimStart())).join("\n"),
    );
  }
}

export function structureOf(template: Template, context: Context<HeexOptions>, braces: Braces): Node {
  return node("template", 0, undefined, new HeexDescriber(template, context, braces).describeBody(template.body));
}
