import { Role, Tag, trimSpace } from "@dotfmt/markup";
import type { Span } from "@dotfmt/markup/components";
import { SourceError } from "@dotfmt/plugin";

const OPENER = /<%(?:!--|[#=|/])?/y;

/** EEx cuts out its tags before anything else is read: each ends at the first closer, even in a string. */
export function findTags(source: string): Tag[] {
  const tags: Tag[] = [];
  for (let start = source.indexOf("<%"); start !== -1;) {
    let end = start + "<%%".length;
    if (source[start + 2] !== "%") {
      OPENER.lastIndex = start;
      const opener = OPENER.exec(source)?.[0] ?? "<%";
      const closer = opener === "<%!--" ? "--%>" : "%>";
      const close = source.indexOf(closer, start + opener.length);
      if (close === -1) throw new SourceError(`this ${opener} has no closing ${closer}`, start);
      end = close + closer.length;
      const tag = new Tag(start, end, opener, source.slice(start + opener.length, close), closer);
      if (opener === "<%!--" || opener === "<%#") tag.role = Role.Comment;
      tags.push(tag);
    }
    start = source.indexOf("<%", end);
  }
  return tags;
}

export const spellTag = (opener: string, code: string): string => `${opener} ${trimSpace(code)} %>`;

/** The text of a span, with one space inside the delimiters of its tags. */
export function respellTags(source: string, span: Span, tags: readonly Tag[]): string {
  let text = "";
  let copied = span.start;
  for (const tag of tags) {
    if (tag.role === Role.Comment) continue;
    text += source.slice(copied, tag.start) + spellTag(tag.opener, tag.code);
    copied = tag.end;
  }
  return text + source.slice(copied, span.end);
}
