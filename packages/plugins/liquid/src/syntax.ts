import type { Syntax } from "@dotfmt/markup/kit";
import type { Layout } from "@dotfmt/plugin";
import { BLOCKS } from "./blocks.ts";
import { findTags } from "./lexer.ts";
import { meaning } from "./meaning.ts";
import { outline } from "./outline.ts";
import { acceptsCode } from "./regions.ts";
import { isSpelled, spell } from "./spelling.ts";
import type { Dropper } from "./tag.ts";
import { TRIMMING } from "./trimming.ts";

export const syntax = ({ useTabs, indentWidth }: Layout): Syntax<Dropper> => ({
  findTags,
  namedBlocks: BLOCKS,
  trimming: TRIMMING,
  spell: (tag, code) => spell(tag, code, useTabs ? "\t" : " ".repeat(indentWidth)),
  isSpelled,
  meaning,
  outline,
  acceptsCode,
});
