import { STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import type { Context, OptionsFrom } from "@dotfmt/plugin";

const { proseWrap: _proseWrap, ...style } = STYLE_OPTIONS;

export const OPTIONS = {
  ...style,
  tags: {
    type: "object",
    additionalProperties: { type: "string" },
    default: {},
    help: 'The sigil for a tag whose name is not one, as in {"db.query": "sql", "styled.*": "css"}; "" leaves it alone.',
  },
} as const;

export type ScriptContext = Context<OptionsFrom<typeof OPTIONS>>;
