import { cutTag, type DraftTag, holdEscapedTags } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";
import { ScriptFollower } from "./script-blocks.ts";
import { scanScript } from "./script-scan.ts";

const DELIMITER = /<%[%=\-_#]?|[%\-_]?%>/g;

function nextDelimiter(source: string, from: number): RegExpExecArray | null {
  DELIMITER.lastIndex = from;
  return DELIMITER.exec(source);
}

/** As EJS does: the very next delimiter must close the tag, even in a string. */
function cutAtCloser(source: string, start: number, opener: string, from: number): DraftTag {
  const closer = nextDelimiter(source, from);
  if (!closer || closer[0][0] === "<" || closer[0] === "%%>")
    throw new SourceError(`${opener} is never closed by %>`, start);
  return cutTag(source, start, start + opener.length, closer.index, closer.index + closer[0].length);
}

function readTag(source: string, start: number, opener: string, follower: ScriptFollower): DraftTag {
  let tag = cutAtCloser(source, start, opener, start + opener.length);
  if (opener === "<%#") {
    tag.role = "comment";
    return tag;
  }
  const scan = scanScript(tag.code);
  if (scan.endsIn !== "block comment") return follower.describe(tag, scan);
  // `/*` in one tag and `*/` in a later one comment out all between.
  const commentEnd = source.indexOf("*/", tag.end);
  if (commentEnd === -1) throw new SourceError("/* is never closed by */", start);
  tag = cutAtCloser(source, start, opener, commentEnd);
  return follower.describe(tag, { ...scanScript(tag.code), hasTallLiteral: true });
}

/** `<%%` and `%%>` print a delimiter, and a closer outside any tag prints nothing but still trims. */
function loneDelimiter(source: string, start: number, text: string): DraftTag {
  const end = start + text.length;
  const middle = text === "<%%" ? end : start;
  const tag = cutTag(source, start, middle, middle, end);
  tag.isLiteral = true;
  return tag;
}

export function findTags(source: string): DraftTag[] {
  const tags: DraftTag[] = [];
  const follower = new ScriptFollower();
  for (let match = nextDelimiter(source, 0); match; match = nextDelimiter(source, tags[tags.length - 1].end)) {
    const [text] = match;
    const opensTag = text[0] === "<" && text !== "<%%";
    tags.push(opensTag ? readTag(source, match.index, text, follower) : loneDelimiter(source, match.index, text));
  }
  follower.markCalls(tags);
  holdEscapedTags(source, tags);
  return tags;
}
