import { endLike, provedLanguage, type ProvedLanguage, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { loadOnce } from "@dotfmt/plugin";

// A file that is already formatted needs no parser.
const loadStructure = loadOnce(() => import("./structure.ts"));

export const language: ProvedLanguage<Style> = provedLanguage({
  async print(source, context) {
    // oxfmt wants a definition.
    if (source.split("\n").every((line) => /^\s*(?:#|$)/.test(line))) return source;
    // oxfmt's GraphQL parser has a depth limit of its own.
    return endLike(source, await runOxfmt("file.graphql", source, context, context.options), context);
  },
  read: async (source) => (await loadStructure()).structureOf(source),
});
