import { type Dialect, findIgnoredTags, pairNamedBlocks, type Tag, TemplateLanguage } from "@dotfmt/markup";
import { type Context, SourceError } from "@dotfmt/plugin";
import { GRAMMAR, MACROS, markRoles } from "./blocks.ts";
import { markTopLevelBlocks, TEXT_RULES } from "./child-template.ts";
import { assertDjango } from "./foreign.ts";
import type { DjangoOptions } from "./options.ts";
import { lexTags, mayHoldTallTag } from "./lexer.ts";
import { mergeLoads } from "./loads.ts";
import { isSettled, isTall, markPlaceholders, meaningOfTag, spellTag } from "./tag-style.ts";
import { upgrade } from "./upgrades.ts";

/** The tags as django-components reads them, if some span lines and the blocks pair up that way. */
function pairTallTags(source: string, options: DjangoOptions): Tag[] | undefined {
  try {
    const tags = lexTags(source, true);
    pairNamedBlocks(source, tags, GRAMMAR, options);
    return tags;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

function pairTags(source: string, context: Context<DjangoOptions>): Tag[] {
  const tags = lexTags(source, false);
  assertDjango(tags);
  const tall = mayHoldTallTag(source) ? pairTallTags(source, context.options) : undefined;
  if (tall) return tall;
  try {
    pairNamedBlocks(source, tags, GRAMMAR, context.options);
  } catch (error) {
    // Spelling a tag needs no blocks, so `tags` mode also takes a fragment, as an editor's selection may be.
    if (context.options.mode !== "tags" || !(error instanceof SourceError)) throw error;
    context.warn(error.message, error.offset);
  }
  return tags;
}

function django(context: Context<DjangoOptions>): Dialect {
  const { mode, sortLoads } = context.options;
  return {
    lex(source) {
      const tags = pairTags(source, context);
      markRoles(tags);
      markPlaceholders(tags);
      return tags;
    },
    regroup(source, paired) {
      const tags = mode === "indent" ? paired : mergeLoads(source, paired);
      markTopLevelBlocks(source, tags);
      return tags;
    },
    spell: (tag, _code, spansLines) => spellTag(tag, spansLines, sortLoads),
    isSpelled: isSettled,
    meaning: (tag, source) => meaningOfTag(tag, source, sortLoads),
    macros: MACROS,
    text: TEXT_RULES,
  };
}

export const language: TemplateLanguage<DjangoOptions> = new TemplateLanguage(django);

export function migrate(source: string, context: Context<DjangoOptions>): string {
  const { targetVersion } = context.options;
  if (targetVersion === undefined) return source;
  return language.migrate(source, context, (text, tags) => {
    const ignored = findIgnoredTags(tags);
    // A block's first and last tags are renamed together or not at all.
    const isKept = (tag: Tag): boolean =>
      [...tag.opens, ...tag.closes].some(
        ({ open, close }) => ignored.has(open) || ignored.has(close ?? open) || isTall(open),
      ) || isTall(tag);
    return upgrade(
      text,
      tags.filter((tag) => !ignored.has(tag) && !isKept(tag)),
      targetVersion,
    );
  });
}
