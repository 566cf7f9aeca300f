import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { OPTIONS } from "./options.ts";

const load = loadOnce(() => import("./format.ts"));

// The sigils of a file may go to Mix plugins that count as migrations.
const MIX = {
  name: "mix",
  options: { migrations: { type: "array", items: { type: "string" }, migration: true, help: "" } },
} as const;

export default definePlugin({
  name: "elixir",
  options: OPTIONS,
  layout: { lineLength: 98 },
  keepsReturnsInLiterals: true,
  migratesWith: [MIX],
  features: () => ({ extensions: [".ex", ".exs"], sigils: ["elixir"] }),
  format: async (source, context) => (await load()).format(source, context),
  structure: async (source) => (await load()).structure(source),
  migrate: async (source, context) => (await load()).migrate(source, context),
});
