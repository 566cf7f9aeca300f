import { definePlugin, loadOnce } from "@dotfmt/plugin";

const loadFormat = loadOnce(() => import("./format.ts"));
const loadFingerprint = loadOnce(() => import("./fingerprint.ts"));

export default definePlugin({
  name: "prettier",
  options: {
    plugins: {
      type: "array",
      items: { type: "string" },
      default: [],
      help: "Prettier plugins to load, besides those that its own config lists.",
    },
    config: {
      type: "object",
      additionalProperties: true,
      default: {},
      help: "Prettier options, which win over its own config files.",
    },
  },
  layout: { lineLength: 80 },
  // The built-ins `vue` and `yaml` take these too, so a config lists one or the other.
  features: () => ({ extensions: [".vue", ".yaml", ".yml"] }),
  format: async (source, context) => (await loadFormat()).formatWithPrettier(source, context),
  fingerprint: async ({ plugins }, directory) => (await loadFingerprint()).fingerprintOf(plugins, directory),
});
