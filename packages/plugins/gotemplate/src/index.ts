import { defineDialect } from "@dotfmt/markup/define-dialect";
import { OPTIONS } from "./options.ts";

export default defineDialect({
  name: "gotemplate",
  extensions: [".tmpl", ".gotmpl", ".gohtml", ".tpl"],
  sigils: ["gotemplate", "go-template", "gotmpl", "gohtml", "go-html-template", "go-text-template"],
  options: OPTIONS,
  load: () => import("./syntax.ts"),
});
