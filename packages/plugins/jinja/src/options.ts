import { MARKUP_OPTIONS, NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";
import type { OptionsFrom } from "@dotfmt/plugin";

export const OPTIONS = { ...MARKUP_OPTIONS, ...NAMED_BLOCK_OPTIONS } as const;

export type JinjaOptions = OptionsFrom<typeof OPTIONS>;
