import { cutTag, type DraftTag } from "@dotfmt/markup";
import type { FoundTag } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";
import { opensBlock } from "./blocks.ts";
import { pairForms } from "./forms.ts";
import { endOfString } from "./strings.ts";

/** What becomes of the whitespace after a tag, where that is not the usual: none of it is printed, or all of it. */
export type Following = "dropped" | "kept";

type Draft = DraftTag<Following>;

const CLOSERS: Readonly<Record<string, string>> = { "{": "}}", "%": "%}", "#": "#}" };
const NAME = /\s*(\w*)/y;

const SILENT = "set import from use do flush deprecated types props line form_theme trans_default_domain";
const ROLES = new Map<string, FoundTag["role"]>([
  ...SILENT.split(" ").map((name) => [name, "silent"] as const),
  ["break", "jumps"],
  ["continue", "jumps"],
  ["extends", "extends"],
]);

const isMark = (char: string): boolean => char === "-" || char === "~";

function cutAt(source: string, start: number, codeStart: number, closer: number): Draft {
  return cutTag(
    source,
    start,
    codeStart,
    closer > codeStart && isMark(source[closer - 1]) ? closer - 1 : closer,
    closer + 2,
  );
}

/** A tag ends at the first closer outside strings, brackets and `#` comments. */
function readCode(source: string, start: number, codeStart: number, closer: string): Draft | undefined {
  let depth = 0;
  let isLiteral = false;
  for (let at = codeStart; at < source.length && depth >= 0;) {
    const char = source[at];
    if (depth === 0 && char === closer[0] && source[at + 1] === "}") {
      const tag = cutAt(source, start, codeStart, at);
      tag.isLiteral = isLiteral;
      return tag;
    }
    if (char === '"' || char === "'") {
      const end = endOfString(source, at);
      isLiteral ||= source.slice(at, end).includes("\n");
      at = end;
    } else if (char === "#") {
      while (at < source.length && source[at] !== "\n" && source[at] !== "\r") at++;
    } else {
      if (char === "(" || char === "[" || char === "{") depth++;
      else if (char === ")" || char === "]" || char === "}") depth--;
      at++;
    }
  }
  return undefined;
}

function readComment(source: string, start: number, codeStart: number): Draft | undefined {
  const closer = source.indexOf("#}", codeStart);
  return closer === -1 ? undefined : cutAt(source, start, codeStart, closer);
}

function readTag(source: string, start: number, closer: string): Draft {
  const codeStart = start + (isMark(source[start + 2]) ? 3 : 2);
  const tag = closer === "#}" ? readComment(source, start, codeStart) : readCode(source, start, codeStart, closer);
  if (!tag) throw new SourceError(`${source.slice(start, start + 2)} is never closed by ${closer}`, start);
  NAME.lastIndex = 0;
  if (closer === "%}") tag.name = NAME.exec(tag.code)?.[1] ?? "";
  tag.role = closer === "#}" ? "comment" : ROLES.get(tag.name);
  return tag;
}

/** Where the tag that ends a `verbatim` block starts. Twig 1 also calls that block `raw`. */
function endOfVerbatim(source: string, { name, start, end }: Draft): number {
  const closer = new RegExp(String.raw`\{%[-~]?\s*end${name}\s*[-~]?%\}`, "g");
  closer.lastIndex = end;
  const match = closer.exec(source);
  if (!match) throw new SourceError(`{% ${name} %} is never closed`, start);
  return match.index;
}

/** An `embed` prints only its blocks, and Craft's `switch` only its cases. The lexer takes some tags whole. */
function noteWhatFollows(tags: readonly Draft[]): void {
  const scopes: string[] = [];
  for (const tag of tags) {
    const { name } = tag;
    if (name === "embed" || (name === "block" && scopes.length > 0 && opensBlock(tag.code))) scopes.push(name);
    else if (name === "endembed" || name === "endblock") scopes.pop();
    if (name === "switch" || scopes.at(-1) === "embed") tag.data = "dropped";
    else if (name === "endverbatim" || name === "endraw" || name === "line") tag.data = "kept";
  }
}

export function findTags(source: string): Draft[] {
  const tags: Draft[] = [];
  for (let start = source.indexOf("{"); start !== -1; start = source.indexOf("{", start + 1)) {
    const closer = CLOSERS[source[start + 1]];
    if (closer === undefined) continue;
    const tag = readTag(source, start, closer);
    tags.push(tag);
    start = (tag.name === "verbatim" || tag.name === "raw" ? endOfVerbatim(source, tag) : tag.end) - 1;
  }
  noteWhatFollows(tags);
  if (source.includes("form_end")) pairForms(tags);
  return tags;
}
