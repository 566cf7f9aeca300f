import { defineDialect } from "@dotfmt/markup/define-dialect";
import { OPTIONS } from "./options.ts";

export default defineDialect({
  name: "handlebars",
  extensions: [".hbs", ".handlebars", ".mustache"],
  sigils: ["handlebars", "hbs", "mustache"],
  options: OPTIONS,
  load: () => import("./syntax.ts"),
});
