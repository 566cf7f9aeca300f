import type { DraftTag } from "./draft-tag.ts";
import { Finder, NOWHERE } from "./finder.ts";
import type { Tag } from "./kit/tags.ts";
import { padCode } from "./spelling.ts";
import { indentationOf, trimSpace } from "./whitespace.ts";

// What EEx and EJS share.

/** `<%%` prints `<%`, which starts a tag for whoever reads the output. That tag stays as typed, up to its `%>`. */
export function holdEscapedTags(source: string, tags: readonly DraftTag[]): void {
  const finder = new Finder(source);
  let escape: DraftTag | undefined;
  for (const [index, tag] of tags.entries()) {
    if (tag.opener === "<%%") escape ??= tag;
    if (!escape) continue;
    // A closer that stands alone may be a tag to the engine.
    const closer = tag.opener === "" ? tag.end - 2 : finder.next("%>", tag.end);
    if (closer === NOWHERE || closer >= (tags.at(index + 1)?.start ?? source.length)) continue;
    escape.holdsUntil = closer;
    escape = undefined;
  }
}

/** Another plugin's lines of code come set off from the delimiters. This puts the first and the last beside them. */
export function spellHugging({ opener, closer }: Tag, code: string): string {
  const lines = code.split("\n");
  if (lines.length < 3) return padCode(opener, code, closer, " ");
  const level = indentationOf(lines[1]).length - lines[lines.length - 1].length;
  return `${opener} ${trimSpace(lines.map((line) => line.slice(level)).join("\n"))} ${closer}`;
}
