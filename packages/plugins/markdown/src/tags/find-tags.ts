import { frontMatterOf } from "../front-matter.ts";
import { endOfTag, findPairs } from "./delimiters.ts";

/** A span that a site generator reads before Markdown does, or by a syntax of its own. It stays exactly as typed. */
export interface Tag {
  readonly start: number;
  readonly end: number;
  /** A `pair` has a body of source text, and an `extension` is not a template's at all. */
  readonly kind: "statement" | "output" | "pair" | "extension";
}

const FENCE = /(?<=^[ \t>]*(?:(?:[-+*]|\d{1,9}[.)])[ \t]+){0,9})(?:`{3,}(?=[^`\n]*$)|~{3,})/;
// kramdown's attributes anywhere, and those of Hugo and markdown-it-attrs on a line of their own.
const ATTRIBUTES = /\{:[^{}\n]*\}|\{(?<=^[ \t>]*\{) ?(?:[.#][\w-]|[\w-]+=)[^{}\n]*\}(?=[ \t]*$)/;
// A definition runs on through the indented blocks below it.
const DEFINITION = /^:[ \t].*(?:\n(?![ \t]*$).+|(?:\n[ \t]*)+\n[ \t]+\S.*)*/;
const MARK = new RegExp(
  `\\\\\`|(?=\`\`\`|~~~)(${FENCE.source})|(\`+)|(${ATTRIBUTES.source}|${DEFINITION.source})|\\{[{%#*!]`,
  "gm",
);
const MAY_HOLD_TAG = /\{[{%#*!:]|^[ \t>]*\{|^:[ \t]/m;

function endOfFence(text: string, from: number, marks: string): number {
  const closing = new RegExp(`\\n[ \\t>]*${marks}+[ \\t]*$`, "gm");
  closing.lastIndex = from;
  return closing.test(text) ? closing.lastIndex : from;
}

/** Code that runs over lines is not skipped, since a stray backtick would hide the tags after it. */
function endOfCodeSpan(text: string, from: number, marks: string): number {
  const closing = new RegExp(`.*?(?<!\`)${marks}(?!\`)`, "y");
  closing.lastIndex = from;
  return closing.test(text) ? closing.lastIndex : from;
}

/** Finds the tags outside code and front matter. A pair, with its body, is one tag. */
export function findTags(text: string): Tag[] {
  if (!MAY_HOLD_TAG.test(text)) return [];
  const pairs = findPairs(text);
  const tags: Tag[] = [];
  MARK.lastIndex = frontMatterOf(text).length;
  for (let found = MARK.exec(text); found; found = MARK.exec(text)) {
    const { 0: mark, 1: fence, 2: backticks, 3: extension, index: start } = found;
    if (fence) MARK.lastIndex = endOfFence(text, MARK.lastIndex, fence);
    else if (backticks) MARK.lastIndex = endOfCodeSpan(text, MARK.lastIndex, backticks);
    else if (extension) tags.push({ start, end: MARK.lastIndex, kind: "extension" });
    else if (mark[0] === "{") {
      const closer = pairs.get(start);
      const end = endOfTag(text, closer ?? start);
      if (end === undefined) continue;
      const isStatement = mark === "{%" || mark === "{#" || isGoOrMustacheBlock(text, start);
      tags.push({ start, end, kind: closer !== undefined ? "pair" : isStatement ? "statement" : "output" });
      MARK.lastIndex = end;
    }
  }
  return tags;
}

const BLOCK = /\{\{[-~]?\s*(?:[#/^!]|(?:if|else|end|range|with)\b)/y;

function isGoOrMustacheBlock(text: string, start: number): boolean {
  BLOCK.lastIndex = start;
  return BLOCK.test(text);
}
