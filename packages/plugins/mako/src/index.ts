import { defineDialect } from "@dotfmt/markup/define-dialect";
import { OPTIONS } from "./options.ts";

export default defineDialect({
  name: "mako",
  extensions: [".mako", ".mak"],
  sigils: ["mako", "html+mako"],
  indentWidth: 4,
  options: OPTIONS,
  load: () => import("./syntax.ts"),
});
