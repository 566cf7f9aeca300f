import { defineDialect } from "@dotfmt/markup/define-dialect";
import { NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";

export default defineDialect({
  name: "twig",
  extensions: [".twig"],
  sigils: ["twig", "html+twig"],
  indentWidth: 4,
  options: NAMED_BLOCK_OPTIONS,
  load: () => import("./syntax.ts"),
});
