import { definePlugin, loadOnce, type OptionsFrom } from "@dotfmt/plugin";

const language = loadOnce(() => import("./align.ts"));

const options = {
  preset: {
    type: "string",
    enum: ["some", "more", "most"],
    default: "some",
    help: 'What lines up. "more" adds guards, types and generators; "most" adds attributes and commas.',
  },
  tokens: {
    type: "array",
    items: { type: "string", pattern: "^\\S+$" },
    help: "The operators, keywords and comment marks to line up, in place of the preset's.",
  },
} as const;

export type Options = OptionsFrom<typeof options>;

export default definePlugin({
  name: "align",
  options,
  layout: { lineLength: 100, indentWidth: 4 },
  features: () => ({ extensions: [".erl", ".hrl", ".app.src", ".escript"], filenames: ["rebar.config", "sys.config"] }),
  format: async (source, context) => (await language()).format(source, context),
  // A chain is judged from end to end, and tokens alone cannot tell what another formatter may change.
  hasStructure: (context) => context.chain.length === 1,
  structure: async (source, context) => (await language()).structure(source, context),
});
