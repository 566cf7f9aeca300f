import { cutTag, type DraftTag, holdEscapedTags } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";
import { ElixirFollower } from "./elixir-blocks.ts";

const OPENER = /<%(?:!--|[%#=|/])?/g;

/** As EEx does: a tag ends at its first closer, even in a string. */
export function findTags(source: string): DraftTag[] {
  const tags: DraftTag[] = [];
  const follower = new ElixirFollower();
  OPENER.lastIndex = 0;
  for (let match = OPENER.exec(source); match; match = OPENER.exec(source)) {
    const [opener] = match;
    const codeStart = OPENER.lastIndex;
    const closer = opener === "<%%" ? "" : opener === "<%!--" ? "--%>" : "%>";
    const codeEnd = source.indexOf(closer, codeStart);
    if (codeEnd === -1) throw new SourceError(`${opener} is never closed by ${closer}`, match.index);
    const tag = cutTag(source, match.index, codeStart, codeEnd, codeEnd + closer.length);
    if (opener === "<%%") tag.isLiteral = true;
    else if (opener === "<%#" || opener === "<%!--") tag.role = "comment";
    else follower.describe(tag);
    tags.push(tag);
    OPENER.lastIndex = tag.end;
  }
  holdEscapedTags(source, tags);
  return tags;
}
