import { SourceError } from "@dotfmt/plugin";
import { MOST_DEPTH } from "../blocks.ts";
import { type Block, Flow, Role } from "../dialect.ts";
import {
  Display,
  displayOf,
  ENDED_BY,
  RAW_TEXT_ELEMENTS,
  Styling,
  TABLE_FRAMES,
  TABLE_PARTS,
  VOID_ELEMENTS,
} from "./elements.ts";
import { Kind, type Token } from "./token.ts";

export const enum Ending {
  /** No end was found within its branch, so it has no content of its own to indent. */
  Unclosed,
  Void,
  Implied,
  EndTag,
}

/** All positions are token indexes. */
export interface Element {
  readonly name: string;
  readonly display: Display;
  readonly styling: Styling;
  readonly parent: Element | undefined;
  readonly inSvg: boolean;
  /** How many elements and blocks are open around it. */
  readonly depth: number;
  /** Its `TagStart` and `TagEnd`. Both are the block's closing tag where every branch of a block opened it. */
  readonly start: number;
  readonly opened: number;
  /** Its end tag, else the first token that is no longer in it. */
  end: number;
  ending: Ending;
  /** Whether text stands directly in it. */
  holdsText: boolean;
}

/** One branch of a block, from the tag that starts it to the one that ends it. */
export interface Branch {
  readonly block: Block;
  readonly opened: number;
  end: number;
  next: Branch | undefined;
  readonly isFirst: boolean;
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
  /** For each finished branch, the elements that it left open. */
  readonly leftOpen: Element[][];
}

const isWithin = (element: Element | undefined, name: string): boolean => {
  while (element && element.name !== name) element = element.parent;
  return element !== undefined;
};

/** A browser drops these tags, so that the text around them runs together. */
function isDropped(name: string, parent: Element | undefined): boolean {
  if (!parent) return false;
  if (name === "form") return isWithin(parent, "form");
  if (!TABLE_PARTS.has(name))
    return (
      name === "html" || ((name === "body" || name === "head") && parent.name !== "html" && parent.name !== "head")
    );
  return TABLE_FRAMES.has(parent.name)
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

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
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
    if (!token.inTag && this.top) this.top.holdsText = true;
  }

  /** Ends the elements above `height`, which met no end tag before the token at `index`. */
  private unwind(height: number, index: number): void {
    while (this.open.length > height) {
      const element = this.open[this.open.length - 1];
      this.open.pop();
      if (ENDED_BY.has(element.name)) element.ending = Ending.Implied;
      if (element.end === -1) element.end = index;
    }
  }

  private endImplied(name: string, index: number): void {
    for (let height = this.open.length - 1; height >= this.floor; height--) {
      const element = this.open[height];
      const enders = ENDED_BY.get(element.name);
      if (!enders) return;
      if (!enders.has(name)) continue;
      // Authors put blocks in a paragraph and close it after them, so its end is only noted until that is ruled out.
      if (element.name !== "p" || name === "p") this.unwind(height, index);
      else if (element.end === -1 && height === this.open.length - 1) element.end = index;
    }
  }

  private startElement(start: number, opened: number): void {
    const { name, styling, start: offset } = this.tokens[start];
    this.endImplied(name, start);
    const parent = this.top;
    const inSvg = parent !== undefined && (parent.name === "svg" || (parent.inSvg && parent.name !== "foreignobject"));
    const isInline =
      styling & Styling.Inline || isDropped(name, parent) || (inSvg && isWithin(parent, "text") && name !== "title");
    const display = isInline ? Display.Inline : displayOf(name, inSvg);
    const { start: slashAt, end: tagEnd } = this.tokens[opened];
    const isVoid = VOID_ELEMENTS.has(name) || (tagEnd - slashAt === 2 && (inSvg || !RAW_TEXT_ELEMENTS.has(name)));
    const depth = this.open.length + this.blocks.length;
    const ending = isVoid ? Ending.Void : Ending.Unclosed;
    const element = {
      name,
      display,
      styling,
      parent,
      inSvg,
      depth,
      start,
      opened,
      end: isVoid ? opened + 1 : -1,
      ending,
      holdsText: false,
    };
    if (parent && !TABLE_PARTS.has(name) && display !== Display.Unseen) parent.holdsText = true;
    this.elements.push(element);
    if (isVoid) return;
    if (this.open.length >= MOST_DEPTH) throw new SourceError(`elements nest more than ${MOST_DEPTH} deep`, offset);
    this.open.push(element);
  }

  private endElement(index: number): void {
    const { name } = this.tokens[index];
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
      if (count === 1 && !tag.continues && branch.block.exhaustive && branch.block.flow === Flow.Choice)
        this.reopenShared(leftOpen, index);
    }
    if (tag.continues) {
      const current = this.endBranch(index);
      current.branch = current.branch.next = this.startBranch(tag.continues, index, false);
    }
    for (const block of tag.opens) {
      if (block.flow === Flow.Slot) this.noteText(token);
      this.blocks.push({ branch: this.startBranch(block, index, true), floor: this.open.length, leftOpen: [] });
    }
  }

  private startBranch(block: Block, opened: number, isFirst: boolean): Branch {
    const branch = { block, opened, end: opened, next: undefined, isFirst };
    this.branches.push(branch);
    return branch;
  }

  private endBranch(index: number): OpenBlock {
    const current = this.blocks[this.blocks.length - 1];
    current.branch.end = index;
    current.leftOpen.push(this.open.slice(current.floor));
    this.unwind(current.floor, index);
    return current;
  }

  /** Where every branch opens the same elements, they are open after the block. */
  private reopenShared(leftOpen: readonly Element[][], index: number): void {
    const first = leftOpen[0];
    const agree = (others: Element[]): boolean =>
      others.length === first.length &&
      others.every((other, at) => other.name === first[at].name && other.display === first[at].display);
    if (first.length === 0 || !leftOpen.every(agree)) return;
    for (const element of leftOpen.flat()) element.ending = Ending.Unclosed;
    for (const model of first) {
      const element = { ...model, parent: this.top, start: index, opened: index, end: -1, ending: Ending.Unclosed };
      this.elements.push(element);
      this.open.push(element);
    }
  }
}

export const nest = (tokens: readonly Token[]): Nesting => new Nester(tokens);
