import { cutTag, type DraftTag, Finder, NOWHERE } from "@dotfmt/markup";
import type { TagText } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";

/** It goes on with a statement of earlier tags, so that its spacing is the author's alignment. */
export type Note = "continues a statement";
export type EpTag = DraftTag<Note>;

const INDICATOR = /==|[=#%]|/y;

/** A line that starts with `%`, which has no closing delimiter. */
export const isCodeLine = (tag: TagText): boolean => tag.opener[0] === "%";

/** A backslash at the end of a line, which drops the line break. */
export const isContinuation = (tag: TagText | undefined): boolean => tag?.opener === "\\";

function indicatorAt(source: string, offset: number): string {
  INDICATOR.lastIndex = offset;
  return INDICATOR.exec(source)?.[0] ?? "";
}

function readCodeLine(source: string, start: number, lineEnd: number): EpTag {
  const indicator = indicatorAt(source, start + 1);
  // `%%` only stands for a percent sign; the rest of its line is text.
  const end = indicator === "%" ? start + 2 : lineEnd;
  const tag: EpTag = cutTag(source, start, start + 1 + indicator.length, end, end);
  tag.name = indicator;
  tag.holdsLine = true;
  return tag;
}

function readTag(source: string, start: number, finder: Finder): EpTag {
  const indicator = indicatorAt(source, start + 2);
  const codeStart = start + 2 + indicator.length;
  // `<%%` likewise stands for `<%`, and no more.
  const end = indicator === "%" ? codeStart : finder.next("%>", codeStart);
  if (end === NOWHERE) throw new SourceError(`<%${indicator} is never closed by %>`, start);
  const tag: EpTag =
    indicator === "%"
      ? cutTag(source, start, end, end, end)
      : cutTag(source, start, codeStart, end > codeStart && source[end - 1] === "=" ? end - 1 : end, end + 2);
  tag.name = indicator;
  return tag;
}

/** Finds the tags line by line, as Mojo::Template does. Each is named by its indicator, such as `=`. */
export function findTags(source: string): EpTag[] {
  const finder = new Finder(source);
  const tags: EpTag[] = [];
  for (let at = 0; at < source.length;) {
    let lineEnd = Math.min(finder.next("\n", at), source.length);
    if (source[lineEnd - 1] === "\r") lineEnd--;
    let first = at;
    while (source[first] === " " || source[first] === "\t") first++;
    const startsCode = source[first] === "%" && (at === 0 || source[at - 1] === "\n");
    const tagStart = finder.next("<%", at);
    if (startsCode || tagStart < lineEnd) {
      const tag = startsCode ? readCodeLine(source, first, lineEnd) : readTag(source, tagStart, finder);
      if (tag.name === "#") tag.role = "comment";
      tags.push(tag);
      at = tag.end;
      continue;
    }
    if (lineEnd > at && source[lineEnd - 1] === "\\" && source[lineEnd - 2] !== "\\" && source[lineEnd] !== "\r") {
      const tag: EpTag = cutTag(source, lineEnd - 1, lineEnd, lineEnd, lineEnd);
      tag.role = "silent";
      tag.holdsLine = true;
      tags.push(tag);
    }
    at = finder.next("\n", at) + 1;
  }
  return tags;
}
