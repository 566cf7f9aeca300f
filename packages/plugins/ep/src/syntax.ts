import { padCode, trimSpace } from "@dotfmt/markup";
import type { Syntax, Tag } from "@dotfmt/markup/kit";
import { type EpTag, findTags, isCodeLine, isContinuation, type Note } from "./lexer.ts";
import { followPerl, MACROS } from "./perl-blocks.ts";
import { OUTLINE, scanPerl } from "./perl-scan.ts";
import { holdLingeringTrims, TRIMMING } from "./trimming.ts";

function describeTags(source: string): EpTag[] {
  const tags = findTags(source);
  followPerl(tags);
  holdLingeringTrims(source, tags);
  return tags;
}

function spell(tag: Tag<Note>, code: string): string {
  if (tag.isLiteral || tag.name === "#" || tag.name === "%" || isContinuation(tag))
    return tag.opener + code + tag.closer;
  if (!isCodeLine(tag)) return padCode(tag.opener, code, tag.closer, " ");
  return trimSpace(tag.data === "continues a statement" ? tag.opener + code : `${tag.opener} ${trimSpace(code)}`);
}

function acceptsCode(tag: Tag, code: string): boolean {
  const { hasTallLiteral, endsInComment, openQuote } = scanPerl(code);
  return (
    !hasTallLiteral && !endsInComment && !openQuote && !code.includes("%>") && !(isCodeLine(tag) && code.includes("\n"))
  );
}

export const syntax: Syntax<Note> = {
  findTags: describeTags,
  trimming: TRIMMING,
  spell,
  outline: () => OUTLINE,
  acceptsCode,
  macros: MACROS,
};
