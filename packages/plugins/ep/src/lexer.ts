import { Finder, NOWHERE, Role, Tag } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";

const INDICATOR = /==|[=#%]|/y;

/** A line that starts with `%`, which has no closing delimiter. */
export const isCodeLine = (tag: Tag): boolean => tag.opener[0] === "%";

/** A backslash at the end of a line, which drops the line break. */
export const isContinuation = (tag: Tag | undefined): boolean => tag?.opener === "\\";

function indicatorAt(source: string, offset: number): string {
  INDICATOR.lastIndex = offset;
  return INDICATOR.exec(source)?.[0] ?? "";
}

function readCodeLine(source: string, start: number, lineEnd: number): Tag {
  const indicator = indicatorAt(source, start + 1);
  // `%%` only stands for a percent sign; the rest of its line is text.
  const end = indicator === "%" ? start + 2 : lineEnd;
  const tag = Tag.cut(source, start, start + 1 + indicator.length, end, end);
  tag.name = indicator;
  tag.holdsLine = true;
  return tag;
}

function readTag(source: string, start: number, finder: Finder): Tag {
  const indicator = indicatorAt(source, start + 2);
  const codeStart = start + 2 + indicator.length;
  // `<%%` likewise stands for `<%`, and no more.
  const end = indicator === "%" ? codeStart : finder.next("%>", codeStart);
  if (end === NOWHERE) throw new SourceError(`<%${indicator} is never closed by %>`, start);
  const tag =
    indicator === "%"
      ? Tag.cut(source, start, end, end, end)
      : Tag.cut(source, start, codeStart, end > codeStart && source[end - 1] === "=" ? end - 1 : end, end + 2);
  tag.name = indicator;
  return tag;
}

/** Finds the tags line by line, as Mojo::Template does. Each is named by its indicator, such as `=`. */
export function lexTags(source: string): Tag[] {
  const finder = new Finder(source);
  const tags: Tag[] = [];
  for (let at = 0; at < source.length;) {
    let lineEnd = Math.min(finder.next("\n", at), source.length);
    if (source[lineEnd - 1] === "\r") lineEnd--;
    let first = at;
    while (source[first] === " " || source[first] === "\t") first++;
    const startsCode = source[first] === "%" && (at === 0 || source[at - 1] === "\n");
    const tagStart = finder.next("<%", at);
    if (startsCode || tagStart < lineEnd) {
      const tag = startsCode ? readCodeLine(source, first, lineEnd) : readTag(source, tagStart, finder);
      if (tag.name === "#") tag.role = Role.Comment;
      tags.push(tag);
      at = tag.end;
      continue;
    }
    if (lineEnd > at && source[lineEnd - 1] === "\\" && source[lineEnd - 2] !== "\\" && source[lineEnd] !== "\r") {
      const tag = Tag.cut(source, lineEnd - 1, lineEnd, lineEnd, lineEnd);
      tag.role = Role.Silent;
      tag.holdsLine = true;
      tags.push(tag);
    }
    at = finder.next("\n", at) + 1;
  }
  return tags;
}
