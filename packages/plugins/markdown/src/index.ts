import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { type Context, definePlugin, loadOnce } from "@dotfmt/plugin";

const loadFormat = loadOnce(() => import("./format.ts"));
const loadStructure = loadOnce(() => import("./structure.ts"));
const loadExplain = loadOnce(() => import("./explain.ts"));
const loadMdxFormat = loadOnce(() => import("./mdx/format.ts"));
const loadMdxStructure = loadOnce(() => import("./mdx/structure.ts"));
const { proseWrap, singleQuote } = STYLE_OPTIONS;

const isMdx = ({ extension, sigil }: Context): boolean => extension === ".mdx" || sigil === "mdx";

/** A config may well give MDX files to another plugin, since that was once the only way to have them formatted. */
const isAnothers = ({ extension, chain }: Context): boolean => extension === ".mdx" && chain.length > 1;

export default definePlugin({
  name: "markdown",
  options: {
    flavor: {
      type: "string",
      enum: ["auto", "commonmark", "mkdocs"],
      default: "auto",
      help: "Whether MkDocs reads the pages too. With auto, it does below a mkdocs.yml.",
    },
    proseWrap,
    singleQuote: { ...singleQuote, help: "Prefer single quotes around the titles of links." },
  },
  projectFiles: ["mkdocs*.yml", "mkdocs*.yaml", "_config.yml"],
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".md", ".markdown", ".mdx"], sigils: ["M", "md", "markdown"] }),
  async format(source, context) {
    if (!isMdx(context)) return (await loadFormat()).formatMarkdown(source, context);
    return isAnothers(context) ? source : (await loadMdxFormat()).formatMdx(source, context);
  },
  hasStructure: (context) => !isAnothers(context),
  structure: async (source, context) =>
    (await (isMdx(context) ? loadMdxStructure() : loadStructure())).structureOf(source, context),
  explain: async (source, context) => (isMdx(context) ? [] : (await loadExplain()).explain(source, context)),
});
