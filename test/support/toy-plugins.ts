/** The source of a plugin for `.txt` files that squeezes runs of spaces. `overrides` is code that adds or replaces fields. */
export const wordsPlugin = (overrides = "") => `
export default {
  name: "words",
  options: { suffix: { type: "string", default: "", help: "Added to every line." } },
  features: () => ({ extensions: [".txt"], sigils: ["words"] }),
  format: (source) => source.replace(/ +/g, " "),
  structure: (source) => ({
    type: "text",
    children: [...source.matchAll(/\\S+/g)].map((word) => ({ type: "word", value: word[0], offset: word.index })),
  }),
  ${overrides}
};
`;

/** A plugin for `.txt` files that replaces each with what its context says, and has no structure. */
export const PROBE_PLUGIN = `
export default {
  name: "probe",
  layout: { lineLength: 77 },
  options: {
    tags: { type: "array", items: { type: "string" }, default: [], help: "A list." },
    aliases: { type: "object", additionalProperties: { type: "string" }, default: {}, help: "A map." },
    mode: { type: "string", enum: ["fast", "slow"], default: "slow", help: "A scalar." },
  },
  features: () => ({ extensions: [".txt"] }),
  format: (source, { lineLength, indentWidth, useTabs, options }) => JSON.stringify({ lineLength, indentWidth, useTabs, ...options }),
};
`;

/** A plugin for `.txt` files and `site` regions that replaces each with the names and texts of its project files. */
export const SITE_PLUGIN = `
import { basename } from "node:path";
export default {
  name: "site",
  projectFiles: ["site.lock", "site*.yml"],
  features: () => ({ extensions: [".txt"], sigils: ["site"] }),
  format: (_, { projectFiles }) => projectFiles.map(({ path, text }) => basename(path) + "=" + text).join(" ") || "none",
  explain: (source, { projectFiles }) => [
    { reading: "a site", evidence: \`it has \${source.length} characters and \${projectFiles.length} project files\` },
  ],
};
`;
