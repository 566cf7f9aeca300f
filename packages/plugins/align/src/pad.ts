import { graphemeCount, type Layout } from "@dotfmt/plugin";
import type { Cell, Column } from "./columns.ts";

interface Measured {
  readonly cell: Cell;
  /** The width of the line before the cell's gap, and from the cell on. */
  readonly left: number;
  readonly right: number;
}

/** Undefined where a literal of several lines stands before the cell, or the line is too long as it is. */
function measure(cell: Cell, { lineLength, indentWidth }: Layout): Measured | undefined {
  const widthOf = (text: string): number => graphemeCount(text.replaceAll("\t", " ".repeat(indentWidth)));
  let left = 0;
  let total = 0;
  let trailing = cell.line.ending.replace(/\r?\n$/, "");
  for (const token of cell.line.tokens) {
    if (token === cell.token) left = total;
    const newline = token.text.indexOf("\n");
    total += widthOf(token.gap + (newline === -1 ? token.text : token.text.slice(0, newline)));
    if (newline !== -1) trailing = "";
    if (newline !== -1 || total > lineLength) break;
  }
  total += widthOf(trailing);
  return left === 0 || total > lineLength ? undefined : { cell, left, right: total - left - 1 };
}

/** Where a cell would push a line past the limit, the column starts anew with it. */
function padColumn(column: Column, layout: Layout): void {
  let members: Measured[] = [];
  let left = 0;
  let right = 0;
  const finish = (): void => {
    for (const member of members) member.cell.token.gap = " ".repeat(left - member.left + 1);
    members = [];
    left = right = 0;
  };
  for (const cell of column) {
    const measured = measure(cell, layout);
    if (!measured) continue;
    if (Math.max(left, measured.left) + 1 + Math.max(right, measured.right) > layout.lineLength) finish();
    members.push(measured);
    left = Math.max(left, measured.left);
    right = Math.max(right, measured.right);
  }
  finish();
}

export function padColumns(columns: readonly Column[], layout: Layout): void {
  // With the old padding gone first, the result does not depend on it.
  for (const { token } of columns.flat()) token.gap = " ";
  for (const column of columns) padColumn(column, layout);
}
