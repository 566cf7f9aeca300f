import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { OPTIONS } from "./options.ts";

const load = loadOnce(() => import("./format.ts"));

export default definePlugin({
  name: "elixir",
  options: OPTIONS,
  layout: { lineLength: 98 },
  keepsReturnsInLiterals: true,
  features: () => ({ extensions: [".ex", ".exs"], sigils: ["elixir"] }),
  format: async (source, context) => (await load()).format(source, context),
  structure: async (source) => (await load()).structure(source),
  migrate: async (source, context) => (await load()).migrate(source, context),
});
