import { collapseLines, concat, type Doc, group, hardLine } from "@dotfmt/plugin";
import { type Expr, isUnary, NO_LINE } from "../syntax/ast.ts";
import { SOFT_BREAK } from "./pieces.ts";
import type { Printer } from "./printer.ts";

/** Items that comments can go between: statements, arguments, or the operands of a pipeline. */
export interface Sequence {
  readonly items: readonly Expr[];
  /** Comments up to this line belong to something further out. */
  readonly afterLine: number;
  /** Comments after the last item and above this line belong here. */
  readonly beforeLine: number;
  readonly role: Role;
}

export const enum Role {
  Items,
  /** The first item shares its line with what precedes it, so no comment can go above it. */
  BareItems,
  Statements,
}

export interface Lines {
  /** One for each item and each run of comments, to be joined by line breaks. */
  readonly docs: readonly Doc[];
  readonly hasComments: boolean;
}

const ONE_BLANK_LINE = collapseLines(2);

function spaced(doc: Doc, softBefore: boolean, after: Doc | undefined): Doc {
  if (after === SOFT_BREAK)
    return group(concat(softBefore ? [SOFT_BREAK, doc, ONE_BLANK_LINE, after] : [doc, ONE_BLANK_LINE, after]));
  const grouped = group(softBefore ? concat([SOFT_BREAK, doc]) : doc);
  return after === undefined ? grouped : concat([grouped, after]);
}

/**
 * Collects documents with the gap after each: a hard line for a blank line, or a soft break for one that appears
 * only where the document on either side takes several lines.
 */
class Spacer {
  readonly docs: Doc[] = [];
  readonly gaps: (Doc | undefined)[] = [];
  hasComments = false;

  add(doc: Doc, gap: Doc | undefined): void {
    this.docs.push(doc);
    this.gaps.push(gap);
  }

  addCommentsAbove(printer: Printer, line: number): void {
    for (let remark; (remark = printer.comments.takeWithin(0, line - 1));) {
      if (remark.blankBefore && this.gaps.length > 0) this.gaps[this.gaps.length - 1] = hardLine;
      this.add(remark.doc, remark.blankAfter ? hardLine : undefined);
      this.hasComments = true;
    }
  }

  /** Comments that found no place inside an item go above it. */
  addCommentsWithin(printer: Printer, item: Expr): void {
    for (let remark; (remark = printer.comments.takeWithin(item.firstLine, item.lastLine));) {
      this.add(remark.doc, undefined);
      this.hasComments = true;
    }
  }

  finish(): Lines {
    const { docs, gaps } = this;
    for (let index = 0; index < docs.length; index++) {
      const softBefore = index > 0 && gaps[index - 1] === SOFT_BREAK;
      const after = index < docs.length - 1 ? gaps[index] : undefined;
      docs[index] = spaced(docs[index], softBefore, after);
    }
    return this;
  }
}

function gapAfterStatement(printer: Printer, statement: Expr): Doc | undefined {
  if (statement.blankAfter && printer.comments.nextLine !== statement.lastLine + 1) return hardLine;
  return isUnary(statement, "@") ? undefined : SOFT_BREAK;
}

/** Prints each item, with the comments that belong between them. */
export function printSequence(
  printer: Printer,
  sequence: Sequence,
  printItem: (item: Expr, index: number) => Doc,
): Lines {
  const { items, role } = sequence;
  const spacer = new Spacer();
  let index = 0;
  if (role === Role.BareItems && items.length > 0) spacer.add(printItem(items[0], index++), undefined);

  const outer = printer.comments.setAside(sequence.afterLine);
  for (; index < items.length; index++) {
    const item = items[index];
    if (item.firstLine !== NO_LINE) spacer.addCommentsAbove(printer, item.firstLine);
    const doc = printItem(item, index);
    spacer.addCommentsWithin(printer, item);
    spacer.add(doc, role === Role.Statements ? gapAfterStatement(printer, item) : undefined);
  }
  spacer.addCommentsAbove(printer, sequence.beforeLine);
  printer.comments.restore(outer);
  return spacer.finish();
}
