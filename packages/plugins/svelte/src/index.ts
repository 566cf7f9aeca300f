import { COMPONENT_OPTIONS, OXFMT_CONCURRENCY } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "svelte",
  options: {
    ...COMPONENT_OPTIONS,
    indentScriptAndStyle: { ...COMPONENT_OPTIONS.indentScriptAndStyle, default: true },
    allowShorthand: { type: "boolean", default: true, help: "Write name={name} as {name}, and not the other way." },
  },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".svelte"], sigils: ["svelte"] }),
  format: async (source, context) => (await load()).language.format(source, context),
  structure: async (source, context) => (await load()).language.structure(source, context),
});
