import { trimSpace } from "@dotfmt/markup";
import {
  type Block,
  type Body,
  type Element,
  type Expression,
  firstGap,
  type Gap,
  isEmpty,
  isSpaces,
  lastGap,
  linesOfText,
  type Part,
  PartKind,
  type Span,
} from "@dotfmt/markup/components";
import type { Context } from "@dotfmt/plugin";
import { elixirOptionsOf, type ElixirSettings } from "@dotfmt/plugin-elixir/expression";
import { loneCommentOf } from "./code.ts";
import { respellComment, spellNote } from "./comments.ts";
import { bodyOf, hasNoContent, isPreformatted, keepsWhitespace } from "./elements.ts";
import { indentation, printCode, printCodeInTag, USUAL_LINE_LENGTH } from "./print-code.ts";
import { printStartTag } from "./print-start-tag.ts";

const lineAt = (depth: number): string => `\n${indentation(depth)}`;

const holdsElements = (part: Part): boolean =>
  part.kind === PartKind.Element &&
  part.body !== undefined &&
  part.body.parts.some((child) => child.kind === PartKind.Element);

export class Printer {
  private readonly source: string;
  private readonly elixir: ElixirSettings;
  private readonly lineLength: number;
  private keepsWhitespace = false;
  private isPreformatted = false;

  constructor(source: string, context: Context) {
    this.source = source;
    this.elixir = elixirOptionsOf(context);
    this.lineLength = context.lineLength;
  }

  /** It ends in a line break only if it did. */
  printTemplate(body: Body): string {
    return this.printParts(body, 0) + (body.parts.length > 0 && lastGap(body).lineFeeds > 0 ? "\n" : "");
  }

  private textOf(span: Span): string {
    return this.source.slice(span.start, span.end);
  }

  /** Any whitespace at the edge of a body becomes one line break. */
  private printBody(body: Body, depth: number, depthAfter: number): string {
    const edge = (gap: Gap, next: number): string =>
      isEmpty(gap) || this.keepsWhitespace ? this.textOf(gap) : lineAt(next);
    const first = firstGap(body);
    if (body.parts.length > 0)
      return edge(first, depth) + this.printParts(body, depth) + edge(lastGap(body), depthAfter);
    return isSpaces(first) && !this.keepsWhitespace ? " " : edge(first, depthAfter);
  }

  private printParts(body: Body, depth: number): string {
    let text = "";
    for (let index = 0; index < body.parts.length; index++) {
      if (index > 0) text += this.printGap(body, index, depth);
      text += this.printPart(body.parts[index], depth);
    }
    return text;
  }

  private printGap(body: Body, index: number, depth: number): string {
    const { parts, gaps } = body;
    const gap = gaps[index];
    if (isEmpty(gap) || this.keepsWhitespace) return this.textOf(gap);
    if (gap.lineFeeds > 1) return `\n${lineAt(depth)}`;
    const before = parts[index - 1];
    const after = gaps[index + 1];
    // An element that holds others ends its line. With spaces on both sides it also starts one, unless after an element.
    const breaks =
      before.kind === PartKind.Element
        ? holdsElements(before) || this.spansLines(before)
        : holdsElements(parts[index]) && isSpaces(after) && after.end < this.source.length;
    return gap.lineFeeds > 0 || breaks ? lineAt(depth) : " ";
  }

  /** Whether the element gets a line break directly inside it. */
  private spansLines(element: Element): boolean {
    const body = isPreformatted(element.name) ? undefined : bodyOf(this.source, element);
    if (body === undefined) return false;
    const { parts, gaps } = body;
    if (parts.length > 0 && !(isEmpty(gaps[0]) && isEmpty(lastGap(body)))) return true;
    return (
      gaps.some((gap) => gap.lineFeeds > 0) ||
      parts.some((child) => child.kind === PartKind.Text && this.textOf(child).includes("\n"))
    );
  }

  private printPart(part: Part, depth: number): string {
    switch (part.kind) {
      case PartKind.Text:
        return this.printText(this.textOf(part), depth);
      case PartKind.Comment:
      case PartKind.Note:
        return respellComment(this.textOf(part));
      case PartKind.Expression:
        return this.printExpression(part, depth);
      case PartKind.Element:
        return this.printElement(part, depth);
      case PartKind.Block:
        return this.printBlock(part, depth);
    }
  }

  private printText(typed: string, depth: number): string {
    if (this.keepsWhitespace || !typed.includes("\n")) return typed;
    return linesOfText(typed)
      .map((line, index) => (index === 0 || line === "" ? line : indentation(depth) + line))
      .join("\n");
  }

  private printExpression({ code }: Expression, depth: number): string {
    const comment = loneCommentOf(code);
    if (comment !== undefined) return spellNote(comment);
    const text = this.isPreformatted ? printCode(code, depth) : printCode(code, depth, this.elixir, this.lineLength);
    // Directly after the brace, a comment would be read as a block.
    return text.startsWith("#") ? `{ ${text}}` : `{${text}}`;
  }

  private printElement(element: Element, depth: number): string {
    const { name, raw } = element;
    const startTag = printStartTag(element, depth, this.isPreformatted ? USUAL_LINE_LENGTH : this.lineLength);
    if (hasNoContent(element)) return startTag;
    const body = bodyOf(this.source, element);
    if (body === undefined) return `${startTag}${raw ? this.textOf(raw) : ""}</${name}>`;

    const { keepsWhitespace: keptOutside, isPreformatted: isPreformattedOutside } = this;
    this.keepsWhitespace ||= keepsWhitespace(element);
    this.isPreformatted ||= isPreformatted(name);
    const content = this.printBody(body, isPreformatted(name) ? 0 : depth + 1, depth);
    this.keepsWhitespace = keptOutside;
    this.isPreformatted = isPreformattedOutside;
    return `${startTag}${content}</${name}>`;
  }

  private printBlockTag({ opener, code }: Expression, depth: number): string {
    if (code.text === "") return `${opener}}`;
    const text = trimSpace(printCodeInTag(code, depth + 1));
    return `${opener} ${text}${text.endsWith("\\") ? " " : ""}}`;
  }

  /** The `{#match}` tags of a case are indented, and their bodies once more. */
  private printBlock({ branches, close }: Block, depth: number): string {
    const isCase = branches[0].head.opener === "{#case" && branches.length > 1 && !this.isPreformatted;
    const branchDepth = isCase ? depth + 1 : depth;
    let text = "";
    for (const [index, { head, body }] of branches.entries()) {
      if (isCase && index === 0 && !this.keepsWhitespace) {
        const before = body.parts.length > 0 ? lineAt(branchDepth) + this.printParts(body, branchDepth) : "";
        text += this.printBlockTag(head, depth) + before + lineAt(branchDepth);
      } else {
        // A body that starts with a block, with no whitespace before it, is not indented.
        const startsWithBlock = isEmpty(firstGap(body)) && body.parts.at(0)?.kind === PartKind.Block;
        const step = startsWithBlock && (index > 0 || branches.length === 1) ? 0 : 1;
        const depthAfter = isCase && index === branches.length - 1 ? depth : Math.max(0, branchDepth + step - 1);
        text += this.printBlockTag(head, branchDepth) + this.printBody(body, branchDepth + step, depthAfter);
      }
    }
    return text + this.printBlockTag(close, depth);
  }
}
