import { MARKUP_OPTIONS, NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";
import { definePlugin, loadOnce, type Node, type OptionsFrom, type Reading } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

const OPTIONS = { ...MARKUP_OPTIONS, ...NAMED_BLOCK_OPTIONS } as const;

export type JinjaOptions = OptionsFrom<typeof OPTIONS>;

export default definePlugin({
  name: "jinja",
  options: OPTIONS,
  layout: { lineLength: 120, indentWidth: 4 },
  features: () => ({
    extensions: [".jinja", ".jinja2", ".j2", ".njk"],
    sigils: ["jinja", "jinja2", "nunjucks", "njk"],
  }),
  format: async (source, context): Promise<string> => (await load()).language.format(source, context),
  structure: async (source, context): Promise<Node> => (await load()).language.structure(source, context),
  explain: async (source, context): Promise<Reading[]> => (await load()).language.explain(source, context),
});
