import { outlineBy, type Syntax } from "@dotfmt/markup/kit";
import type { Context } from "@dotfmt/plugin";
import { BLOCKS, MACROS, markRoles } from "./blocks.ts";
import { markTopLevelBlocks, TEXT_RULES } from "./child-template.ts";
import { assertDjango } from "./foreign.ts";
import { type DjangoTag, findTags, mayHoldTallTag } from "./lexer.ts";
import { mergeLoads } from "./loads.ts";
import type { DjangoOptions } from "./options.ts";
import { isSettled, meaningOfTag, spellTag } from "./tag-style.ts";
import { upgrade } from "./upgrades.ts";

const OUTLINE = outlineBy("expression");

function describeTags(source: string, spansLines: boolean): DjangoTag[] {
  const asDjango = findTags(source, false);
  assertDjango(asDjango);
  const tags = spansLines && mayHoldTallTag(source) ? findTags(source, true) : asDjango;
  markRoles(tags);
  return tags;
}

/** Reads the tags as django-components does, where they may span lines, or else as Django alone does. */
export function syntax({ options }: Context<DjangoOptions>): Syntax {
  const { mode, rewriteTags, targetVersion } = options;
  return {
    findTags: (source) => describeTags(source, true),
    findTagsOtherwise: (source) => describeTags(source, false),
    namedBlocks: BLOCKS,
    spell: (tag, _code, spansLines) => spellTag(tag, spansLines, options),
    isSpelled: isSettled,
    meaning: (tag, source) => meaningOfTag(tag, source, options),
    outline: () => OUTLINE,
    macros: MACROS,
    upgrade: targetVersion === undefined ? undefined : (source, tags) => upgrade(source, tags, targetVersion),
    houseRules: {
      regroup(source, paired) {
        const tags = mode === "indent" || !rewriteTags ? paired : mergeLoads(source, paired);
        markTopLevelBlocks(source, tags);
        return tags;
      },
      text: TEXT_RULES,
      // Spelling a tag needs no blocks, so `tags` mode also takes an editor's selection.
      takesFragments: mode === "tags",
    },
  };
}
