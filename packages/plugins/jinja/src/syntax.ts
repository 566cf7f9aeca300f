import { isPadded, meaningOfCode } from "@dotfmt/markup";
import { outlineBy, padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";
import { BLOCKS, MACROS } from "./blocks.ts";
import { findTags } from "./lexer.ts";
import type { JinjaOptions } from "./options.ts";
import { LITERAL, withRegularSpaces } from "./spacing.ts";
import { tokensOf } from "./tokens.ts";
import { trimmingFor } from "./trimming.ts";

const OUTLINE = outlineBy("expression", { literal: LITERAL });

/** Words with one space between them, and no operator. */
const PLAIN = /^(?: [\w.]+(?:\|\w+)*| "[^"\\]*"| '[^'\\]*')+ $/;

const isCode = (tag: Tag): boolean => tag.role !== "comment" && !tag.isLiteral;

function spell(tag: Tag, code: string): string {
  if (isCode(tag)) return padTag(tag, withRegularSpaces(code, tag.opener[1] === "%"));
  // A rule such as {######}, and the `{#jinja2:` header that Ansible reads, stay as typed.
  const isAsTyped = tag.role === "comment" && /^(?:#|jinja2:|def\s|css\s|js\s|$)/.test(code);
  return isAsTyped ? tag.opener + code + tag.closer : padTag(tag, code);
}

function meaning(tag: Tag): string {
  const tokens = isCode(tag) ? tokensOf(tag.code) : undefined;
  return tokens === undefined ? meaningOfCode(tag) : `${tag.opener} ${tokens} ${tag.closer}`;
}

export const syntax = ({ options }: Context<JinjaOptions>): Syntax => ({
  findTags,
  namedBlocks: BLOCKS,
  trimming: trimmingFor(options),
  spell,
  isSpelled: (tag) => (tag.role === "comment" ? isPadded(tag) : PLAIN.test(tag.code)),
  meaning,
  outline: () => OUTLINE,
  macros: MACROS,
});
