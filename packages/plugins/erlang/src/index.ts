import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { OPTIONS } from "./options.ts";

const language = loadOnce(() => import("./language.ts"));

export default definePlugin({
  name: "erlang",
  options: OPTIONS,
  layout: { lineLength: 100, indentWidth: 4 },
  features: () => ({
    extensions: [".erl", ".hrl", ".app.src", ".escript"],
    filenames: ["rebar.config", "sys.config"],
    sigils: ["erlang"],
  }),
  format: async (source, context) => (await language()).format(source, context),
  migrate: async (source, context) => (await language()).migrate(source, context),
  structure: async (source) => (await language()).structure(source),
});
