import { meaningOfCode } from "@dotfmt/markup";
import { type Landmark, type Outline, padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import { BLOCKS, MACROS } from "./blocks.ts";
import { findTags, type Following } from "./lexer.ts";
import { isPlain, withRegularSpaces } from "./spacing.ts";
import { Kind, tokensOf } from "./tokens.ts";
import { TRIMMING } from "./trimming.ts";

const statementOf = ({ opener, name }: Tag): string => (opener[1] === "%" ? name : "");

function spell(tag: Tag, code: string): string {
  if (tag.role !== "comment") return padTag(tag, tag.isLiteral ? code : withRegularSpaces(statementOf(tag), code));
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

const landmarks = (code: string): Landmark[] =>
  (tokensOf(code) ?? [])
    .filter(({ kind }) => kind === Kind.Value || kind === Kind.Comment)
    .map(({ kind, start, text }) => ({
      kind: kind === Kind.Value ? "literal" : "comment",
      start,
      end: start + text.length,
    }));

const OUTLINE: Outline = { form: "expression", landmarks };

export const syntax: Syntax<Following> = {
  findTags,
  namedBlocks: BLOCKS,
  trimming: TRIMMING,
  spell,
  isSpelled: (tag) => tag.role !== "comment" && isPlain(statementOf(tag), tag.code),
  meaning,
  outline: ({ role }) => (role === "comment" ? undefined : OUTLINE),
  macros: MACROS,
};
