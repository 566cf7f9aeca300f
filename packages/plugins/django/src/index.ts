import { MARKUP_OPTIONS, NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";
import { definePlugin, loadOnce, type Node, type OptionsFrom, type Reading } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));

const OPTIONS = {
  ...MARKUP_OPTIONS,
  ...NAMED_BLOCK_OPTIONS,
  sortLoads: {
    type: "boolean",
    default: false,
    help: "Sort the libraries in a load tag. Where two have a tag of one name, this changes which of them wins.",
  },
  targetVersion: {
    type: "string",
    pattern: "^\\d+\\.\\d+$",
    migration: true,
    help: 'The oldest Django to support, such as "4.2". Tags and filters that it has replaced are upgraded.',
  },
} as const;

export type DjangoOptions = OptionsFrom<typeof OPTIONS>;

export default definePlugin({
  name: "django",
  options: OPTIONS,
  layout: { lineLength: 120, indentWidth: 4 },
  features: () => ({ extensions: [".html", ".htm", ".djhtml"], sigils: ["django", "htmldjango"] }),
  format: async (source, context): Promise<string> => (await load()).language.format(source, context),
  structure: async (source, context): Promise<Node> => (await load()).language.structure(source, context),
  explain: async (source, context): Promise<Reading[]> => (await load()).language.explain(source, context),
  migrate: async (source, context): Promise<string> => (await load()).migrate(source, context),
});
