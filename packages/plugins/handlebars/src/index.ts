import { templatePlugin } from "@dotfmt/markup/template-plugin";
import { OPTIONS } from "./options.ts";

export default templatePlugin({
  name: "handlebars",
  options: OPTIONS,
  indentWidth: 2,
  features: { extensions: [".hbs", ".handlebars", ".mustache"], sigils: ["handlebars", "hbs", "mustache"] },
  load: () => import("./language.ts"),
});
