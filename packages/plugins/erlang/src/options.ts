import type { OptionsFrom } from "@dotfmt/plugin";

export const OPTIONS = {
  exportsPerLine: {
    type: "string",
    enum: ["keep", "one"],
    default: "keep",
    help: 'With "one", each entry of -export, -export_type and -optional_callbacks takes its own line.',
  },
  requirePragma: {
    type: "boolean",
    default: false,
    help: "Format only the files whose first comments hold @format.",
  },
  edocToDoc: {
    type: "boolean",
    migration: true,
    help: "Turn EDoc @doc comments into the -doc and -moduledoc attributes of OTP 27. Unset, it follows --migrate.",
  },
  keepSeparators: {
    type: "boolean",
    default: false,
    help: "Keep the %%---- lines of the comments that edocToDoc converts.",
  },
} as const;

export type ErlangOptions = OptionsFrom<typeof OPTIONS>;
