import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { type Context, definePlugin, loadOnce } from "@dotfmt/plugin";

const load = loadOnce(() => import("./language.ts"));
const loadJson5 = loadOnce(() => import("./json5.ts"));
const { bracketSpacing, objectWrap, quoteProps, singleQuote, trailingComma } = STYLE_OPTIONS;

const isJson5 = ({ extension, sigil }: Context): boolean => extension === ".json5" || sigil === "json5";
const loadFor = (context: Context): ReturnType<typeof load> => (isJson5(context) ? loadJson5() : load());

/** A config may well give JSON5 files to another plugin, since that was once the only way to have them formatted. */
const isAnothers = ({ extension, chain }: Context): boolean => extension === ".json5" && chain.length > 1;

export default definePlugin({
  name: "json",
  options: {
    bracketSpacing,
    objectWrap,
    quoteProps: { ...quoteProps, help: "When the keys of a .json5 file are quoted." },
    singleQuote: { ...singleQuote, help: "Prefer single quotes in a .json5 file." },
    trailingComma: {
      ...trailingComma,
      help: "Whether a list in a .jsonc or .json5 file gets a comma after its last item.",
    },
  },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({
    extensions: [".json", ".jsonc", ".json5", ".webmanifest"],
    filenames: [".formatter", ".babelrc", ".swcrc"],
    sigils: ["json", "jsonc"],
  }),
  format: async (source, context) =>
    isAnothers(context) ? source : (await loadFor(context)).language.format(source, context),
  hasStructure: (context) => !isAnothers(context),
  structure: async (source, context) => (await loadFor(context)).language.structure(source, context),
});
