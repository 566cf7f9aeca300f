import { defineDialect } from "@dotfmt/markup/define-dialect";
import { NAMED_BLOCK_OPTIONS } from "@dotfmt/markup/options";

export default defineDialect({
  name: "liquid",
  extensions: [".liquid"],
  options: NAMED_BLOCK_OPTIONS,
  load: () => import("./syntax.ts"),
});
