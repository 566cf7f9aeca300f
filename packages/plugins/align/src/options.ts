import type { OptionsFrom } from "@dotfmt/plugin";

export const OPTIONS = {
  preset: {
    type: "string",
    enum: ["some", "more", "most"],
    default: "some",
    help: 'What lines up. "more" adds guards, types and generators; "most" adds attributes and commas.',
  },
  tokens: {
    type: "array",
    items: { type: "string", pattern: "^\\S+$" },
    help: "The operators, keywords and comment marks to line up, in place of the preset's.",
  },
} as const;

export type AlignOptions = OptionsFrom<typeof OPTIONS>;
