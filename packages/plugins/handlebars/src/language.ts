import { type Dialect, meaningOfCode, padCode, Role, type Tag, TemplateLanguage } from "@dotfmt/markup";
import { type Context, SourceError } from "@dotfmt/plugin";
import { MACROS, pairBlocks } from "./blocks.ts";
import type { HandlebarsOptions } from "./options.ts";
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

/** Reads the tags as Handlebars does or, where that fails, as Mustache does. The error is Handlebars'. */
function lex(source: string, rawBlocks: readonly string[]): Tag[] {
  const lexAs = (isMustache: boolean): Tag[] => {
    const tags = lexTags(source, isMustache);
    pairBlocks(source, tags, rawBlocks);
    return tags;
  };
  try {
    return lexAs(false);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    try {
      return lexAs(true);
    } catch {
      throw error;
    }
  }
}

function handlebars({ options }: Context<HandlebarsOptions>): Dialect {
  return {
    lex: (source) => lex(source, options.rawBlocks),
    macros: MACROS,
    hasComponents: true,
    spell,
    meaning: meaningOfCode,
    trimming: TRIMMING,
  };
}

export const language: TemplateLanguage<HandlebarsOptions> = new TemplateLanguage(handlebars);
