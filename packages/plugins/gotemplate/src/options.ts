import type { DialectOptions } from "@dotfmt/markup/kit";

export const OPTIONS = {
  bracketSpacing: {
    type: "boolean",
    default: true,
    help: "Write {{ .Title }}, as Hugo and Helm do. With false, write {{.Title}}, as Go's own manual does.",
  },
} as const;

export type GoOptions = DialectOptions<typeof OPTIONS>;
