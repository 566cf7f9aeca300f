import type { DialectOptions } from "@dotfmt/markup/kit";
import { NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";

export const OPTIONS = {
  ...NAMED_BLOCK_OPTIONS,
  rewriteTags: {
    type: "boolean",
    default: true,
    help: "Label end tags, write `with a as b` as `with b=a`, and merge loads. Without it, only the spaces in a tag change.",
  },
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

export type DjangoOptions = DialectOptions<typeof OPTIONS>;
