import { defineDialect } from "@dotfmt/markup/define-dialect";

export default defineDialect({
  name: "eex",
  extensions: [".html.eex", ".eex", ".html.leex", ".leex"],
  sigils: ["eex", "leex", "E", "L"],
  load: () => import("./syntax.ts"),
});
