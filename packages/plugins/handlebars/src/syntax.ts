import { type DraftTag, meaningOfCode, padCode } from "@dotfmt/markup";
import { type FoundTag, outlineBy, type Syntax, type Tag } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";
import { MACROS, stepOf } from "./blocks.ts";
import { findTags, signOf } from "./lexer.ts";
import type { HandlebarsOptions } from "./options.ts";
import { QUOTED, withRegularSpaces } from "./spacing.ts";
import { tokensOf } from "./tokens.ts";
import { TRIMMING } from "./trimming.ts";

// Code that would join a delimiter, and change what the tag is, without the space beside it.
const NEEDS_PADDING = /^\s*(?:[#/^>&*{!<$=~]|$)|[}~]\s{0,80}$/;

const OUTLINE = outlineBy("arguments", { literal: QUOTED });

/** In Mustache a name may hold spaces, so a tag has arguments only where it is known to be Handlebars'. */
const WITH_ARGUMENTS = "has arguments";
const hasArguments = (tag: Tag): boolean => tag.data === WITH_ARGUMENTS && !tag.isLiteral && tag.role !== "comment";

const saysHandlebars = ({ sigil, extension }: Context): boolean =>
  /(?:^|\.)(?:hbs|handlebars)$/.test(sigil ?? extension ?? "");

/** `{{name}}`, `{{#if name}}` and `{{> partial}}`. */
function spell(tag: Tag, code: string): string {
  if (tag.isLiteral || tag.role === "comment" || !tag.opener.startsWith("{{") || NEEDS_PADDING.test(code))
    return tag.opener + code + tag.closer;
  const isPartial = signOf(tag).endsWith(">") && !/^[ \t]*\r?\n/.test(code);
  const spaced = hasArguments(tag) ? withRegularSpaces(code) : code;
  return padCode(isPartial ? `${tag.opener} ` : tag.opener, spaced, tag.closer, "");
}

function meaning(tag: Tag): string {
  const tokens = hasArguments(tag) ? tokensOf(tag.code) : undefined;
  return tokens === undefined ? meaningOfCode(tag) : `${tag.opener} ${tokens} ${tag.closer}`;
}

function findTagsAndSteps(source: string, isMustache: boolean, context: Context<HandlebarsOptions>): FoundTag[] {
  const data = !isMustache && saysHandlebars(context) ? WITH_ARGUMENTS : undefined;
  const tags: DraftTag<unknown>[] = findTags(source, isMustache);
  for (const tag of tags) {
    const step = stepOf(tag, context.options.rawBlocks);
    tag.data = data;
    if (step) tag.steps = [step];
  }
  return tags;
}

/** Reads the tags as Handlebars does or, where that fails, as Mustache does. */
export const syntax = (context: Context<HandlebarsOptions>): Syntax => ({
  findTags: (source) => findTagsAndSteps(source, false, context),
  findTagsOtherwise: (source) => findTagsAndSteps(source, true, context),
  trimming: TRIMMING,
  spell,
  meaning,
  outline: () => OUTLINE,
  macros: MACROS,
  hasComponents: true,
});
