import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const loadOxfmt = loadOnce(() => import("@dotfmt/oxfmt"));
const loadStructure = loadOnce(() => import("./structure.ts"));

export default definePlugin({
  name: "graphql",
  options: { bracketSpacing: STYLE_OPTIONS.bracketSpacing },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".graphql", ".gql", ".graphqls"], sigils: ["graphql", "gql"] }),
  async format(source, context) {
    // oxfmt wants a definition.
    if (source.split("\n").every((line) => /^\s*(?:#|$)/.test(line))) return source;
    const { endLike, runOxfmt } = await loadOxfmt();
    // oxfmt's GraphQL parser has a depth limit of its own.
    return endLike(source, await runOxfmt("file.graphql", source, context, context.options), context);
  },
  structure: async (source) => (await loadStructure()).structureOf(source),
});
