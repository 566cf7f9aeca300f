import { defineDialect } from "@dotfmt/markup/define-dialect";

export default defineDialect({
  name: "html",
  extensions: [".html", ".htm"],
  sigils: ["html", "svg"],
  fallback: true,
  load: () => import("./syntax.ts"),
});
