import type { DraftTag } from "@dotfmt/markup";
import type { Tag } from "@dotfmt/markup/kit";

/** Who drops the whitespace after a tag because of the block that it is in: Ruby's Liquid alone, or every engine. */
export type Dropper = "ruby" | "all";

export type Draft = DraftTag<Dropper>;
export type LiquidTag = Tag<Dropper>;

/** Whether it stands for a whole block, such as a comment, with the block's first and last tags as its delimiters. */
export const isWholeBlock = ({ opener }: LiquidTag): boolean => opener.length > "{%-".length;
