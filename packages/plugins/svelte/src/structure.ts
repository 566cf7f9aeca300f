import {
  bodyNode,
  type Box,
  boxOf,
  collapse,
  commentText,
  type Gap,
  INLINE,
  type Item,
  itemNodes,
  type Passed,
  spellTree,
  type Styles,
  textItem,
} from "@dotfmt/component";
import type { Meaning } from "@dotfmt/oxfmt";
import type { AST } from "svelte/compiler";
import { isFragment, type Parsed, type Section, sectionsOf } from "./parse.ts";

type Attribute = AST.RegularElement["attributes"][number];

/** The compiler takes these out of their place before it looks at the whitespace. */
const UNSEEN =
  /^(?:Comment|(?:Const|Declaration|Debug)Tag|SnippetBlock|Script|StyleSheet|Svelte(?:Options|Head|Body|Window|Document))$/;
const STYLING = /^(?:class|style|id|hidden|as|tag)\b/;
const KEPT_EDGES =
  /^(?:button|select|option|optgroup|summary|legend|caption|t(?:[dhr]|head|body|foot)|video|audio|svg)$/;
const HEAD: Box = { breaksLine: "never", hidesEdges: true };

/**
 * Svelte 5 trims the edges of every element and block, but Svelte 4 and `preserveWhitespace` do not always, so only
 * those of the file are free. Whitespace beside a text or a value reaches the page as it is.
 */
function passedOn({ before, after }: Gap, parent: Box, isFile: boolean): Passed {
  if (isFile && (!before || !after)) return "nothing";
  const isBesideText = [before, after].some((item) => item?.kind === "text" || item?.kind === "value");
  return parent.keptBy && isBesideText && before && after ? "all" : "whether there is any";
}

function spellValue(value: AST.Attribute["value"], isClassList: boolean): string {
  if (value === true) return "true";
  const parts = [value].flat().map((part, index, { length }) => {
    if (part.type !== "Text") return spellTree(part.expression);
    if (!isClassList) return JSON.stringify(part.raw);
    const names = collapse(part.raw);
    return JSON.stringify(index === length - 1 ? names.replace(/(?<=.) $/, "") : names);
  });
  return parts.join();
}

/** A shorthand is spelled as the attribute that it stands for. */
function spellAttribute(attribute: Attribute, isOnElement: boolean): string {
  const { type } = attribute;
  if (type === "Attribute")
    return `${attribute.name}=${spellValue(attribute.value, isOnElement && attribute.name === "class")}`;
  if (type !== "StyleDirective" && type !== "LetDirective") return spellTree(attribute);
  const namesake = { type: "Identifier", name: attribute.name };
  if (type === "LetDirective") return spellTree({ ...attribute, expression: attribute.expression ?? namesake });
  const value = attribute.value === true ? spellTree(namesake) : spellValue(attribute.value, false);
  return spellTree({ ...attribute, value });
}

export class Reader {
  private readonly source: string;
  private readonly parsed: Parsed;
  private readonly styles: Styles;
  /** The comments in code that no node has taken yet. */
  private comments: AST.Root["comments"];

  constructor(source: string, parsed: Parsed, styles: Styles) {
    this.source = source;
    this.parsed = parsed;
    this.styles = styles;
    this.comments = parsed.root.comments;
  }

  component(): Meaning {
    const { root } = this.parsed;
    const box: Box = { ...INLINE, keptBy: root.options?.preserveWhitespace ? "style" : undefined };
    const items = sectionsOf(root).flatMap((node) => this.items(node, box));
    return { type: "component", children: itemNodes(this.source, items, box, (gap) => passedOn(gap, box, true)) };
  }

  private takeComments(start: number, end: number): Meaning[] {
    const isInside = (comment: { start: number }): boolean => comment.start >= start && comment.start < end;
    const taken = this.comments.filter(isInside);
    if (taken.length > 0) this.comments = this.comments.filter((comment) => !isInside(comment));
    return taken.map(({ value }) => ({ type: "comment", value: commentText(value) }));
  }

  private fragment(name: string, { nodes }: AST.Fragment, box: Box): Meaning {
    const items = nodes.flatMap((node) => this.items(node, box));
    // An `{:else if}` shares its end with the block before it, so it has neither gaps nor a place of its own.
    if (nodes[0]?.type === "IfBlock" && nodes[0].elseif) return { ...items[0].node, end: undefined };
    const blank = nodes.length > 0 ? this.source.slice(nodes[0].start, nodes[0].end) : "";
    const children = itemNodes(this.source, items, box, (gap) => passedOn(gap, box, false), blank);
    return { type: "fragment", value: name, children };
  }

  private boxFor(node: Section, attributes: readonly Attribute[], parent: Box): Box {
    const type = "type" in node ? node.type : undefined;
    const styling = attributes
      .map(({ start, end }) => this.source.slice(start, end))
      .filter((text) => STYLING.test(text));
    const own =
      type === "SvelteHead" ? HEAD : "name" in node ? boxOf(node.name, styling.join(" "), this.styles) : INLINE;
    // Before version 4, Prettier's plugin kept the edges of these, and its users should see no change.
    const hidesEdges = own.hidesEdges && !("name" in node && KEPT_EDGES.test(node.name));
    return { ...own, hidesEdges, keptBy: parent.keptBy === "tag" ? parent.keptBy : (own.keptBy ?? parent.keptBy) };
  }

  private items(node: Section, parent: Box): Item[] {
    const { start: offset, end } = node;
    const type = "type" in node ? node.type : "SvelteOptions";
    if (type === "Text") return textItem(this.source, offset, end, parent);
    const attributes: readonly Attribute[] = "attributes" in node ? node.attributes : [];
    const box = this.boxFor(node, attributes, parent);
    const children: Meaning[] = attributes.map((attribute) => ({
      type: "attribute",
      value: spellAttribute(attribute, type === "RegularElement"),
      children: this.takeComments(attribute.start, attribute.end),
      offset: attribute.start,
      end: attribute.end,
    }));
    const body = this.parsed.bodies.find(({ tagStart }) => tagStart === offset);
    const fields: Record<string, unknown> = {};
    if (body) children.push(bodyNode(this.source, body));
    else if (type === "Script" || type === "StyleSheet") fields.text = this.source.slice(offset, end);
    else if (type !== "SvelteOptions") {
      for (const [name, content] of Object.entries(node)) {
        if (isFragment(content)) children.push(this.fragment(name, content, box));
        else if (name !== "attributes") fields[name] = name === "data" ? commentText(content) : content;
      }
    }
    children.push(...this.takeComments(offset, end));
    const value = body?.tag ?? spellTree(fields);
    const kind = UNSEEN.test(type) ? "unseen" : type === "ExpressionTag" ? "value" : "element";
    // Svelte 4 trims the edges of a loop's body, which part its rounds, only where whitespace stands beside the loop.
    const gaps = type === "EachBlock" ? children.find((child) => child.value === "body")?.children : undefined;
    const readsGaps = Boolean(gaps?.[0].value || gaps?.at(-1)?.value);
    return [{ kind, breaksLine: box.breaksLine, readsGaps, node: { type, value, children, offset, end } }];
  }
}
