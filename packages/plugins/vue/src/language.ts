import { componentLanguage } from "@dotfmt/component";
import { bodyIn, parseComponent } from "./parse.ts";
import { Reader } from "./structure.ts";

export const language = componentLanguage({
  fileName: "file.vue",
  async parse(source) {
    const root = await parseComponent(source);
    return {
      bodies: root.children.flatMap((block) => bodyIn(source, block) ?? []),
      meaning: (styles) => new Reader(source, styles).component(root),
    };
  },
});
