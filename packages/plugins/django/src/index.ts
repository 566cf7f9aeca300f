import { templatePlugin } from "@dotfmt/markup/template-plugin";
import { loadOnce, type Plugin } from "@dotfmt/plugin";
import { type DjangoOptions, OPTIONS } from "./options.ts";

const load = loadOnce(() => import("./language.ts"));

const django: Plugin<DjangoOptions> = {
  ...templatePlugin({
    name: "django",
    options: OPTIONS,
    indentWidth: 4,
    features: { extensions: [".html", ".htm", ".djhtml"], sigils: ["django", "htmldjango"] },
    load,
  }),
  migrate: async (source, context) => (await load()).migrate(source, context),
};

export default django;
