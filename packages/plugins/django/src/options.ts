import { MARKUP_OPTIONS, NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";
import type { OptionsFrom } from "@dotfmt/plugin";

export const OPTIONS = {
  ...MARKUP_OPTIONS,
  ...NAMED_BLOCK_OPTIONS,
  sortLoads: {
    type: "boolean",
    default: false,
    help: "Sort the libraries in a load tag. Where two have a tag of one name, this changes which of them wins.",
  },
  targetVersion: {
    type: "string",
    pattern: "^\\d+\\.\\d+$",
    migration: true,
    help: 'The oldest Django to support, such as "4.2". Tags and filters that it has replaced are upgraded.',
  },
} as const;

export type DjangoOptions = OptionsFrom<typeof OPTIONS>;
