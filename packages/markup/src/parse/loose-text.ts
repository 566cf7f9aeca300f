import { Role } from "../dialect.ts";
import type { Document } from "./document.ts";
import { isClassAttribute } from "./elements.ts";
import { Kind, type Token } from "./token.ts";

/** Whether this is a `class` attribute in which only the words count, not the whitespace between them. */
export function isClassList({ source, dialect }: Document, token: Token): boolean {
  if (token.kind !== Kind.Attribute || !isClassAttribute(source.slice(token.start, token.start + 6))) return false;
  // Where no whitespace is sure to come before it, it may be the end of a longer name.
  if ((token.matters & ~token.reach) !== 0) return false;
  const quote = source[token.start + 6];
  if ((quote !== '"' && quote !== "'") || token.end - token.start < 8 || source[token.end - 1] !== quote) return false;
  let at = token.start;
  for (const tag of token.tags) {
    // An engine that trims may turn one run of whitespace into none, and a translation's spaces are its key.
    const mayTrim = dialect.trimming !== undefined && (tag.role !== Role.Prints || tag.holdsLine || /[-~=]/.test(tag.closer));
    if (mayTrim || tag.opens.some((block) => block.keeps) || /[{\\]/.test(source.slice(at, tag.start))) return false;
    at = tag.end;
  }
  // A brace is another template language's, whose strings are not ours to touch.
  return !/[{\\]/.test(source.slice(at, token.end));
}

const HOLDS_VERBATIM = /<(?:pre|textarea|script)|`/i;

/** Whether the lines of an HTML comment may move together. A conditional comment may hold text that cannot. */
export function isMovableComment(source: string, token: Token): boolean {
  if (token.kind !== Kind.Comment || token.tags.some((tag) => tag.isLiteral || tag.holdsLine || tag.opens.some((block) => block.keeps))) return false;
  return !source.startsWith("<!--[", token.start) || !HOLDS_VERBATIM.test(source.slice(token.start, token.end));
}
