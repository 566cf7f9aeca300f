import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));
const { bracketSpacing, objectWrap, trailingComma } = STYLE_OPTIONS;

export default definePlugin({
  name: "json",
  options: {
    bracketSpacing,
    objectWrap,
    trailingComma: { ...trailingComma, help: "Whether the lists of a .jsonc file get a comma after their last item." },
  },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({
    extensions: [".json", ".jsonc", ".webmanifest"],
    filenames: [".formatter", ".babelrc", ".swcrc"],
    sigils: ["json", "jsonc"],
  }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
});
