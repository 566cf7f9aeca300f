import { MARKUP_OPTIONS } from "@dotfmt/markup/options";
import { templatePlugin } from "@dotfmt/markup/template-plugin";

export default templatePlugin({
  name: "ep",
  options: MARKUP_OPTIONS,
  indentWidth: 2,
  features: { extensions: [".html.ep", ".htm.ep", ".ep"], sigils: ["ep"] },
  load: () => import("./language.ts"),
});
