import { definePlugin, loadOnce } from "@dotfmt/plugin";
import elixir from "@dotfmt/plugin-elixir";
import { OPTIONS } from "./options.ts";

const load = loadOnce(() => import("./format.ts"));

export default definePlugin({
  name: "heex",
  options: OPTIONS,
  layout: { lineLength: 98 },
  projectFiles: ["mix.lock", "mix.exs"],
  features: () => ({ extensions: [".heex"], sigils: ["H", "heex"] }),
  format: async (source, context) => (await load()).format(source, context),
  structure: async (source, context) => (await load()).structure(source, context),
  migrate: async (source, context) => (await load()).migrate(source, context),
  explain: async (_source, context) => (await load()).explain(context),
  migratesWith: [elixir],
});
