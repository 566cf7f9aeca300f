import { templatePlugin } from "@dotfmt/markup/template-plugin";
import { OPTIONS } from "./options.ts";

export default templatePlugin({
  name: "jinja",
  options: OPTIONS,
  indentWidth: 4,
  features: {
    extensions: [".jinja", ".jinja2", ".j2", ".njk"],
    sigils: ["jinja", "jinja2", "nunjucks", "njk"],
  },
  load: () => import("./language.ts"),
});
