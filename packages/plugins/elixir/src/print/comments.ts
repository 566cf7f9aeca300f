import { type Comment, NO_LINE } from "../syntax/ast.ts";

/** Comments on consecutive lines of their own, which move as one. */
export interface Remark {
  readonly line: number;
  readonly texts: readonly string[];
  readonly blankBefore: boolean;
  readonly blankAfter: boolean;
}

/** Puts a space after the hashes. */
function spell(comment: string): string {
  let hashes = 1;
  while (comment[hashes] === "#") hashes++;
  const next = comment[hashes];
  return next === undefined || next === " " || next === "!"
    ? comment
    : `${comment.slice(0, hashes)} ${comment.slice(hashes)}`;
}

function gather(comments: readonly Comment[]): Remark[] {
  const remarks: Remark[] = [];
  for (let index = 0; index < comments.length; index++) {
    const first = comments[index];
    const followsCode = first.newlinesBefore === 0;
    const texts = [spell(first.text)];
    while (!followsCode && index + 1 < comments.length) {
      const next = comments[index + 1];
      if (next.line !== comments[index].line + 1 || next.newlinesBefore === 0) break;
      texts.push(spell(next.text));
      index++;
    }
    remarks.push({
      line: first.line,
      texts,
      blankBefore: followsCode || first.newlinesBefore > 1,
      blankAfter: comments[index].newlinesAfter > 1,
    });
  }
  return remarks;
}

export const NO_REMARKS: readonly Remark[] = [];

/** The comments that are still to be printed, in order. */
export class CommentQueue {
  /** The line of the next comment, or `NO_LINE`. */
  nextLine = NO_LINE;
  // The next one is last.
  private readonly pending: Remark[];

  constructor(comments: readonly Comment[]) {
    this.pending = gather(comments).reverse();
    this.update();
  }

  private update(): void {
    const { pending } = this;
    this.nextLine = pending.length === 0 ? NO_LINE : pending[pending.length - 1].line;
  }

  /** Takes the next comment if it starts above `line`. */
  takeAbove(line: number): Remark | undefined {
    if (this.nextLine >= line) return undefined;
    const remark = this.pending.pop();
    this.update();
    return remark;
  }

  /** Takes the comments up to a line out of sight, for whatever encloses the caller. `restore` brings them back. */
  setAside(line: number): readonly Remark[] {
    const { pending } = this;
    let kept = pending.length;
    while (kept > 0 && pending[kept - 1].line <= line) kept--;
    if (kept === pending.length) return NO_REMARKS;
    const remarks = pending.splice(kept);
    this.update();
    return remarks;
  }

  restore(remarks: readonly Remark[]): void {
    for (let index = 0; index < remarks.length; index++) this.pending.push(remarks[index]);
    this.update();
  }

  /** Whether a comment starts below the line `after` and above the line `before`. */
  hasBetween(after: number, before: number): boolean {
    if (this.nextLine >= before) return false;
    for (let index = this.pending.length - 1; index >= 0; index--) {
      const { line } = this.pending[index];
      if (line > after) return line < before;
    }
    return false;
  }
}
