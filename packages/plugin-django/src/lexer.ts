import { Finder, firstWord, Role, Tag, trimSpace } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";

/** As Django does: a tag ends at its first closing delimiter, even in a string, and never spans lines. */
function findTags(source: string): Tag[] {
  const finder = new Finder(source);
  const tags: Tag[] = [];
  let endOfVerbatim: string | undefined;
  let lineEnd = -1;
  for (let start = source.indexOf("{"); start !== -1; start = source.indexOf("{", start + 1)) {
    const mark = source[start + 1];
    if (mark !== "{" && mark !== "%" && mark !== "#") continue;
    const closer = mark === "{" ? "}}" : mark === "%" ? "%}" : "#}";
    const codeEnd = finder.next(closer, start + 2);
    if (lineEnd < start) lineEnd = finder.next("\n", start);
    if (codeEnd >= lineEnd) continue;
    const tag = new Tag(
      start,
      codeEnd + 2,
      mark === "{" ? "{{" : mark === "%" ? "{%" : "{#",
      source.slice(start + 2, codeEnd),
      closer,
    );
    start = codeEnd + 1;
    if (endOfVerbatim !== undefined && (closer !== "%}" || trimSpace(tag.code) !== endOfVerbatim)) continue;
    if (closer === "%}") tag.name = firstWord(tag.code);
    if (closer === "#}") tag.role = Role.Comment;
    endOfVerbatim = tag.name === "verbatim" ? `end${trimSpace(tag.code)}` : undefined;
    tags.push(tag);
  }
  return tags;
}

/** The tags of a template. A comment block is one tag, whose delimiters are its first and last tags. */
export function lexTags(source: string): Tag[] {
  const found = findTags(source);
  if (!source.includes("comment")) return found;
  const tags: Tag[] = [];
  for (let index = 0; index < found.length; index++) {
    const first = found[index];
    if (first.name !== "comment") {
      tags.push(first);
      continue;
    }
    while (index < found.length && (found[index].name === "" || trimSpace(found[index].code) !== "endcomment")) index++;
    if (index === found.length) throw new SourceError("{% comment %} is never closed", first.start);
    const comment = Tag.cut(source, first.start, first.end, found[index].start, found[index].end);
    comment.role = Role.Comment;
    comment.isLiteral = true;
    tags.push(comment);
  }
  return tags;
}
