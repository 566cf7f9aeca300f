import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { OPTIONS } from "./options.ts";

const language = loadOnce(() => import("./align.ts"));

export default definePlugin({
  name: "align",
  options: OPTIONS,
  layout: { lineLength: 100, indentWidth: 4 },
  features: () => ({ extensions: [".erl", ".hrl", ".app.src", ".escript"], filenames: ["rebar.config", "sys.config"] }),
  format: async (source, context) => (await language()).format(source, context),
  // A chain is judged from end to end, and tokens alone cannot tell what another formatter may change.
  hasStructure: (context) => context.chain.length === 1,
  structure: async (source, context) => (await language()).structure(source, context),
});
