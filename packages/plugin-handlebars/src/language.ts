import { type Dialect, meaningOfCode, padCode, Role, type Tag, TemplateLanguage } from "@dotfmt/markup";
import type { Context } from "@dotfmt/plugin";
import { pairBlocks } from "./blocks.ts";
import type { HandlebarsOptions } from "./index.ts";
import { lexTags, signOf } from "./lexer.ts";
import { TRIMMING } from "./trimming.ts";

// Code that would join a delimiter, and change what the tag is, without the space beside it.
const NEEDS_PADDING = /^\s*(?:[#/^>&*{!<$=~]|$)|[}~]\s{0,80}$/;

/** `{{name}}`, `{{#if name}}` and `{{> partial}}`. */
function spell(tag: Tag, code: string): string {
  if (tag.isLiteral || tag.role === Role.Comment || !tag.opener.startsWith("{{") || NEEDS_PADDING.test(code))
    return tag.opener + code + tag.closer;
  const isPartial = signOf(tag).endsWith(">") && !/^[ \t]*\r?\n/.test(code);
  return padCode(isPartial ? `${tag.opener} ` : tag.opener, code, tag.closer, "");
}

function handlebars({ options }: Context<HandlebarsOptions>): Dialect {
  return {
    lex(source) {
      const tags = lexTags(source);
      pairBlocks(source, tags, options.rawBlocks);
      return tags;
    },
    spell,
    meaning: meaningOfCode,
    trimming: TRIMMING,
  };
}

export const language: TemplateLanguage<HandlebarsOptions> = new TemplateLanguage(handlebars);
