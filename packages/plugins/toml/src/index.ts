import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "toml",
  options: { trailingComma: STYLE_OPTIONS.trailingComma },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".toml"], filenames: ["Pipfile"], sigils: ["toml"] }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
  explain: async (source, context) => (await load()).language.explain(source, context),
});
