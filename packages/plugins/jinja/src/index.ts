import { defineDialect } from "@dotfmt/markup/define-dialect";
import { OPTIONS } from "./options.ts";

export default defineDialect({
  name: "jinja",
  extensions: [".jinja", ".jinja2", ".j2", ".njk"],
  sigils: ["jinja", "jinja2", "nunjucks", "njk"],
  indentWidth: 4,
  options: OPTIONS,
  load: () => import("./syntax.ts"),
});
