import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { CONFIG_NAMES } from "./config-names.ts";
import { OPTIONS } from "./options.ts";
import { programsFor, programsForScript, programsOf } from "./programs.ts";

const loadFormat = loadOnce(() => import("./format.ts"));
const loadStructure = loadOnce(() => import("./structure/structure-of.ts"));
const loadFingerprint = loadOnce(() => import("./fingerprint.ts"));

export default definePlugin({
  name: "exec",
  options: OPTIONS,
  // Enough to fill several batches. How many processes run at once is limited where they start.
  concurrency: 1000,
  projectFiles: Object.values(CONFIG_NAMES).flat(),
  features(options) {
    const programs = programsOf(options);
    return {
      extensions: programs.flatMap((program) => program.extensions),
      filenames: programs.flatMap((program) => program.filenames),
      sigils: programs.flatMap((program) => program.sigils),
      claimsFile: (path) => programsForScript(programs, path).length > 0,
    };
  },
  format: async (source, context) => (await loadFormat()).formatWithPrograms(source, context),
  hasStructure: (context) => programsFor(context).some((program) => program.structure !== "none"),
  structure: async (source, context) => (await loadStructure()).structureOf(source, context),
  refusalAdvice(context) {
    const judges = programsFor(context).filter((program) => program.structure !== "none");
    const settings = judges.map(({ name }) => `options.exec.programs.${name}.structure`).join(" and ");
    return `If the program is meant to make such changes, set ${settings} to "none", which writes them unproved.`;
  },
  fingerprint: async (options, directory) => (await loadFingerprint()).fingerprintOf(programsOf(options), directory),
});
