import type { DialectOptions } from "@dotfmt/markup/kit";
import { NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";

export const OPTIONS = {
  ...NAMED_BLOCK_OPTIONS,
  trimBlocks: {
    type: "boolean",
    help: "Whether the engine runs with trim_blocks. Unset, the layout is right either way.",
  },
  lstripBlocks: {
    type: "boolean",
    help: "Whether the engine runs with lstrip_blocks. Unset, the layout is right either way.",
  },
} as const;

export type JinjaOptions = DialectOptions<typeof OPTIONS>;
