import { type Block, Role, type Tag } from "./dialect.ts";
import { Kind, type Token } from "./parse/token.ts";

export type Directive = "off" | "on" | "skip" | "skip-file";

const SPELLINGS: ReadonlyMap<string, Directive> = new Map([
  ["fmt:off", "off"],
  ["fmt:on", "on"],
  ["fmt:skip", "skip"],
  ["fmt:skip-file", "skip-file"],
  ["djlint:off", "off"],
  ["djlint:on", "on"],
  ["djangofmt:ignore", "skip"],
  ["djangofmt:ignore[format]", "skip"],
  ["djangofmt:file-ignore[format]", "skip-file"],
  ["prettier-ignore", "skip"],
  ["prettier-ignore-start", "off"],
  ["prettier-ignore-end", "on"],
  ["herb:formatterignore", "skip-file"],
]);

const LONGEST_DIRECTIVE = 60;
const MENTION = /:(?:\s*(?:off|on|skip|ignore|file-ignore)\b|formatter)|-ignore/;

/** Takes a comment's text, and where the comment starts. */
export function directiveIn(comment: string, offset: number): Directive | undefined {
  if (comment.length > LONGEST_DIRECTIVE || !(comment.includes(":") || comment.includes("-"))) return undefined;
  const spelling = comment.replaceAll(/\s/g, "").replace(/^#/, "");
  // To djangofmt, this comment at the very top means the whole file.
  return spelling === "djangofmt:ignore" && offset === 0 ? "skip-file" : SPELLINGS.get(spelling);
}

export const directiveOfTag = (tag: Tag): Directive | undefined =>
  tag.role === Role.Comment ? directiveIn(tag.code, tag.start) : undefined;

export function directiveOfToken(source: string, token: Token): Directive | undefined {
  if (token.kind === Kind.Comment) return directiveIn(source.slice(token.start + 4, token.end - 3), token.start);
  return token.kind === Kind.Template ? directiveOfTag(token.tags[0]) : undefined;
}

export function holdsDirective(source: string, tokens: readonly Token[]): boolean {
  for (let index = 0; index < tokens.length; index++)
    if (directiveOfToken(source, tokens[index]) !== undefined) return MENTION.test(source);
  return false;
}

/** The tags that directives protect, for a file that is not laid out as HTML. A skipped block is protected whole. */
export function findIgnoredTags(tags: readonly Tag[]): Set<Tag> {
  const ignored = new Set<Tag>();
  let isOff = false;
  let skipsNext = false;
  let skipsUntil = 0;
  for (const tag of tags) {
    const directive = directiveOfTag(tag);
    if (skipsNext) skipsUntil = Math.max(skipsUntil, (tag.opens[0]?.close ?? tag).end);
    if (isOff || tag.end <= skipsUntil) ignored.add(tag);
    skipsNext = directive === "skip";
    if (directive === "off" || directive === "on") isOff = directive === "off";
  }
  return ignored;
}

/** The tags that may be rewritten. A block's first and last tags are so together or not at all. */
export function withoutIgnoredBlocks(tags: readonly Tag[]): Tag[] {
  const ignored = findIgnoredTags(tags);
  const isKept = ({ open, close }: Block): boolean => ignored.has(open) || ignored.has(close ?? open);
  return tags.filter((tag) => !ignored.has(tag) && !tag.opens.some(isKept) && !tag.closes.some(isKept));
}
