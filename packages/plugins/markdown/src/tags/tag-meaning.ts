import type { Node } from "@dotfmt/plugin";
import { replaceTags, type Tag } from "./find-tags.ts";

const TRIM = "\0";
const isBlank = (line: string): boolean => /^[ \t>]*$/.test(line);

function render(text: string, tags: readonly Tag[], printsNothing: (tag: Tag) => boolean): string {
  const rendered = replaceTags(text, tags, (typed, tag) => {
    const [before, after] = [/^\{.[-~]/, /[-~].\}$/].map((trims) => (trims.test(typed) ? TRIM : ""));
    return before + (printsNothing(tag) ? "" : "tag") + after;
  });
  const parts = rendered.split(TRIM);
  return parts
    .map((part, index) => (index > 0 ? part.trimStart() : part))
    .map((part, index) => (index < parts.length - 1 ? part.trimEnd() : part))
    .join("");
}

/**
 * The pages that Markdown may get once the tags have run. In the first, statements print nothing and other tags a
 * word. In the second, neither does a pair of tags, as `capture` and `set` do not.
 */
export function renderTags(text: string, tags: readonly Tag[]): string[] {
  const pages = [render(text, tags, ({ kind }) => kind === "statement")];
  if (tags.some(({ kind }) => kind === "pair"))
    pages.push(render(text, tags, ({ kind }) => kind === "statement" || kind === "pair"));
  return pages;
}

/** What stands before a list item's text, but for the kind of its bullet. */
const marginOf = (line: string): string => /^[ \t>]*\d*/.exec(line)?.[0] ?? "";

/**
 * Each tag's text. One that stands at the edge of its line may print whole blocks, or choose between them, so
 * its indentation and the blank lines beside it count too.
 */
export function tagNodes(text: string, tags: readonly Tag[]): Node[] {
  const lines = replaceTags(text, tags, () => "\0")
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
      last: at === pieces.length - 2 && after.trim() === "" ? ` above ${below}` : "",
    }));
  });
  return tags.map(({ start, end, kind }, index) => {
    const { isAlone, first, last } = places[index];
    const type = isAlone || kind === "statement" || kind === "pair" ? `tag${first}${last}` : "tag";
    return { type, value: text.slice(start, end), offset: start };
  });
}
