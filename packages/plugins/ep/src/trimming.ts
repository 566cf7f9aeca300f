import { Finder, isSpace, stripLineEnds } from "@dotfmt/markup";
import type { Gap, Tag, Trimming } from "@dotfmt/markup/kit";
import { type EpTag, isCodeLine, isContinuation } from "./lexer.ts";

/** A `%` or `%#` line is dropped whole, and `=%>` drops the whitespace on both sides within its line. */
const dropsSpace = (tag: Tag | undefined): boolean =>
  tag !== undefined && (isCodeLine(tag) ? tag.name === "" || tag.name === "#" : tag.closer === "=%>");

function printed({ text, before, after, atStart, atEnd }: Gap): string {
  let read = text;
  // Empty lines at the end are ignored, and the last line always gets a line break.
  if (atEnd) {
    while (read.endsWith("\n")) read = read.slice(0, -1);
    if (read !== "" || !atStart) read += "\n";
  }
  const strips = dropsSpace(after) && !after?.code.includes("\n") && after?.opener !== "<%#";
  return stripLineEnds(read, dropsSpace(before) || isContinuation(before), strips);
}

/**
 * `=%>` takes the first whitespace that starts a line, a tag's code or the text after a tag, however far on that is.
 * Where it is not right beside the mark, any change on the way could move the cut, into a `pre` at worst.
 */
export function holdLingeringTrims(source: string, tags: readonly EpTag[]): void {
  const finder = new Finder(source);
  for (let index = 0; index < tags.length; index++) {
    const first = tags[index];
    if (first.closer !== "=%>") continue;
    first.holdsLine = true;
    let at = first.end;
    for (let next = index + 1; at < source.length && !isSpace(source.charCodeAt(at));) {
      const tag = tags.at(next);
      const stops = [
        Math.min(finder.next("\n", at) + 1, source.length),
        ...(tag ? [tag.start + tag.opener.length, tag.end] : []),
      ];
      at = Math.min(...stops.filter((stop) => stop > at));
      if (!tag || at <= tag.start) continue;
      tag.isLiteral = tag.holdsLine = true;
      if (at === tag.end) index = next++;
    }
    if (at > first.end) first.holdsUntil = at;
  }
}

export const TRIMMING: Trimming = {
  settings: [printed],
  forbidsBreak: (before, after) => before === "\\" || after === "%",
};
