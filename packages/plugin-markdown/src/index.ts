import { OXFMT_CONCURRENCY, STYLE_OPTIONS } from "@dotfmt/oxfmt/style-options";
import { definePlugin, loadOnce } from "@dotfmt/plugin";

const loadFormat = loadOnce(() => import("./format.ts"));
const loadStructure = loadOnce(() => import("./structure.ts"));
const { proseWrap, singleQuote } = STYLE_OPTIONS;

export default definePlugin({
  name: "markdown",
  options: { proseWrap, singleQuote: { ...singleQuote, help: "Prefer single quotes around the titles of links." } },
  concurrency: OXFMT_CONCURRENCY,
  features: () => ({ extensions: [".md", ".markdown"], sigils: ["M", "md", "markdown"] }),
  format: async (source, context) => (await loadFormat()).formatMarkdown(source, context),
  structure: async (source, context) => (await loadStructure()).structureOf(source, context),
});
