import { cutTag, type DraftTag, ForeignSyntax, isSpace } from "@dotfmt/markup";
import { SourceError } from "@dotfmt/plugin";

/** A string, a character constant or a raw string. Only the last may span lines. */
export const LITERAL: RegExp = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`/;

const LITERAL_HERE = new RegExp(LITERAL.source, "y");
/** All that Go has a use for in an action, outside its literals. */
const PLAIN = /(?:[\w \t\r\n.$|(),=+\-\x80-\uffff]+|:=)*/y;

/** A dash trims only where whitespace parts it from the code: `{{-3}}` prints a number. */
const opensWithTrim = (source: string, start: number): boolean =>
  source[start + 2] === "-" && isSpace(source.charCodeAt(start + 3));

/** Go allows no space between a comment and its delimiters, but for the one that belongs to a trim mark. */
function readComment(source: string, start: number, codeStart: number): DraftTag {
  const codeEnd = source.indexOf("*/", codeStart);
  if (codeEnd === -1) throw new SourceError("this comment is never closed by */", start);
  const after = codeEnd + 2;
  const trims = isSpace(source.charCodeAt(after)) && source.startsWith("-}}", after + 1);
  if (!trims && !source.startsWith("}}", after))
    throw new SourceError("a comment must be followed at once by }}, or by one space and -}}", codeEnd);
  const tag = cutTag(source, start, codeStart, codeEnd, after + (trims ? 4 : 2));
  tag.role = "comment";
  tag.isLiteral = (tag.opener + tag.closer).includes("\n");
  return tag;
}

/** For an action that holds, at `at`, a character that Go rejects. */
function faultAt(source: string, start: number, codeStart: number, at: number): Error {
  if (source.startsWith("/*", at))
    return new SourceError("a comment must start right after {{, or after {{- and one space", at);
  const end = source.indexOf("}}", at);
  const next = source.indexOf("{{", Math.max(at, start + 2));
  if (end === -1 || (next !== -1 && next < end)) return new SourceError("{{ is never closed by }}", start);
  if ("\"'`".includes(source[at])) return new SourceError(`this ${source[at]} is never closed`, at);
  return ForeignSyntax.at(cutTag(source, start, codeStart, end, end + 2), "Go");
}

function readAction(source: string, start: number, codeStart: number): DraftTag {
  let hasTallString = false;
  let at = codeStart;
  for (;;) {
    PLAIN.lastIndex = at;
    PLAIN.test(source);
    at = PLAIN.lastIndex;
    if (source.startsWith("}}", at)) break;
    LITERAL_HERE.lastIndex = at;
    if (!LITERAL_HERE.test(source)) throw faultAt(source, start, codeStart, at);
    hasTallString ||= source[at] === "`" && source.slice(at, LITERAL_HERE.lastIndex).includes("\n");
    at = LITERAL_HERE.lastIndex;
  }
  const trims = source[at - 1] === "-" && isSpace(source.charCodeAt(at - 2));
  const tag = cutTag(source, start, codeStart, trims ? at - 1 : at, at + 2);
  tag.isLiteral = hasTallString;
  return tag;
}

/** Finds the actions and comments as `text/template` does. The space beside an action's trim mark counts as its code. */
export function findTags(source: string): DraftTag[] {
  const tags: DraftTag[] = [];
  for (let start = source.indexOf("{{"); start !== -1; start = source.indexOf("{{", tags[tags.length - 1].end)) {
    const trims = opensWithTrim(source, start);
    const first = start + (trims ? 4 : 2);
    tags.push(
      source.startsWith("/*", first)
        ? readComment(source, start, first + 2)
        : readAction(source, start, start + (trims ? 3 : 2)),
    );
  }
  return tags;
}
