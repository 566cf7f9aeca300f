import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));
const { singleQuote, trailingComma } = STYLE_OPTIONS;

export default definePlugin({
  name: "css",
  options: {
    singleQuote,
    trailingComma: { ...trailingComma, help: "Whether an SCSS map gets a comma after its last entry." },
  },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".css", ".scss", ".less"], sigils: ["css", "scss", "less"] }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
});
