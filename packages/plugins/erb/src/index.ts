import { defineDialect } from "@dotfmt/markup/define-dialect";

export default defineDialect({
  name: "erb",
  extensions: [".html.erb", ".turbo_stream.erb", ".erb", ".rhtml"],
  load: () => import("./syntax.ts"),
});
