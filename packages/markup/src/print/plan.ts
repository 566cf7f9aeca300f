import type { Context } from "@dotfmt/plugin";
import { Flow, Role } from "../dialect.ts";
import { listOfLength } from "../lists.ts";
import type { MarkupOptions } from "../options.ts";
import type { Document } from "../parse/document.ts";
import { Display } from "../parse/elements.ts";
import { type Branch, type Element, Ending } from "../parse/nesting.ts";
import { isComment, isMarkup, Kind, type Token } from "../parse/token.ts";
import { Extents, takesOwnLine } from "./extents.ts";
import { type Frame, Wish, Within } from "./frame.ts";
import { breakShows, canBreak, canOpen } from "./gap-rules.ts";
import { Hold } from "./holds.ts";
import { cutLongLines, type LongLine } from "./long-lines.ts";
import { type BareLine, isSection, Margins } from "./margins.ts";
import type { Pieces } from "./pieces.ts";

/** The layout that the style asks for. For the gap before each token: */
export interface Plan {
  /** How many line breaks it gets; with none, it is its flat gap. */
  readonly lineFeeds: readonly number[];
  readonly flatGaps: readonly string[];
  /** The empty gaps that may get a line break, since whitespace stands beside them. */
  readonly opened: ReadonlySet<number>;
  /** The indentation of the line that it starts, or of the construct that the token belongs to. */
  readonly indents: readonly number[];
}

const MOST_BRACKETS = 20;
/** Real files need three at most. */
const MOST_DRAFTS = 12;

const lastLineOf = (text: string): string => text.slice(text.lastIndexOf("\n") + 1).trimStart();
const isProse = (token: Token): boolean =>
  token.kind === Kind.Text || (token.kind === Kind.Template && token.tags[0].role === Role.Prints);
const isUnseen = ({ display }: Element): boolean =>
  display === Display.Unseen || display === Display.Shape || display === Display.Label;

/** What stays the same from one draft of a plan to the next, and what the earlier drafts have found. */
interface Brief {
  readonly document: Document;
  readonly pieces: Pieces;
  readonly holds: readonly Hold[];
  readonly context: Context<MarkupOptions>;
  readonly extents: Extents;
  /** The tokens that start a line, since theirs was too long. */
  readonly cuts: Set<number>;
  readonly margins: Margins;
}

/**
 * Decides every line break in one pass. Line breaks are only ever added, but for those among attributes. Whatever
 * may break because of its width starts a line, so all around it spans lines already, and a second pass agrees.
 */
class Planner implements Plan {
  readonly lineFeeds: number[];
  readonly indents: number[];
  readonly flatGaps: readonly string[];
  readonly longLines: LongLine[] = [];
  readonly bareLines: BareLine[] = [];
  private readonly cuts: ReadonlySet<number>;
  readonly opened = new Set<number>();
  private readonly margins: Margins;
  private readonly document: Document;
  private readonly tokens: readonly Token[];
  private readonly holds: readonly Hold[];
  private readonly context: Context<MarkupOptions>;
  private readonly extents: Extents;
  private readonly pieces: Pieces;
  private readonly isIndentOnly: boolean;
  private top: Frame;
  private openElements = 0;
  private nextElement = 0;
  private nextBranch = 0;
  private lineIndent: number;
  private column: number;
  /** The first token that lies wholly on the current line, and its column. */
  private lineStart = 0;
  private startColumn: number;
  private isLineInElement = false;
  private wishAfter: Wish = Wish.None;

  constructor({ document, pieces, holds, context, extents, cuts, margins }: Brief) {
    this.cuts = cuts;
    this.margins = margins;
    this.document = document;
    this.tokens = document.tokens;
    this.lineFeeds = listOfLength(this.tokens.length);
    this.indents = listOfLength(this.tokens.length);
    this.pieces = pieces;
    this.isIndentOnly = context.options.mode === "indent";
    this.holds = holds;
    this.context = context;
    this.extents = extents;
    this.flatGaps = this.extents.flatGaps;
    const margin = context.options.initialIndent * context.indentWidth;
    this.lineIndent = this.column = this.startColumn = margin;
    const isTall =
      this.extents.hasLineBreak(0, this.tokens.length - 2) || this.extents.hasBlock(-1, this.tokens.length - 1);
    this.top = {
      within: Within.Root,
      parent: undefined,
      branch: undefined,
      opened: -1,
      end: -1,
      hasCloser: false,
      outer: margin,
      inner: margin,
      isBroken: false,
      isTall,
      after: Wish.None,
      brackets: 0,
    };
    for (let index = 0; index < this.tokens.length; index++) this.place(index);
  }

  private place(index: number): void {
    const token = this.tokens[index];
    let wish = this.wishAfter;
    let closed: Frame | undefined;
    let isAtEdge = this.top.opened === index - 1;
    this.wishAfter = Wish.None;
    while (this.top.end === index && this.top.parent) {
      const frame = this.top;
      if (frame.within === Within.Element) this.openElements--;
      this.top = this.top.parent;
      if (frame.hasCloser) closed = frame;
      if (frame.hasCloser ? frame.isBroken : frame.after === Wish.Firm) wish = Wish.Firm;
    }
    isAtEdge ||= closed !== undefined;
    // A wish for a line between siblings does not reach the edge of a parent that stays closed up.
    if (wish === Wish.Mild && isAtEdge) wish = Wish.None;
    if (!closed) wish = Math.max(wish, this.wishBefore(index, token, isAtEdge));

    const isAtMargin = this.margins.size > 0 && token.leadingTag?.opens.some((block) => this.margins.blocks.has(block));
    let indent = closed ? closed.outer : isAtMargin ? 0 : this.top.inner;
    const lineFeeds = this.countLineFeeds(index, token, wish, indent, isAtEdge, closed ?? this.top);
    this.lineFeeds[index] = lineFeeds;
    if (!closed && !(isAtMargin && lineFeeds > 0)) indent = this.top.inner + this.bracketIndent(index, token);
    if (lineFeeds > 0 || token.kind === Kind.EndOfFile) {
      this.endLine(index - 1, 0);
      this.lineIndent = indent;
      this.startLine(index, indent);
      if (
        token.mustHide !== 0 &&
        token.lineFeeds > 0 &&
        token.kind !== Kind.EndOfFile &&
        index > 0 &&
        this.holds[index] !== Hold.Everything
      )
        this.bareLines.push({ index, frame: closed ?? this.top });
    } else if (index > 0) {
      this.column += this.flatGaps[index].length;
    }
    // Whatever opens in mid-line hangs from that line, or from where its own line would start if that is further left.
    const outer = closed?.within === Within.Attributes ? closed.outer : Math.min(this.lineIndent, indent);
    this.indents[index] = lineFeeds > 0 ? indent : outer;

    if (closed) this.wishAfter = closed.after;
    if (token.kind === Kind.Doctype) this.wishAfter = Wish.Firm;
    this.openFrames(index, token, outer, closed);
    this.column += this.pieces.lengthAt(index);
    if (!this.pieces.isTall[index]) return;
    const text = this.pieces.textAt(index);
    this.endLine(index - 1, this.flatGaps[index].length + text.indexOf("\n"));
    this.startLine(index + 1, this.lineIndent + lastLineOf(text).length);
  }

  private startLine(first: number, column: number): void {
    this.lineStart = first;
    this.column = this.startColumn = column;
    this.isLineInElement = this.openElements > 0;
  }

  private endLine(last: number, rest: number): void {
    const { lineStart: first, startColumn: column } = this;
    if (last > first && column + this.extents.width(first, last) + rest > this.context.lineLength)
      this.longLines.push({ first, last, indent: this.lineIndent, column, rest, isInElement: this.isLineInElement });
  }

  /** Text in a block and outside every element is often a script or a style sheet, so its brackets indent it too. */
  private bracketIndent(index: number, token: Token): number {
    const { top, document } = this;
    if (token.inCode && this.pieces.placers.has(index)) return 0;
    if (top.within !== Within.Branch || (this.openElements > 0 && !token.inCode) || token.inTag || this.isIndentOnly)
      return 0;
    if (this.lineFeeds[index] > 0) {
      const previous = this.tokens[index - 1];
      if (previous.kind === Kind.Text && "{([".includes(document.source[previous.end - 1])) top.brackets++;
      if (token.kind === Kind.Text && "})]".includes(document.source[token.start]) && top.brackets > 0) top.brackets--;
    }
    return Math.min(top.brackets, MOST_BRACKETS) * this.context.indentWidth;
  }

  private wishBefore(index: number, token: Token, isAtEdge: boolean): Wish {
    const { top } = this;
    if (top.within === Within.Attributes) return top.isBroken && token.hasGap ? Wish.Firm : Wish.None;
    if (token.kind === Kind.Template) {
      if (token.lineFeeds > 0) return Wish.None;
      const branch = this.document.nesting.branches.at(this.nextBranch);
      if (token.tags[0].wantsBlankLine) return Wish.Firm;
      return branch?.opened === index && !isAtEdge && this.extents.hasBlock(index, lastOf(branch).end)
        ? Wish.Mild
        : Wish.None;
    }
    if (token.kind !== Kind.TagStart) return Wish.None;
    const element = this.document.nesting.elements[this.nextElement];
    if (takesOwnLine(element)) return Wish.Firm;
    return isUnseen(element) && top.isTall && !isAtEdge ? Wish.Mild : Wish.None;
  }

  private countLineFeeds(
    index: number,
    token: Token,
    wish: Wish,
    indent: number,
    isAtEdge: boolean,
    frame: Frame,
  ): number {
    const hold = this.holds[index];
    if (this.isIndentOnly || hold === Hold.Everything || index === 0) return token.lineFeeds;
    if (token.lineFeeds > 0) {
      if (token.inTag) return this.isSpread(frame) || hold !== Hold.None ? 1 : 0;
      if (token.leadingTag?.wantsBlankLine) return 2;
      return isAtEdge ? 1 : Math.min(token.lineFeeds, this.context.options.keepBlankLines + 1);
    }
    if (this.isCut(index)) return 1;
    if (wish === Wish.None || !this.canBreak(index, indent)) return 0;
    if (
      wish === Wish.Mild &&
      (isProse(token) || isProse(this.tokens[index - 1])) &&
      !(token.isFree && token.kind !== Kind.TagStart)
    )
      return 0;
    // A comment that ends a line is about that line. Among attributes that holds for an empty one, which is there to trim.
    const staysOnLine = isComment(token) && (!token.inTag || token.tags[0]?.code.trim() === "");
    if (staysOnLine && this.tokens[index + 1].lineFeeds > 0) return 0;
    return token.leadingTag?.wantsBlankLine ? 2 : 1;
  }

  private isSpread(frame: Frame): boolean {
    return frame.within !== Within.Attributes || frame.isBroken;
  }

  private isCut(index: number): boolean {
    return (this.cuts.size > 0 && this.cuts.has(index)) || (this.opened.size > 0 && this.opened.has(index));
  }

  private canBreak(index: number, indent: number): boolean {
    return canBreak(this.document, this.holds, index, indent);
  }

  private push(frame: Frame): void {
    this.top = frame;
    if (frame.within === Within.Element) this.openElements++;
    this.wishAfter = frame.isBroken && frame.within !== Within.Attributes ? Wish.Firm : Wish.None;
  }

  private startsLine(index: number): boolean {
    return index === 0 || this.lineFeeds[index] > 0;
  }

  private openFrames(index: number, token: Token, outer: number, closed: Frame | undefined): void {
    const { elements, branches } = this.document.nesting;
    if (token.kind === Kind.TagStart) return this.openStartTag(elements[this.nextElement], outer);
    while (this.nextElement < elements.length && elements[this.nextElement].opened === index) {
      this.openElement(elements[this.nextElement++], outer, closed?.within === Within.Attributes && closed.isBroken);
    }
    while (this.nextBranch < branches.length && branches[this.nextBranch].opened === index)
      this.openBranch(branches[this.nextBranch++], outer, closed);
  }

  private openStartTag({ start, opened }: Element, outer: number): void {
    const { extents, tokens, context } = this;
    const isHeld = this.holds[start + 1] !== Hold.None;
    let separators = 0;
    for (let index = start + 1; index < opened; index++) if (tokens[index].hasGap) separators++;
    // Measured as on a line of its own: a link in a long line of text is not torn open for the text's sake.
    const isBroken =
      extents.hasSpreadTag(start, start) ||
      (!isHeld && separators > 1 && outer + extents.width(start, opened) > context.lineLength);
    const aligns = isHeld && tokens[start + 1].lineFeeds === 0;
    const inner = aligns ? this.column + this.pieces.lengthAt(start) + 1 : outer + context.indentWidth;
    this.push({
      within: Within.Attributes,
      parent: this.top,
      branch: undefined,
      opened: start,
      end: opened,
      hasCloser: true,
      outer,
      inner,
      isBroken,
      isTall: isBroken,
      after: Wish.None,
      brackets: 0,
    });
  }

  private openElement(element: Element, outer: number, hasBrokenTag: boolean): void {
    const { extents, context } = this;
    const { start, opened, end, ending, display } = element;
    const after = display === Display.Block ? Wish.Firm : isUnseen(element) && this.top.isTall ? Wish.Mild : Wish.None;
    if (ending === Ending.Void) this.wishAfter = after;
    // As in djhtml, `indent` mode shows an element that is never closed by indenting what follows it.
    if (ending === Ending.Void || (ending === Ending.Unclosed && !this.isIndentOnly)) return;

    const hasCloser = ending === Ending.EndTag;
    const last = hasCloser ? end : end - 1;
    const inner = outer + context.indentWidth;
    const isTall = extents.hasLineBreak(opened, last) || extents.hasBlock(opened, last) || element.name === "head";
    const isWide =
      hasBrokenTag || extents.hasSpreadTag(start, last) || outer + extents.width(start, last) > context.lineLength;
    const wantsLines = end > opened + 1 && (isTall || (start !== opened && this.startsLine(start) && isWide));
    const isBroken =
      wantsLines &&
      (extents.hasBlock(opened, last) ||
        element.name === "head" ||
        (this.canBreak(opened + 1, inner) && (!hasCloser || this.canBreak(end, outer))));
    this.push({
      within: Within.Element,
      parent: this.top,
      branch: undefined,
      opened,
      end,
      hasCloser,
      outer,
      inner,
      isBroken,
      isTall: isTall || isBroken,
      after,
      brackets: 0,
    });
  }

  private openBranch(branch: Branch, outer: number, closed: Frame | undefined): void {
    const { opened, end } = branch;
    const inner = this.innerOf(branch, outer);
    const { isBroken, isTall, after } =
      opened !== branch.first && closed ? closed : this.shapeOfBlock(branch, outer, inner);
    this.push({
      within: Within.Branch,
      parent: this.top,
      branch,
      opened,
      end,
      hasCloser: true,
      outer,
      inner,
      isBroken,
      isTall,
      after,
      brackets: 0,
    });
  }

  private innerOf(branch: Branch, outer: number): number {
    const { context, margins } = this;
    if (margins.size > 0 && margins.bodies.has(branch)) return 0;
    const isFlat = !context.options.indentTopLevelBlocks && this.top.within === Within.Root && isSection(branch.block);
    return isFlat ? outer : outer + context.indentWidth;
  }

  /** Decided at a block's first branch, for all of them. */
  private shapeOfBlock(branch: Branch, outer: number, inner: number): Pick<Frame, "isBroken" | "isTall" | "after"> {
    const { opened } = branch;
    const last = lastOf(branch).end;
    const hasBlock = this.extents.hasBlock(opened, last);
    const sharesBrokenCloser = this.top.within === Within.Branch && this.top.end === last && this.top.isBroken;
    const isTall = hasBlock || sharesBrokenCloser || this.extents.hasLineBreak(opened, last);
    const isWide = this.startsLine(opened) && outer + this.extents.width(opened, last) > this.context.lineLength;
    const isBroken =
      hasBlock ||
      ((isTall || (isWide && !this.tokens[opened].inTag)) && this.breaksEveryEdge(branch, outer, inner, isTall)) ||
      (isWide && !isTall && this.opensEveryEdge(branch, outer, inner));
    return { isBroken, isTall: isTall || isBroken, after: hasBlock ? Wish.Mild : Wish.None };
  }

  /** A space beside text never becomes a line break here, since the block may end up in a script or a mail. */
  private breaksEveryEdge(first: Branch, outer: number, inner: number, isTall: boolean): boolean {
    const { tokens } = this;
    const isGood = (index: number, neighbour: number, indent: number): boolean =>
      this.canBreak(index, indent) &&
      (tokens[index].lineFeeds > 0 ||
        this.cuts.has(index) ||
        tokens[index].isFree ||
        (isTall && !isProse(tokens[neighbour])));
    for (let branch: Branch | undefined = first; branch; branch = branch.next) {
      const { opened, end } = branch;
      if (!isGood(opened + 1, opened + 1, inner) || !isGood(end, end - 1, outer) || (end === opened + 1 && !isTall))
        return false;
    }
    return true;
  }

  /** A choice between spaces, in an element or around one, takes more spaces inside it without a trace. */
  private opensEveryEdge(first: Branch, outer: number, inner: number): boolean {
    const { document, tokens, holds, top } = this;
    const isInElement = (this.openElements > 0 || tokens[first.opened].inTag) && outer > 0;
    if (first.block.flow !== Flow.Choice || (document.dialect.trimming && !isInElement)) return false;
    const isGood = (index: number, neighbour: number, indent: number): boolean =>
      (isInElement || isMarkup(tokens[neighbour])) && canOpen(document, holds, index, indent);
    for (let branch: Branch | undefined = first; branch; branch = branch.next) {
      const { opened, end } = branch;
      if (end === opened + 1 || !isGood(opened + 1, opened + 1, inner) || !isGood(end, end - 1, outer)) return false;
    }
    const next = lastOf(first).end + 1;
    const isSpaced =
      tokens[next].isFree || this.opened.has(next) || (tokens[next].hasGap && tokens[next].mustHide === 0);
    if (!isSpaced || !breakShows(document, next, top.end !== next ? top.inner : top.hasCloser ? top.outer : 0))
      return false;
    for (let branch: Branch | undefined = first; branch; branch = branch.next)
      this.opened.add(branch.opened + 1).add(branch.end);
    return true;
  }
}

function lastOf(branch: Branch): Branch {
  while (branch.next) branch = branch.next;
  return branch;
}

/**
 * Drafts a plan until one shows nothing new. What a draft finds goes into the next as if the author had typed it, and
 * so formatting the result again changes nothing.
 */
export function planLayout(
  document: Document,
  pieces: Pieces,
  holds: readonly Hold[],
  context: Context<MarkupOptions>,
): Plan {
  const extents = new Extents(document, pieces, holds, context.options);
  const brief = { document, pieces, holds, context, extents, cuts: new Set<number>(), margins: new Margins() };
  const { cuts, margins } = brief;
  for (let drafts = 1; ; drafts++) {
    const plan = new Planner(brief);
    if (drafts === MOST_DRAFTS) return plan;
    const known = margins.size;
    margins.note(document, plan.bareLines, plan.lineFeeds);
    // Lines that move to the margin may fit there.
    if (margins.size > known) continue;
    if (plan.longLines.length === 0 || context.options.mode === "indent") return plan;
    const added = new Set<number>();
    cutLongLines(document, extents, holds, context, plan.longLines, added);
    if (added.size === 0) return plan;
    extents.addBreaks(added);
    for (const index of added) cuts.add(index);
  }
}
