import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const loadFormat = loadOnce(() => import("./format.ts"));
const loadStructure = loadOnce(() => import("./structure.ts"));
const loadExplain = loadOnce(() => import("./explain.ts"));
const { proseWrap, singleQuote } = STYLE_OPTIONS;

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
  features: () => ({ extensions: [".md", ".markdown"], sigils: ["M", "md", "markdown"] }),
  format: async (source, context) => (await loadFormat()).formatMarkdown(source, context),
  structure: async (source, context) => (await loadStructure()).structureOf(source, context),
  explain: async (source, context) => (await loadExplain()).explain(source, context),
});
