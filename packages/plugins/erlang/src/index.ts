import { definePlugin, loadOnce, type OptionsFrom } from "@dotfmt/plugin";

const language = loadOnce(() => import("./language.ts"));

const options = {
  exportsPerLine: {
    type: "string",
    enum: ["keep", "one"],
    default: "keep",
    help: 'With "one", each entry of -export, -export_type and -optional_callbacks takes its own line.',
  },
  requirePragma: {
    type: "boolean",
    default: false,
    help: "Format only the files whose first comments hold @format.",
  },
  edocToDoc: {
    type: "boolean",
    migration: true,
    help: "Turn EDoc @doc comments into the -doc and -moduledoc attributes of OTP 27. Unset, it follows --migrate.",
  },
  keepSeparators: {
    type: "boolean",
    default: false,
    help: "Keep the %%---- lines of the comments that edocToDoc converts.",
  },
} as const;

export type Options = OptionsFrom<typeof options>;

export default definePlugin({
  name: "erlang",
  options,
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
