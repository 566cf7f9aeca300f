import { cutTag, type DraftTag } from "@dotfmt/markup";
import type { FoundTag } from "@dotfmt/markup/kit";
import { SourceError } from "@dotfmt/plugin";
import { assertJinja, assertUsualDelimiters } from "./foreign.ts";

const CLOSERS: Readonly<Record<string, string>> = { "{": "}}", "%": "%}", "#": "#}" };
const NAME = /\s*(\w*)/y;

const ROLES: ReadonlyMap<string, FoundTag["role"]> = new Map([
  ["set", "silent"],
  ["import", "silent"],
  ["from", "silent"],
  ["do", "silent"],
  ["break", "jumps"],
  ["continue", "jumps"],
  ["extends", "extends"],
]);

const isMark = (char: string): boolean => char === "-" || char === "+";

/** Nunjucks' regular expression. To Jinja, this divides `r`. */
const REGEXP = /(?<![\w.])r\/(?:[^/\\\n]|\\.)+\/[gimy]*(?=\s*(?:[,.|)\]]|[-+]?[%}]\}))/y;

function endOfRegExp(source: string, start: number): number {
  REGEXP.lastIndex = start;
  return REGEXP.test(source) ? REGEXP.lastIndex - 1 : start;
}

function endOfString(source: string, start: number): number {
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === "\\") at++;
    else if (source[at] === source[start]) return at;
  }
  throw new SourceError("this string is never closed", start);
}

interface Closing {
  readonly at: number;
  readonly hasTallString: boolean;
}

/** Where the closing delimiter stands: the first one outside strings, brackets and regular expressions. */
function findCloser(source: string, from: number, closer: string, readsRegExps: boolean = true): Closing {
  let depth = 0;
  let metRegExp = false;
  let hasTallString = false;
  for (let at = from; at < source.length; at++) {
    const char = source[at];
    if (depth === 0 && char === closer[0] && source[at + 1] === "}") return { at, hasTallString };
    if (char === '"' || char === "'") {
      const end = endOfString(source, at);
      hasTallString ||= source.slice(at, end).includes("\n");
      at = end;
    } else if (char === "r" && readsRegExps && source[at + 1] === "/") {
      at = endOfRegExp(source, at);
      metRegExp = true;
    } else if (char === "(" || char === "[" || char === "{") {
      depth++;
    } else if ((char === ")" || char === "]" || char === "}") && --depth < 0) {
      break;
    }
  }
  return metRegExp ? findCloser(source, from, closer, false) : { at: -1, hasTallString };
}

function readTag(source: string, start: number, closer: string): DraftTag {
  const codeStart = start + (isMark(source[start + 2]) ? 3 : 2);
  const { at, hasTallString } =
    closer === "#}"
      ? { at: source.indexOf(closer, codeStart), hasTallString: false }
      : findCloser(source, codeStart, closer);
  if (at === -1) throw new SourceError(`${source.slice(start, start + 2)} is never closed by ${closer}`, start);
  const isMarked = at > codeStart && (source[at - 1] === "-" || (source[at - 1] === "+" && closer !== "}}"));
  const tag = cutTag(source, start, codeStart, isMarked ? at - 1 : at, at + 2);
  tag.isLiteral = hasTallString;
  NAME.lastIndex = 0;
  if (closer === "%}") tag.name = NAME.exec(tag.code)?.[1] ?? "";
  tag.role = closer === "#}" ? "comment" : ROLES.get(tag.name);
  return tag;
}

/** Where the tag that ends a `raw` block starts. Nunjucks also calls that block `verbatim`. */
function endOfRaw(source: string, open: DraftTag): number {
  const end = new RegExp(String.raw`\{%[-+]?\s*end${open.name}\s*[-+]?%\}`, "g");
  end.lastIndex = open.end;
  const match = end.exec(source);
  if (!match) throw new SourceError(`{% ${open.name} %} is never closed`, open.start);
  return match.index;
}

export function findTags(source: string): DraftTag[] {
  assertUsualDelimiters(source);
  const tags: DraftTag[] = [];
  for (let start = source.indexOf("{"); start !== -1; start = source.indexOf("{", start + 1)) {
    const closer = CLOSERS[source[start + 1]];
    if (closer === undefined) continue;
    const tag = readTag(source, start, closer);
    assertJinja(tag);
    tags.push(tag);
    start = (tag.name === "raw" || tag.name === "verbatim" ? endOfRaw(source, tag) : tag.end) - 1;
  }
  return tags;
}
