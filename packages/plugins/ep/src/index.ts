import { defineDialect } from "@dotfmt/markup/define-dialect";

export default defineDialect({
  name: "ep",
  extensions: [".html.ep", ".htm.ep", ".ep"],
  load: () => import("./syntax.ts"),
});
