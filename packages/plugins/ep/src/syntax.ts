import { padCode, trimSpace } from "@dotfmt/markup";
import type { Syntax, Tag } from "@dotfmt/markup/kit";
import { type EpTag, findTags, isCodeLine, isContinuation, type Note } from "./lexer.ts";
import { followPerl, MACROS } from "./perl-blocks.ts";
import { scanPerl } from "./perl-scan.ts";
import { holdLingeringTrims, TRIMMING } from "./trimming.ts";

const DEEPEST_INDENTATION = 100;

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

/** Indents a block of Perl that starts on a line of its own by its brackets. */
function indentCode(tag: Tag, spelled: string, level: string): string | undefined {
  const [first, ...lines] = spelled.split("\n");
  if (first !== tag.opener || tag.name === "#") return undefined;
  // For each open bracket, the depth of the line that opened it.
  const open: number[] = [];
  let isMidStatement = false;
  const indented = lines.map((line) => {
    const text = trimSpace(line);
    if (text === "" || text === tag.closer) return text;
    const { tokens, last } = scanPerl(text);
    const closesFirst = ")]}".includes(text[0]);
    const depth = closesFirst ? (open.at(-1) ?? 1) : (open.at(-1) ?? 0) + 1;
    for (const token of tokens) {
      if ("([{".includes(token)) open.push(depth);
      else if (")]}".includes(token)) open.pop();
    }
    const hangs = isMidStatement && !closesFirst && text[0] !== "{";
    if (last !== "") isMidStatement = !";,{}([".includes(last);
    return level.repeat(Math.min(depth + Number(hangs), DEEPEST_INDENTATION)) + text;
  });
  return [first, ...indented].join("\n");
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
  indentCode,
  acceptsCode,
  macros: MACROS,
};
