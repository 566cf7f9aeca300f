import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));
const { bracketSpacing, proseWrap, singleQuote, trailingComma } = STYLE_OPTIONS;

export default definePlugin({
  name: "yaml",
  options: {
    bracketSpacing,
    proseWrap: { ...proseWrap, help: "Fold long scalars at the line length, join their lines, or keep them." },
    singleQuote,
    trailingComma,
  },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({
    extensions: [".yaml", ".yml"],
    filenames: [".clang-format", ".clang-tidy", ".yamllint", "CITATION.cff"],
    sigils: ["yaml", "yml"],
  }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
  explain: async (source, context) => (await load()).language.explain(source, context),
});
