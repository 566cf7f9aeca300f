import { type Gap, stripLineEnds, type Tag, type Trimming } from "@dotfmt/markup";
import { isCodeLine, isContinuation } from "./lexer.ts";

/** A `%` or `%#` line is dropped whole, and `=%>` drops the whitespace on both sides within its line. */
const dropsSpace = (tag: Tag | undefined): boolean => tag !== undefined && (isCodeLine(tag) ? tag.name === "" || tag.name === "#" : tag.closer === "=%>");

function reach({ text, before, after, atStart, atEnd }: Gap): number {
  let read = text;
  // Empty lines at the end are ignored, and the last line always gets a line break.
  if (atEnd && !(atStart && /^\n*$/.test(text))) {
    while (read.endsWith("\n")) read = read.slice(0, -1);
    read += "\n";
  }
  const strips = dropsSpace(after) && !after?.code.includes("\n");
  return stripLineEnds(read, dropsSpace(before) || isContinuation(before), strips) === "" ? 0 : 1;
}

export const TRIMMING: Trimming = {
  settings: 1,
  reach,
  forbidsBreak: (before, after) => before === "\\" || after === "%",
};
