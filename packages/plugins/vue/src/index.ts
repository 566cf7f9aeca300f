import { COMPONENT_OPTIONS, OXFMT_CONCURRENCY } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "vue",
  options: COMPONENT_OPTIONS,
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".vue"], sigils: ["vue"] }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
});
