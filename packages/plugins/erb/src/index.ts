import { MARKUP_OPTIONS } from "@dotfmt/markup/options";
import { templatePlugin } from "@dotfmt/markup/template-plugin";

export default templatePlugin({
  name: "erb",
  options: MARKUP_OPTIONS,
  indentWidth: 2,
  features: { extensions: [".html.erb", ".turbo_stream.erb", ".erb", ".rhtml"], sigils: ["erb"] },
  load: () => import("./language.ts"),
});
