import { MARKUP_OPTIONS, NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";
import { definePlugin, loadOnce, type Node, type OptionsFrom, type Reading } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

const OPTIONS = { ...MARKUP_OPTIONS, rawBlocks: NAMED_BLOCK_OPTIONS.rawBlocks } as const;

export type HandlebarsOptions = OptionsFrom<typeof OPTIONS>;

export default definePlugin({
  name: "handlebars",
  options: OPTIONS,
  layout: { lineLength: 120, indentWidth: 2 },
  features: () => ({ extensions: [".hbs", ".handlebars", ".mustache"], sigils: ["handlebars", "hbs", "mustache"] }),
  format: async (source, context): Promise<string> => (await load()).language.format(source, context),
  structure: async (source, context): Promise<Node> => (await load()).language.structure(source, context),
  explain: async (source, context): Promise<Reading[]> => (await load()).language.explain(source, context),
});
