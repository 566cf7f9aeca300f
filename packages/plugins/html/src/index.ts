import { MARKUP_OPTIONS } from "@dotfmt/markup/options";
import { templatePlugin } from "@dotfmt/markup/template-plugin";

export default templatePlugin({
  name: "html",
  options: MARKUP_OPTIONS,
  indentWidth: 2,
  features: { extensions: [".html", ".htm"], sigils: ["html", "svg"], fallback: true },
  load: () => import("./language.ts"),
});
