import { provedLanguage, type ProvedLanguage } from "@dotfmt/oxfmt";
import { loadOnce } from "@dotfmt/plugin";
import { formatScript } from "./format.ts";
import type { ScriptContext } from "./options.ts";

// A file that is already formatted needs no parser.
const loadStructure = loadOnce(() => import("./structure.ts"));

export const language: ProvedLanguage<ScriptContext["options"]> = provedLanguage({
  print: formatScript,
  read: async (source, context, mayHoldHoles) => (await loadStructure()).structureOf(source, context, mayHoldHoles),
});
