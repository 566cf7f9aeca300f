import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "graphql",
  options: { bracketSpacing: STYLE_OPTIONS.bracketSpacing },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".graphql", ".gql", ".graphqls"], sigils: ["graphql", "gql"] }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
});
