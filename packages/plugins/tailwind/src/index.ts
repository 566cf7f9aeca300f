import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { OPTIONS } from "./options.ts";

const loadLanguage = loadOnce(() => import("./language.ts"));
const loadSources = loadOnce(() => import("./sources.ts"));

export default definePlugin({
  name: "tailwind",
  options: OPTIONS,
  features: () => ({ sigils: ["class-list"] }),
  format: async (source, context) => (await loadLanguage()).format(source, context),
  structure: async (source) => (await loadLanguage()).structure(source),
  fingerprint: async (options, directory) => (await loadSources()).fingerprintOf(options, directory),
});
