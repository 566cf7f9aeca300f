import {
  contentTypeOf,
  type Dialect,
  directiveOfTag,
  findIgnoredTags,
  pairNamedBlocks,
  type Tag,
  TemplateLanguage,
} from "@dotfmt/markup";
import { type Context, SourceError } from "@dotfmt/plugin";
import { GRAMMAR, markRoles } from "./blocks.ts";
import { markTopLevelBlocks, TEXT_RULES } from "./child-template.ts";
import type { DjangoOptions } from "./index.ts";
import { lexTags } from "./lexer.ts";
import { mergeLoads } from "./loads.ts";
import { isSettled, markPlaceholders, meaningOfTag, spellTag } from "./tag-style.ts";
import { upgrade } from "./upgrades.ts";

function lexBlocks(source: string, context: Context<DjangoOptions>): Tag[] {
  const tags = lexTags(source);
  try {
    pairNamedBlocks(source, tags, GRAMMAR, context.options);
  } catch (error) {
    // Spelling a tag needs no blocks, so `tags` mode also takes a fragment, as an editor's selection may be.
    if (context.options.mode !== "tags" || !(error instanceof SourceError)) throw error;
    context.warn(error.message, error.offset);
  }
  markRoles(tags);
  markPlaceholders(tags);
  return tags;
}

function django(context: Context<DjangoOptions>): Dialect {
  const { mode, sortLoads } = context.options;
  return {
    lex(source) {
      const paired = lexBlocks(source, context);
      const tags = mode === "indent" ? paired : mergeLoads(source, paired);
      markTopLevelBlocks(source, tags);
      return tags;
    },
    spell: (tag, _code, spansLines) => spellTag(tag, spansLines, sortLoads),
    isSpelled: isSettled,
    meaning: (tag, source) => meaningOfTag(tag, source, sortLoads),
    // In a file that is known to be plain text, such as a mail, every blank line shows.
    text: contentTypeOf(context.file) === "markup" ? TEXT_RULES : undefined,
  };
}

export const language: TemplateLanguage<DjangoOptions> = new TemplateLanguage(django);

export function migrate(source: string, context: Context<DjangoOptions>): string {
  const { targetVersion } = context.options;
  if (targetVersion === undefined) return source;
  const tags = lexBlocks(source, context);
  if (tags.some((tag) => directiveOfTag(tag) === "skip-file")) return source;
  const ignored = findIgnoredTags(tags);
  // A block's first and last tags are renamed together or not at all.
  const isKept = (tag: Tag): boolean =>
    [...tag.opens, ...tag.closes].some(({ open, close }) => ignored.has(open) || ignored.has(close ?? open));
  return upgrade(
    source,
    tags.filter((tag) => !ignored.has(tag) && !isKept(tag)),
    targetVersion,
  );
}
