import { definePlugin, print } from "dotfmt/plugin";
import { layOut } from "./layout.js";
import { parse } from "./parse.js";

export default definePlugin({
  name: "sexp",
  options: {
    headed: {
      type: "array",
      items: { type: "string" },
      default: [],
      help: "The forms that keep their first argument on the opening line.",
    },
  },
  features: () => ({ extensions: [".sexp"], sigils: ["sexp"] }),
  format(source, context) {
    const text = print(layOut(parse(source), context), context);
    return text && `${text}\n`;
  },
  structure: parse,
});
