import { defineDialect } from "@dotfmt/markup/define-dialect";

export default defineDialect({
  name: "ejs",
  extensions: [".html.ejs", ".ejs"],
  load: () => import("./syntax.ts"),
});
