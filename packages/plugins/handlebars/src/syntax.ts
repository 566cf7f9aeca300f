import { padCode } from "@dotfmt/markup";
import type { FoundTag, Syntax, Tag } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";
import { MACROS, stepOf } from "./blocks.ts";
import { findTags, signOf } from "./lexer.ts";
import type { HandlebarsOptions } from "./options.ts";
import { TRIMMING } from "./trimming.ts";

// Code that would join a delimiter, and change what the tag is, without the space beside it.
const NEEDS_PADDING = /^\s*(?:[#/^>&*{!<$=~]|$)|[}~]\s{0,80}$/;

/** `{{name}}`, `{{#if name}}` and `{{> partial}}`. */
function spell(tag: Tag, code: string): string {
  if (tag.isLiteral || tag.role === "comment" || !tag.opener.startsWith("{{") || NEEDS_PADDING.test(code))
    return tag.opener + code + tag.closer;
  const isPartial = signOf(tag).endsWith(">") && !/^[ \t]*\r?\n/.test(code);
  return padCode(isPartial ? `${tag.opener} ` : tag.opener, code, tag.closer, "");
}

function findTagsAndSteps(source: string, isMustache: boolean, { rawBlocks }: HandlebarsOptions): FoundTag[] {
  const tags = findTags(source, isMustache);
  for (const tag of tags) {
    const step = stepOf(tag, rawBlocks);
    if (step) tag.steps = [step];
  }
  return tags;
}

/** Reads the tags as Handlebars does or, where that fails, as Mustache does. */
export const syntax = ({ options }: Context<HandlebarsOptions>): Syntax => ({
  findTags: (source) => findTagsAndSteps(source, false, options),
  findTagsOtherwise: (source) => findTagsAndSteps(source, true, options),
  trimming: TRIMMING,
  spell,
  macros: MACROS,
  hasComponents: true,
});
