import type { Node } from "@dotfmt/plugin";
import { replaceSpans } from "@dotfmt/text";
import type { Tag } from "./find-tags.ts";

const isBlank = (line: string): boolean => /^[ \t>]*$/.test(line);

/** What stands before a list item's text, but for the kind of its bullet. */
const marginOf = (line: string): string => /^[ \t>]*\d*/.exec(line)?.[0] ?? "";

/**
 * Each tag's text. One that stands at the edge of its line may print whole blocks, or choose between them, so
 * its indentation and the blank lines beside it count too.
 */
export function tagNodes(text: string, tags: readonly Tag[]): Node[] {
  const lines = replaceSpans(text, tags, () => "\0")
    .trimEnd()
    .split("\n");
  const places = lines.flatMap((line, index) => {
    const pieces = line.split("\0");
    const isAlone = pieces.every(isBlank);
    const above = index === 0 || isBlank(lines[index - 1]) ? "a gap" : "text";
    const next = lines[index + 1] ?? "";
    const below = isBlank(next) ? "a gap" : `text at "${marginOf(next)}"`;
    return pieces.slice(1).map((after, at) => ({
      isAlone,
      first: at === 0 && isBlank(pieces[0]) ? ` at "${pieces[0]}" below ${above}` : "",
      last:
        at === pieces.length - 2 && after.trim() === ""
          ? ` above ${below}${pieces[at].endsWith("  ") ? " after a break" : ""}`
          : "",
    }));
  });
  return tags.map(({ start, end, kind }, index) => {
    const { isAlone, first, last } = places[index];
    const type = isAlone || kind === "statement" || kind === "pair" ? `tag${first}${last}` : "tag";
    return { type, value: text.slice(start, end), offset: start };
  });
}
