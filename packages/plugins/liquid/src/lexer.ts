import { cutTag, Finder, NOWHERE } from "@dotfmt/markup";
import type { FoundTag } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";
import { words } from "@dotfmt/text";
import { markDroppedGaps } from "./blank-blocks.ts";
import { SHOPIFY_BLOCKS } from "./blocks.ts";
import { roleOfLines } from "./liquid-tag.ts";
import { holdsTags, holdsTallLiteral, sigilOf } from "./regions.ts";
import type { Draft } from "./tag.ts";

const NAME = /\s*(#|\w*)/y;

const ROLES: ReadonlyMap<string, FoundTag["role"]> = new Map([
  ["#", "comment"],
  ["assign", "silent"],
  ["layout", "silent"],
  ["break", "jumps"],
  ["continue", "jumps"],
]);

/** The tags of Liquid, Shopify and Jekyll. Any other gets its arguments as one string, with all their whitespace. */
const KNOWN = words(
  "assign block capture case content_for cycle decrement echo else elsif for form highlight if include " +
    "include_cached include_relative increment layout link liquid paginate post_url render section sections seo " +
    "tablerow unless when",
);

const CLOSED_STRINGS = /^[^"']*(?:(?:"[^"\n]*"|'[^'\n]*')[^"']*)*$/;
const CLOSER_PAST_STRINGS = /(?:[^"'{}\n]|"[^"\n]*"|'[^'\n]*'){1,500}\}\}/y;

function cutAt(source: string, start: number, closer: number): Draft {
  const codeStart = start + (source[start + 2] === "-" ? 3 : 2);
  const codeEnd = closer > codeStart && source[closer - 1] === "-" ? closer - 1 : closer;
  return cutTag(source, start, codeStart, codeEnd, closer + 2);
}

function readOutput(source: string, start: number): Draft {
  const closer = source.indexOf("}}", start + 2);
  if (closer === -1) throw new SourceError("{{ is never closed by }}", start);
  let tag = cutAt(source, start, closer);
  if (CLOSED_STRINGS.test(tag.code)) return tag;
  // LiquidJS reads on past a `}}` in a string. To Ruby the rest is text, so it stays as typed for both.
  CLOSER_PAST_STRINGS.lastIndex = start + 2;
  if (CLOSER_PAST_STRINGS.test(source)) tag = cutAt(source, start, CLOSER_PAST_STRINGS.lastIndex - 2);
  tag.isLiteral = true;
  return tag;
}

/** The first `%}` ends a tag, even in a string. */
function readStatement(source: string, start: number): Draft {
  const closer = source.indexOf("%}", start + 2);
  if (closer === -1) throw new SourceError("{% is never closed by %}", start);
  const tag = cutAt(source, start, closer);
  const { code } = tag;
  NAME.lastIndex = 0;
  const name = (tag.name = NAME.exec(code)?.[1] ?? "");
  const rest = NAME.lastIndex;
  tag.role = name === "liquid" ? roleOfLines(code.slice(rest)) : ROLES.get(name);
  if (name === "#" || name === "liquid") return tag;
  // Jekyll and LiquidJS have backslash escapes, and Ruby's Liquid has none, so they may not agree on what is a string.
  tag.isLiteral = KNOWN.has(name)
    ? !CLOSED_STRINGS.test(code) || (code.includes("\\") && code.includes("\n"))
    : code.slice(rest).trim() !== "";
  return tag;
}

const neverClosed = ({ name, start }: Draft): SourceError => new SourceError(`{% ${name} %} is never closed`, start);

function endOfVerbatim(source: string, open: Draft): number {
  const end = new RegExp(String.raw`\{%-?\s*end${open.name}\b`, "g");
  end.lastIndex = open.end;
  const match = end.exec(source);
  if (!match) throw neverClosed(open);
  return match.index;
}

const COMMENT_TAG = /\{%-?\s*(comment|endcomment|raw|endraw)\b/g;

/** In Ruby's Liquid comments nest, and a `raw` block hides their tags. LiquidJS takes the first end tag. */
function endOfComment(source: string, open: Draft): number {
  let depth = 1;
  let isRaw = false;
  COMMENT_TAG.lastIndex = open.end;
  for (let match = COMMENT_TAG.exec(source); match; match = COMMENT_TAG.exec(source)) {
    const [, name] = match;
    if (name.endsWith("raw")) isRaw = name === "raw";
    else if (!isRaw && (depth += name === "comment" ? 1 : -1) === 0) return match.index;
  }
  return endOfVerbatim(source, open);
}

/** A block whose body is not Liquid, as one tag. Undefined if `open` starts no such block. */
function readWholeBlock(source: string, open: Draft): Draft | undefined {
  const { name } = open;
  const sigil = sigilOf(open);
  if (sigil === undefined && name !== "comment" && (name !== "doc" || open.isLiteral)) return undefined;
  const bodyEnd = name === "comment" ? endOfComment(source, open) : endOfVerbatim(source, open);
  const tag: Draft = cutTag(source, open.start, open.end, bodyEnd, readStatement(source, bodyEnd).end);
  tag.name = name;
  tag.role = sigil === undefined ? "comment" : "silent";
  if (sigil === undefined) return tag;
  tag.isLiteral = holdsTallLiteral(tag.code, name);
  if (!holdsTags(tag.code, name) && tag.code.trim() !== "") tag.sigil = sigil;
  return tag;
}

export function findTags(source: string): Draft[] {
  const tags: Draft[] = [];
  const finder = new Finder(source);
  for (let start = source.indexOf("{"); start !== -1; start = source.indexOf("{", start + 1)) {
    const kind = source[start + 1];
    if (kind !== "{" && kind !== "%") continue;
    const first = kind === "{" ? readOutput(source, start) : readStatement(source, start);
    const tag = readWholeBlock(source, first) ?? first;
    if (SHOPIFY_BLOCKS.get(tag.name)?.test(tag.code) === false && finder.next(`end${tag.name}`, start) === NOWHERE) {
      tag.name = "";
      tag.isLiteral = true;
    }
    tags.push(tag);
    start = (tag.name === "raw" ? endOfVerbatim(source, tag) : tag.end) - 1;
  }
  markDroppedGaps(source, tags);
  return tags;
}
