import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { type MixOptions, OPTIONS } from "./options.ts";

export type { Loaded, MixOptions } from "./options.ts";

const load = loadOnce(() => import("./format.ts"));

/** It has no `structure` of its own: the host lends it those of the built-in languages. */
export default definePlugin({
  name: "mix",
  options: OPTIONS,
  concurrency: 8,
  keepsReturnsInLiterals: true,
  projectFiles: [".credo.exs"],
  features: ({ loaded }: MixOptions) => ({
    extensions: loaded?.plugins.flatMap((plugin) => plugin.extensions),
    sigils: loaded?.plugins.flatMap((plugin) => plugin.sigils),
  }),
  migrate: async (source, context) => (await load()).migrate(source, context),
  format: async (source, context) => (await load()).format(source, context),
  explain: async (_source, context) => (await load()).explain(context),
});
