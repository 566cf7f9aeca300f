import { definePlugin, loadOnce } from "@dotfmt/plugin";
import elixir from "@dotfmt/plugin-elixir";

const load = loadOnce(() => import("./format.ts"));

export default definePlugin({
  name: "surface",
  layout: { lineLength: 98 },
  features: () => ({ extensions: [".sface"], sigils: ["F", "surface"] }),
  format: async (source, context) => (await load()).format(source, context),
  structure: async (source, context) => (await load()).structure(source, context),
  migrate: async (source, context) => (await load()).migrate(source, context),
  migratesWith: [elixir],
});
