import {
  type Dialect,
  isPadded,
  meaningOfCode,
  meaningOfTranslation,
  padCode,
  pairNamedBlocks,
  Role,
  type Tag,
  TemplateLanguage,
} from "@dotfmt/markup";
import type { Context } from "@dotfmt/plugin";
import { MACROS, GRAMMAR, markRoles } from "./blocks.ts";
import type { JinjaOptions } from "./options.ts";
import { lexTags } from "./lexer.ts";
import { TRIMMING } from "./trimming.ts";

function spell(tag: Tag, code: string): string {
  // A rule such as {######}, and the `{#jinja2:` header that Ansible reads, stay as typed.
  const isAsTyped = tag.isLiteral || (tag.role === Role.Comment && /^(?:#|jinja2:|def\s|css\s|js\s|$)/.test(code));
  return isAsTyped ? tag.opener + code + tag.closer : padCode(tag.opener, code, tag.closer, " ");
}

function jinja({ options }: Context<JinjaOptions>): Dialect {
  return {
    lex(source) {
      const tags = lexTags(source);
      pairNamedBlocks(source, tags, GRAMMAR, options);
      markRoles(tags);
      return tags;
    },
    macros: MACROS,
    spell,
    isSpelled: isPadded,
    meaning: (tag, source) => meaningOfCode(tag) + meaningOfTranslation(tag, source),
    trimming: TRIMMING,
  };
}

export const language: TemplateLanguage<JinjaOptions> = new TemplateLanguage(jinja);
