import { defineDialect } from "@dotfmt/markup/define-dialect";
import { OPTIONS } from "./options.ts";

export default defineDialect({
  name: "django",
  extensions: [".html", ".htm", ".djhtml"],
  sigils: ["django", "htmldjango"],
  indentWidth: 4,
  options: OPTIONS,
  load: () => import("./syntax.ts"),
});
