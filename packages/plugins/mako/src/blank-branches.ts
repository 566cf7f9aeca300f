import { cutTag, skipSpace } from "@dotfmt/markup";
import type { MakoTag } from "./lexer.ts";

const startsBranch = ({ data, steps }: MakoTag): boolean => data === "line" && !steps?.some((step) => "closes" in step);
const endsBranch = ({ data, steps }: MakoTag): boolean => data === "line" && !steps?.some((step) => "opens" in step);

const BREAK_BEFORE_BLANK = /\r?\n(?=[ \t\r]*\n)/y;

/** The line break before the first blank line of the branch that `tags[first]` starts, if it has only those and comments. */
function breakToKeep(source: string, tags: readonly MakoTag[], first: number): MakoTag | undefined {
  let kept: MakoTag | undefined;
  for (let index = first; index + 1 < tags.length; index++) {
    const { end } = tags[index];
    const next = tags[index + 1];
    if (skipSpace(source, end) !== next.start) return undefined;
    BREAK_BEFORE_BLANK.lastIndex = end;
    if (!kept && BREAK_BEFORE_BLANK.test(source)) {
      const after = BREAK_BEFORE_BLANK.lastIndex;
      kept = cutTag(source, end, after, after, after);
    }
    if (next.data !== "line comment") return endsBranch(next) ? kept : undefined;
  }
  return undefined;
}

/**
 * Older Makos write Python that does not compile for some branches that print nothing. So a blank line that is all that
 * a branch prints has to stay, and becomes a tag to that end.
 */
export function keepBlankBranches(source: string, tags: MakoTag[]): MakoTag[] {
  const breaks: MakoTag[] = [];
  for (let index = 0; index < tags.length; index++) {
    const kept = startsBranch(tags[index]) ? breakToKeep(source, tags, index) : undefined;
    if (!kept) continue;
    kept.data = "escape";
    kept.role = "silent";
    kept.isLiteral = kept.holdsLine = true;
    breaks.push(kept);
  }
  return breaks.length === 0 ? tags : [...tags, ...breaks].sort((a, b) => a.start - b.start);
}
