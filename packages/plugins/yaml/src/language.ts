import { type DataLanguage, dataLanguage } from "@dotfmt/oxfmt";
import { foreignReading } from "./foreign.ts";
import { indentLooseLines } from "./loose-lines.ts";
import { structureOf } from "./structure.ts";

export const language: DataLanguage = dataLanguage({
  name: "yaml",
  lockFile: /[.-]lock\.ya?ml$/i,
  isIndented: true,
  read: structureOf,
  foreignReading,
  mend: indentLooseLines,
  // oxfmt puts a comma into an empty collection that does not fit on its line.
  correct: (output) => output.replaceAll(/([[{])\n *,\n *([\]}])/g, "$1$2"),
});
