import { MARKUP_OPTIONS } from "@dotfmt/markup/options";
import { definePlugin, loadOnce, type Node, type Reading } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "erb",
  options: MARKUP_OPTIONS,
  layout: { lineLength: 120, indentWidth: 2 },
  features: () => ({ extensions: [".html.erb", ".turbo_stream.erb", ".erb", ".rhtml"], sigils: ["erb"] }),
  format: async (source, context): Promise<string> => (await load()).language.format(source, context),
  structure: async (source, context): Promise<Node> => (await load()).language.structure(source, context),
  explain: async (source, context): Promise<Reading[]> => (await load()).language.explain(source, context),
});
