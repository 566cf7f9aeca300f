import { Char, type Codes, isAt } from "@dotfmt/text";
import { Role } from "../dialect.ts";
import type { Document } from "./document.ts";
import { Kind, type Token } from "./token.ts";

export const isClassAttribute = (codes: Codes, at: number): boolean =>
  codes[at] === Char.LowerC && isAt(codes, at, "class=");

/** A brace is another template language's, whose strings are not ours to touch. */
function holdsForeignSyntax(codes: Codes, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (codes[at] === Char.OpenBrace || codes[at] === Char.Backslash) return true;
  return false;
}

/** Whether this is a `class` attribute in which only the words count, not the whitespace between them. */
export function isClassList({ source, codes, dialect }: Document, token: Token): boolean {
  if (token.kind !== Kind.Attribute || !isClassAttribute(codes, token.start)) return false;
  // Where no whitespace is sure to come before it, it may be the end of a longer name.
  if ((token.matters & ~token.reach) !== 0) return false;
  const quote = source[token.start + 6];
  if ((quote !== '"' && quote !== "'") || token.end - token.start < 8 || source[token.end - 1] !== quote) return false;
  let at = token.start;
  for (let index = 0; index < token.tags.length; index++) {
    const tag = token.tags[index];
    // An engine that trims may turn one run of whitespace into none, and a translation's spaces are its key.
    const mayTrim =
      dialect.trimming !== undefined && (tag.role !== Role.Prints || tag.holdsLine || /[-~=]/.test(tag.closer));
    if (mayTrim || tag.opens.some((block) => block.keeps) || holdsForeignSyntax(codes, at, tag.start)) return false;
    at = tag.end;
  }
  return !holdsForeignSyntax(codes, at, token.end);
}

const isBalanced = (text: string): boolean => text.split('"').length % 2 === 1 && text.split("'").length % 2 === 1;

/**
 * The tokens of a stretch that was fused only because its blocks cut through start tags, where it is safe to indent the
 * lines between them. A later branch may have been read as text though it lies in a tag, so quotes must pair up there.
 */
export function tangledParts({ source, dialect, endsOpen }: Document, token: Token): readonly Token[] | undefined {
  const { parts } = token;
  if (!parts || dialect.trimming || endsOpen || parts[0].start !== token.start) return undefined;
  const isPlain = ({ kind, type, start, end, tags }: Token): boolean => {
    if (kind === Kind.Template) return !tags[0].isLiteral && !tags[0].opens.some((block) => block.keeps);
    if (kind === Kind.Text) return isBalanced(source.slice(start, end));
    if (tags.some((tag) => tag.opens.some((block) => block.keeps))) return false;
    if (kind === Kind.Attribute) return isBalanced(source.slice(start, end).replace(/(["']).*\1$/s, ""));
    return kind !== Kind.Body && kind !== Kind.Exact && kind !== Kind.Comment && !type.isVerbatim;
  };
  return parts.every(isPlain) ? parts : undefined;
}

const HOLDS_VERBATIM = /<(?:pre|textarea|script)|`/i;

/** Whether a doctype's line breaks all lie between its words. */
export const isLooseDoctype = (text: string): boolean => text.split("\n").every(isBalanced);

/** Whether the lines of an HTML comment may move together. A conditional comment may hold text that cannot. */
export function isMovableComment(source: string, token: Token): boolean {
  if (
    token.kind !== Kind.Comment ||
    token.tags.some((tag) => tag.isLiteral || tag.holdsLine || tag.opens.some((block) => block.keeps))
  )
    return false;
  return !source.startsWith("<!--[", token.start) || !HOLDS_VERBATIM.test(source.slice(token.start, token.end));
}
