import type { DialectOptions } from "@dotfmt/markup/kit";
import { NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";

export const OPTIONS = { rawBlocks: NAMED_BLOCK_OPTIONS.rawBlocks } as const;

export type MakoOptions = DialectOptions<typeof OPTIONS>;
