import type { OptionsFrom } from "@dotfmt/plugin";

export const OPTIONS = {
  stylesheet: {
    type: "string",
    help: "The CSS file that imports Tailwind, as a path from this config. Tailwind is looked for from its folder.",
  },
  config: {
    type: "string",
    help: "For Tailwind 3, its config file, where that is not a tailwind.config.js beside or above the stylesheet.",
  },
} as const;

export type TailwindOptions = OptionsFrom<typeof OPTIONS>;
