import { SourceError } from "@dotfmt/plugin";
import { MOST_DEPTH } from "../blocks.ts";
import { type Block, Flow, Role } from "../dialect.ts";
import { Display, type ElementType } from "./elements.ts";
import { Styling } from "../reading/styling.ts";
import { Kind, type Token } from "./token.ts";

export const enum Ending {
  /** No end was found within its branch, so it has no content of its own to indent. */
  Unclosed,
  Void,
  Implied,
  EndTag,
}

/** All positions are token indexes. */
export class Element {
  readonly type: ElementType;
  readonly name: string;
  readonly styling: Styling;
  readonly parent: Element | undefined;
  /** Its `TagStart` and `TagEnd`. Both are the block's closing tag where every branch of a block opened it. */
  readonly start: number;
  readonly opened: number;
  display: Display = Display.Inline;
  inSvg = false;
  /** How many elements and blocks are open around it. */
  depth = 0;
  /** Its end tag, else the first token that is no longer in it. */
  end = -1;
  ending: Ending = Ending.Unclosed;
  /** Whether text stands directly in it. */
  holdsText = false;

  constructor(type: ElementType, styling: Styling, parent: Element | undefined, start: number, opened: number) {
    this.type = type;
    this.name = type.name;
    this.styling = styling;
    this.parent = parent;
    this.start = start;
    this.opened = opened;
  }
}

/** One branch of a block, from the tag that starts it to the one that ends it. */
export interface Branch {
  readonly block: Block;
  readonly opened: number;
  end: number;
  next: Branch | undefined;
  /** The tag that starts the block's first branch. */
  readonly first: number;
}

export interface Nesting {
  /** In the order in which they open. */
  readonly elements: Element[];
  readonly branches: Branch[];
  /** End tags with no start tag in their branch, each with the element that was open there. */
  readonly strays: { readonly index: number; readonly within: Element | undefined }[];
}

interface OpenBlock {
  branch: Branch;
  /** The height of the element stack where the block began. */
  readonly floor: number;
  /** For each finished branch, the elements that it left open. Undefined once a branch has left none. */
  leftOpen: Element[][] | undefined;
}

const isWithin = (element: Element | undefined, name: string): boolean => {
  while (element && element.name !== name) element = element.parent;
  return element !== undefined;
};

/** A browser drops these tags, so that the text around them runs together. */
function isDropped({ name, isTablePart }: ElementType, parent: Element | undefined): boolean {
  if (!parent) return false;
  if (name === "form") return isWithin(parent, "form");
  if (!isTablePart)
    return (
      name === "html" || ((name === "body" || name === "head") && parent.name !== "html" && parent.name !== "head")
    );
  return parent.type.isTableFrame
    ? parent.display === Display.Inline
    : parent.name !== "template" && !isWithin(parent, "table");
}

/** Pairs start and end tags within each branch. Elements never reach out of the branch that they start in. */
class Nester implements Nesting {
  readonly elements: Element[] = [];
  readonly branches: Branch[] = [];
  readonly strays: Nesting["strays"] = [];
  private readonly open: Element[] = [];
  private readonly blocks: OpenBlock[] = [];
  private readonly tokens: readonly Token[];
  private readonly blockNames: RegExp | undefined;

  constructor(tokens: readonly Token[], blockNames: RegExp | undefined) {
    this.tokens = tokens;
    this.blockNames = blockNames;
    let start = 0;
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index];
      if (token.kind === Kind.TagStart) start = index;
      else if (token.kind === Kind.TagEnd) this.startElement(start, index);
      else if (token.kind === Kind.EndTag) this.endElement(index);
      else if (token.kind === Kind.Template) this.passTemplateTag(index);
      else if (token.kind === Kind.Text || token.kind === Kind.Exact) this.noteText(token);
    }
    this.unwind(0, tokens.length - 1);
  }

  private get floor(): number {
    return this.blocks.length > 0 ? this.blocks[this.blocks.length - 1].floor : 0;
  }

  private get top(): Element | undefined {
    return this.open.length > 0 ? this.open[this.open.length - 1] : undefined;
  }

  private noteText(token: Token): void {
    const { top } = this;
    if (top && !token.inTag) top.holdsText = true;
  }

  /** Ends the elements above `height`, which met no end tag before the token at `index`. */
  private unwind(height: number, index: number): void {
    while (this.open.length > height) {
      const element = this.open[this.open.length - 1];
      this.open.pop();
      if (element.type.endedBy) element.ending = Ending.Implied;
      if (element.end === -1) element.end = index;
    }
  }

  private endImplied(name: string, index: number): void {
    for (let height = this.open.length - 1; height >= this.floor; height--) {
      const element = this.open[height];
      const enders = element.type.endedBy;
      if (!enders) return;
      if (!enders.has(name)) continue;
      // Authors put blocks in a paragraph and close it after them, so its end is only noted until that is ruled out.
      if (element.name !== "p" || name === "p") this.unwind(height, index);
      else if (element.end === -1 && height === this.open.length - 1) element.end = index;
    }
  }

  private displayOf({ name, display }: ElementType, parent: Element | undefined): Display {
    // Ember's named blocks are arguments of their component, so nothing between them is printed.
    if (name[0] === ":" && parent && (parent.type.isComponent || /[.@]/.test(parent.name))) return Display.Label;
    return this.blockNames?.test(name) ? Display.Block : display;
  }

  private startElement(start: number, opened: number): void {
    const { type, styling, start: offset } = this.tokens[start];
    const { name } = type;
    this.endImplied(name, start);
    const parent = this.top;
    const element = new Element(type, styling, parent, start, opened);
    const inSvg = parent !== undefined && (parent.name === "svg" || (parent.inSvg && parent.name !== "foreignobject"));
    const isInline =
      styling & Styling.Inline || isDropped(type, parent) || (inSvg && isWithin(parent, "text") && name !== "title");
    if (!isInline) element.display = inSvg ? type.displayInSvg : this.displayOf(type, parent);
    element.inSvg = inSvg;
    element.depth = this.open.length + this.blocks.length;
    const { start: slashAt, end: tagEnd } = this.tokens[opened];
    const isVoid = type.isVoid || (tagEnd - slashAt === 2 && (inSvg || !type.isRawText || type.isComponent));
    if (isVoid) {
      element.end = opened + 1;
      element.ending = Ending.Void;
    }
    if (parent && !type.isTablePart && element.display !== Display.Unseen) parent.holdsText = true;
    this.elements.push(element);
    if (isVoid) return;
    if (this.open.length >= MOST_DEPTH) throw new SourceError(`elements nest more than ${MOST_DEPTH} deep`, offset);
    this.open.push(element);
  }

  private endElement(index: number): void {
    const { name } = this.tokens[index].type;
    for (let height = this.open.length - 1; height >= this.floor; height--) {
      const element = this.open[height];
      if (element.name !== name) continue;
      this.unwind(height + 1, index);
      this.open.pop();
      element.end = index;
      element.ending = Ending.EndTag;
      return;
    }
    this.strays.push({ index, within: this.top });
  }

  private passTemplateTag(index: number): void {
    const token = this.tokens[index];
    const tag = token.tags[0];
    if (tag.role === Role.Prints) this.noteText(token);
    for (let count = tag.closes.length; count > 0; count--) {
      const { leftOpen, branch } = this.endBranch(index);
      this.blocks.pop();
      if (leftOpen && count === 1 && !tag.continues && branch.block.exhaustive && branch.block.flow === Flow.Choice)
        this.reopenShared(leftOpen, index);
    }
    if (tag.continues) {
      const current = this.endBranch(index);
      current.branch = current.branch.next = this.startBranch(tag.continues, index, current.branch.first);
    }
    for (let at = 0; at < tag.opens.length; at++) {
      const block = tag.opens[at];
      if (block.flow === Flow.Slot) this.noteText(token);
      this.blocks.push({ branch: this.startBranch(block, index, index), floor: this.open.length, leftOpen: [] });
    }
  }

  private startBranch(block: Block, opened: number, first: number): Branch {
    const branch = { block, opened, end: opened, next: undefined, first };
    this.branches.push(branch);
    return branch;
  }

  private endBranch(index: number): OpenBlock {
    const current = this.blocks[this.blocks.length - 1];
    current.branch.end = index;
    if (this.open.length === current.floor) current.leftOpen = undefined;
    current.leftOpen?.push(this.open.slice(current.floor));
    this.unwind(current.floor, index);
    return current;
  }

  /** Where every branch opens the same elements, they are open after the block. */
  private reopenShared(leftOpen: readonly Element[][], index: number): void {
    const first = leftOpen[0];
    const agree = (others: Element[]): boolean =>
      others.length === first.length &&
      others.every((other, at) => other.name === first[at].name && other.display === first[at].display);
    if (!leftOpen.every(agree)) return;
    for (const element of leftOpen.flat()) element.ending = Ending.Unclosed;
    for (const model of first) {
      const { type, styling, display, inSvg, depth, holdsText } = model;
      const element = Object.assign(new Element(type, styling, this.top, index, index), {
        display,
        inSvg,
        depth,
        holdsText,
      });
      this.elements.push(element);
      this.open.push(element);
    }
  }
}

export const nest = (tokens: readonly Token[], blockNames: RegExp | undefined): Nesting =>
  new Nester(tokens, blockNames);
