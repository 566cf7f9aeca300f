import { OXFMT_CONCURRENCY } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { EXTENSIONS, SIGILS } from "./dialect.ts";
import { OPTIONS } from "./options.ts";

const load = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "javascript",
  options: OPTIONS,
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: EXTENSIONS, sigils: SIGILS }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
});
