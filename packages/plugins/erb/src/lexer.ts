import { cutTag, type DraftTag } from "@dotfmt/markup";
import type { Flow } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";
import { applyRuby } from "./ruby-blocks.ts";
import { scanRuby } from "./ruby-lexer.ts";

function indicatorAt(source: string, at: number): string {
  const char = source.charAt(at);
  if (char === "=") return source.startsWith("==", at) ? "==" : "=";
  return char === "-" || char === "#" || (char === "%" && !source.startsWith("%>", at)) ? char : "";
}

/** As Erubi does: a tag ends at the first `%>`, even in a string. */
function cutAtCloser(source: string, start: number, codeStart: number, searchFrom: number): DraftTag | undefined {
  const end = source.indexOf("%>", searchFrom);
  if (end === -1) return undefined;
  const isMarked = end > codeStart && (source[end - 1] === "-" || source[end - 1] === "=");
  return cutTag(source, start, codeStart, isMarked ? end - 1 : end, end + 2);
}

function readCode(source: string, typed: DraftTag, open: Flow[]): DraftTag {
  let tag = typed;
  let scan = scanRuby(tag.code);
  // `=begin` in one tag and `=end` in a later one comment out all between.
  const commentEnd = scan.endsIn === "block comment" ? source.indexOf("\n=end", tag.end) : -1;
  if (commentEnd !== -1) {
    tag = cutAtCloser(source, tag.start, tag.start + tag.opener.length, commentEnd) ?? tag;
    scan = scanRuby(tag.code);
  }
  if (scan.endsIn === "block comment") throw new SourceError("=begin is never closed by =end", tag.start);
  tag.isLiteral = scan.hasTallLiteral || scan.endsIn === "literal";
  // A comment runs on into the generated code, up to the next line break.
  tag.holdsLine = scan.endsIn === "comment";
  if (scan.hasCode && !tag.holdsLine) tag.sigil = "ruby";
  const prints = tag.opener.includes("=");
  applyRuby(source, open, tag, scan.tokens, prints);
  if (!scan.hasCode && !prints) tag.role = "comment";
  return tag;
}

export function findTags(source: string): DraftTag[] {
  const tags: DraftTag[] = [];
  const open: Flow[] = [];
  for (let start = source.indexOf("<%"); start !== -1; start = source.indexOf("<%", tags[tags.length - 1].end)) {
    const indicator = indicatorAt(source, start + 2);
    const codeStart = start + 2 + indicator.length;
    const tag = cutAtCloser(source, start, codeStart, codeStart);
    if (!tag && indicator === "%") break;
    if (!tag) throw new SourceError(`<%${indicator} is never closed by %>`, start);
    if (indicator === "#") tag.role = "comment";
    // `<%%` prints the whole tag as text.
    if (indicator === "%") tag.isLiteral = true;
    tags.push(indicator === "#" || indicator === "%" ? tag : readCode(source, tag, open));
  }
  return tags;
}
