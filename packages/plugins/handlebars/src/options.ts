import { MARKUP_OPTIONS, NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";
import type { OptionsFrom } from "@dotfmt/plugin";

export const OPTIONS = { ...MARKUP_OPTIONS, rawBlocks: NAMED_BLOCK_OPTIONS.rawBlocks } as const;

export type HandlebarsOptions = OptionsFrom<typeof OPTIONS>;
