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
  // What prettier knows without a plugin, and no built-in formats.
  features: () => ({ extensions: [".vue", ".yaml", ".yml"] }),
  format: async (source, context) => (await loadFormat()).formatWithPrettier(source, context),
  fingerprint: async ({ plugins }, directory) => (await loadFingerprint()).fingerprintOf(plugins, directory),
});
