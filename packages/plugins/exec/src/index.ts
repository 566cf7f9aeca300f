import { definePlugin, loadOnce } from "@dotfmt/plugin";
import { OPTIONS } from "./options.ts";
import { programsFor, programsOf } from "./programs.ts";

const loadFormat = loadOnce(() => import("./format.ts"));
const loadStructure = loadOnce(() => import("./structure/structure-of.ts"));
const loadFingerprint = loadOnce(() => import("./fingerprint.ts"));

export default definePlugin({
  name: "exec",
  options: OPTIONS,
  // The size of a batch. How many processes run at once is limited where they start.
  concurrency: 200,
  features(options) {
    const programs = programsOf(options);
    return {
      extensions: programs.flatMap((program) => program.extensions),
      filenames: programs.flatMap((program) => program.filenames),
      sigils: programs.flatMap((program) => program.sigils),
    };
  },
  format: async (source, context) => (await loadFormat()).formatWithPrograms(source, context),
  hasStructure: (context) => programsFor(context).some((program) => program.structure !== "none"),
  structure: async (source, context) => (await loadStructure()).structureOf(source, context),
  fingerprint: async (options, directory) => (await loadFingerprint()).fingerprintOf(programsOf(options), directory),
});
