import {
  bodyNode,
  type Box,
  boxOf,
  commentText,
  type Gap,
  INLINE,
  type Item,
  itemNodes,
  type Passed,
  type Styles,
  textItem,
} from "@dotfmt/component";
import type { Meaning } from "@dotfmt/oxfmt";
import type * as Vue from "@vue/compiler-dom";
import { ATTRIBUTE, bodyIn, COMMENT, ELEMENT, INTERPOLATION, TEXT } from "./parse.ts";
import { CodeReader, staticValue, unquote } from "./values.ts";

const FILE: Box = { breaksLine: "always", hidesEdges: true };
const STYLING = /^(?:(?:v-bind)?:)?(?:class|style|id|hidden|as|tag)\b/;
const SPACE_ENTITIES = /^(?:&#(?:0*(?:9|10|13|32)|x0*(?:9|a|d|20));|&(?:Tab|NewLine);|\s)+$/i;

const placeOf = ({ loc }: Vue.Node): { offset: number; end: number } => ({
  offset: loc.start.offset,
  end: loc.end.offset,
});

const hasDirective = ({ props }: Vue.ElementNode, ...names: string[]): boolean =>
  props.some((prop) => prop.type !== ATTRIBUTE && names.includes(prop.name));

/** Whitespace before a later branch is dropped, and so is that between the contents of two named slots. */
function typeOf(element: Vue.ElementNode): string {
  if (hasDirective(element, "else", "else-if")) return "later branch";
  return element.tag === "template" && hasDirective(element, "slot") ? "slot content" : "element";
}

/** What reaches the page under either of the compiler's `whitespace` settings, `condense` and `preserve`. */
function passedOn({ before, after }: Gap, parent: Box): Passed {
  const texts = [before, after].filter((item) => item?.kind === "text");
  // Vue takes a text of such entities for blank, and then looks at its line breaks.
  if (texts.some((item) => parent.keptBy || SPACE_ENTITIES.test(item?.node.value ?? ""))) return "all";
  if (texts.length > 0) return "whether there is any";
  if (!before || !after || after.node.type === "later branch") return "nothing";
  if (before.node.type === "slot content" && after.node.type === "slot content") return "nothing";
  return before.kind === "element" && after.kind === "element" ? "whether it breaks the line" : "whether there is any";
}

export class Reader {
  private readonly source: string;
  private readonly styles: Styles;
  private readonly code: CodeReader;

  constructor(source: string, styles: Styles) {
    this.source = source;
    this.styles = styles;
    this.code = new CodeReader(/<script\b[^<]*\slang=["']?(?:ts|typescript)/.test(source) ? "ts" : "js");
  }

  component({ children }: Vue.RootNode): Meaning {
    const items = children.flatMap((node) => (node.type === ELEMENT ? this.block(node) : this.items(node, FILE)));
    return { type: "component", children: itemNodes(this.source, items, FILE, () => "nothing") };
  }

  private block(block: Vue.ElementNode): Item {
    const body = bodyIn(this.source, block);
    const content = body ? [bodyNode(this.source, body)] : this.content(block, FILE);
    const children = [...block.props.map((prop) => this.attribute(prop)), ...content];
    return {
      kind: "element",
      breaksLine: "always",
      node: { type: "block", value: block.tag, children, ...placeOf(block) },
    };
  }

  private content(element: Vue.ElementNode, box: Box): Meaning[] {
    const items = element.children.flatMap((child) => this.items(child, box));
    const blank = items.length === 0 ? /\s*(?=<\/[^<]*$)/.exec(element.loc.source)?.[0] : undefined;
    return itemNodes(this.source, items, box, (gap) => passedOn(gap, box), element.isSelfClosing ? "" : blank);
  }

  private items(child: Vue.TemplateChildNode, parent: Box): Item[] {
    const place = placeOf(child);
    if (child.type === TEXT) return textItem(this.source, place.offset, place.end, parent);
    if (child.type === ELEMENT) return [this.element(child, parent)];
    if (child.type === INTERPOLATION) {
      const value = this.code.expression(child.content.loc.source);
      return [{ kind: "value", breaksLine: "never", node: { type: "interpolation", value, ...place } }];
    }
    const value = commentText(child.type === COMMENT ? child.content : child.loc.source);
    return [{ kind: "unseen", breaksLine: "never", node: { type: "comment", value, ...place } }];
  }

  private element(element: Vue.ElementNode, parent: Box): Item {
    const { tag, props, loc } = element;
    const written = props.map((prop) => prop.loc.source);
    const isComponent = written.some((text) => /^(?:v-bind:|:|v-)?is\b/.test(text));
    const own = isComponent ? INLINE : boxOf(tag, written.filter((text) => STYLING.test(text)).join(" "), this.styles);
    const box = { ...own, keptBy: parent.keptBy === "tag" ? parent.keptBy : (own.keptBy ?? parent.keptBy) };
    const mayBeAbsent = hasDirective(element, "if", "else-if", "else", "for", "show");
    // The parser lists every attribute but this one.
    const startTag = this.source.slice(loc.start.offset, element.children[0]?.loc.start.offset ?? loc.end.offset);
    const value = /\sv-pre[\s=/>]/.test(startTag) ? `${tag} v-pre` : tag;
    const children = [...props.map((prop) => this.attribute(prop)), ...this.content(element, box)];
    return {
      kind: "element",
      breaksLine: mayBeAbsent && box.breaksLine === "always" ? "when there" : box.breaksLine,
      node: { type: typeOf(element), value, children, ...placeOf(element) },
    };
  }

  private attribute(prop: Vue.AttributeNode | Vue.DirectiveNode): Meaning {
    const name = prop.type === ATTRIBUTE ? prop.name : prop.rawName;
    return { type: "attribute", value: `${name}=${this.valueOf(prop)}`, ...placeOf(prop) };
  }

  private valueOf(prop: Vue.AttributeNode | Vue.DirectiveNode): string {
    if (prop.type !== ATTRIBUTE) return prop.exp ? this.code.directive(prop.name, unquote(prop.exp.loc.source)) : "";
    const value = unquote(prop.value?.content ?? "");
    if (prop.name === "generic") return this.code.typeParameters(value);
    return prop.name === "slot-scope" ? this.code.directive("slot", value) : staticValue(prop.name, value);
  }
}
