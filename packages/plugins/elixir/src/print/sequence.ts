import { type Mark, Sign } from "@dotfmt/plugin/layout";
import { type Expr, Kind, NO_LINE } from "../syntax/ast.ts";
import { NO_REMARKS, type Remark } from "./comments.ts";
import { printFullyInGroup } from "./expression.ts";
import { Position, type Printer } from "./printer.ts";

export const enum Role {
  /** The caller puts each item in a group. */
  Items,
  /** As `Items`, but the first shares its line with what precedes it, so no comment can go above it. */
  BareItems,
  /** Each goes in a group with the gaps beside it: by `groupStatement`, or as a `shortcut`. */
  Statements,
}

/** What follows an entry, beside the separator. */
const enum Gap {
  None,
  /** A blank line only where the entry on either side takes several lines. */
  Soft,
  BlankLine,
}

function printWithGaps(printer: Printer, before: Gap, statement: Expr, after: Gap): void {
  const group = printer.mark(Sign.Group);
  if (before === Gap.Soft) printer.mark(Sign.SoftBreak);
  printFullyInGroup(printer, statement, Position.Statement, false);
  if (after === Gap.Soft) printer.mark(Sign.SoftGap);
  printer.endGroup(group);
}

/**
 * Items that comments can go between: statements, arguments, or the operands of a pipeline.
 * The caller prints each between `startItem` and `endItem`. Items and runs of comments are both entries.
 */
export class Sequence {
  count: number;
  hasComments: boolean;

  private readonly printer: Printer;
  private readonly role: Role;
  /** Comments up to this line belong to something further out. */
  private readonly afterLine: number;
  private readonly separator: Sign;
  private readonly before: Mark;
  private outerRemarks: readonly Remark[];
  private gap: Gap;
  /** The group of the latest entry, while it is open. */
  private group: Mark | undefined;
  /** The latest entry, if that is a shortcut, which holds its gaps itself. */
  private shortcut: Mark | undefined;
  /** Each separator links to the one before it. */
  private lastSeparator: Mark | undefined;
  /** Where the item starts, if comments may have to go above it once it is printed. */
  private passage: Mark | undefined;

  constructor(printer: Printer, role: Role, afterLine: number, separator: Sign) {
    this.count = 0;
    this.hasComments = false;
    this.printer = printer;
    this.role = role;
    this.afterLine = afterLine;
    this.separator = separator;
    this.before = printer.last;
    this.outerRemarks = NO_REMARKS;
    this.gap = Gap.None;
    this.group = undefined;
    this.shortcut = undefined;
    this.lastSeparator = undefined;
    this.passage = undefined;
  }

  startItem(item: Expr): void {
    const { nextLine } = this.printer.comments;
    if (nextLine > item.lastLine && nextLine > this.afterLine) this.startEntry();
    else this.startItemAmongComments(item);
  }

  /** Goes before the text of a statement. */
  groupStatement(): void {
    if (this.passage === undefined) this.startGroup();
  }

  /** Whether a statement is sure to follow the latest entry directly, as `addShortcut` needs. */
  get takesShortcut(): boolean {
    return this.passage === undefined;
  }

  /** Makes the text since `startItem` a shortcut for `statement`, and for the gaps beside it. */
  addShortcut(statement: Expr): void {
    const { printer, gap } = this;
    this.shortcut = printer.shortcut(({ size: gapAfter }) => printWithGaps(printer, gap, statement, gapAfter));
  }

  endItem(item: Expr): void {
    if (this.passage !== undefined) this.addCommentsWithin(item, this.passage);
    this.gap = Gap.None;
    if (this.role !== Role.Statements) return;
    if (item.blankAfter && this.printer.comments.nextLine !== item.lastLine + 1) this.gap = Gap.BlankLine;
    else if (item.kind !== Kind.Unary || item.text !== "@") this.gap = Gap.Soft;
  }

  /** Comments after the last item and above `beforeLine` belong here. */
  end(beforeLine: number): void {
    const { printer } = this;
    if (printer.comments.nextLine < beforeLine) this.addCommentsAbove(beforeLine);
    if (this.outerRemarks !== NO_REMARKS) printer.comments.restore(this.outerRemarks);
    if (this.group !== undefined) printer.endGroup(this.group);
  }

  /** As `end`. With comments or `isExpanded`, each entry gets a line; the result tells whether that is so. */
  endItems(beforeLine: number, isExpanded: boolean): boolean {
    this.end(beforeLine);
    if (!isExpanded && !this.hasComments) return false;
    for (let mark = this.lastSeparator; mark !== undefined; mark = mark.link)
      if (mark.sign !== Sign.BlankLine) mark.sign = Sign.HardLine;
    this.forceBreak();
    return true;
  }

  forceBreak(): void {
    this.printer.forceBreakAfter(this.before);
  }

  /** Ends the latest entry. `gap` stays the one before the new entry until that ends. */
  private startEntry(): void {
    if (this.count++ === 0) return;
    const { printer, gap, group, shortcut } = this;
    if (shortcut !== undefined) shortcut.size = gap;
    if (group !== undefined) {
      if (gap === Gap.Soft) printer.mark(Sign.SoftGap);
      printer.endGroup(group);
    }
    const separator = printer.mark(gap === Gap.BlankLine ? Sign.BlankLine : this.separator);
    separator.link = this.lastSeparator;
    this.lastSeparator = separator;
    this.group = this.shortcut = undefined;
  }

  private startGroup(): void {
    this.group = this.printer.mark(Sign.Group);
    if (this.gap === Gap.Soft) this.printer.mark(Sign.SoftBreak);
  }

  private startItemAmongComments(item: Expr): void {
    const { printer, role } = this;
    if (role === Role.BareItems && this.count === 0) return this.startEntry();
    this.addCommentsAbove(item.firstLine === NO_LINE ? 0 : item.firstLine);
    const holdsComment = printer.comments.nextLine <= item.lastLine;
    if (holdsComment && !printer.hasNoTextSince(printer.bareArgumentsStart)) this.passage = printer.startPassage();
    else this.startEntry();
  }

  private addCommentsAbove(line: number): void {
    const { comments } = this.printer;
    if (this.outerRemarks === NO_REMARKS) this.outerRemarks = comments.setAside(this.afterLine);
    for (let remark; (remark = comments.takeAbove(line));) {
      if (remark.blankBefore) this.gap = Gap.BlankLine;
      this.addRemark(remark);
      if (remark.blankAfter) this.gap = Gap.BlankLine;
    }
  }

  /** Comments that found no place inside an item go above it. */
  private addCommentsWithin(item: Expr, before: Mark): void {
    const { printer } = this;
    const passage = printer.endPassage(before);
    this.passage = undefined;
    for (let remark; (remark = printer.comments.takeAbove(item.lastLine + 1));) this.addRemark(remark);
    this.startEntry();
    if (this.role === Role.Statements) this.startGroup();
    printer.paste(passage);
  }

  private addRemark({ texts }: Remark): void {
    const { printer } = this;
    this.hasComments = true;
    this.startEntry();
    this.startGroup();
    this.gap = Gap.None;
    for (let index = 0; index < texts.length; index++) {
      if (index > 0) printer.mark(Sign.HardLine);
      printer.writeText(texts[index]);
    }
    printer.commentEnd = printer.mark(Sign.None);
  }
}
