import { meaningOfCode } from "@dotfmt/markup";
import { padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import { BLOCKS, MACROS } from "./blocks.ts";
import { findTags, type Following } from "./lexer.ts";
import { withRegularSpaces } from "./spacing.ts";
import { Kind, tokensOf } from "./tokens.ts";
import { TRIMMING } from "./trimming.ts";

function spell(tag: Tag, code: string): string {
  if (tag.role !== "comment") return padTag(tag, tag.isLiteral ? code : withRegularSpaces(tag.name, code));
  // Such as a rule of hashes.
  return code === "" || code[0] === "#" || code.endsWith("#") ? tag.opener + code + tag.closer : padTag(tag, code);
}

/** Every tag, an extension's too, reaches its parser as tokens. */
function meaning(tag: Tag): string {
  const tokens = tag.role === "comment" ? undefined : tokensOf(tag.code);
  if (!tokens) return meaningOfCode(tag);
  let joined = tag.opener;
  for (const { kind, text } of tokens) joined += kind === Kind.Comment ? ` ${text.trimEnd()}\n` : ` ${text}`;
  return `${joined} ${tag.closer}`;
}

export const syntax: Syntax<Following> = {
  findTags,
  namedBlocks: BLOCKS,
  trimming: TRIMMING,
  spell,
  meaning,
  macros: MACROS,
};
