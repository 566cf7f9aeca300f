import type { Node } from "@dotfmt/plugin";
import { familyOf } from "./family.ts";
import { marginOf, withoutMargin } from "./margin.ts";
import type { Template } from "./template.ts";
import { packTemplate } from "./trip.ts";

/** The meaning of a template's text. Its plugins judge the string as the program sees it, indentation included. */
export function regionNodes(template: Template): Node[] {
  const { sigil, texts, literal } = template;
  const offset = literal.start + 1;
  const trip = packTemplate(template);
  if (!trip) return [{ type: "template text", value: texts.join("${}"), offset }];

  const margin = familyOf(sigil) === "indented" ? marginOf(trip.text) : "";
  return [
    { type: "escapes and surroundings of holes", value: trip.signature, offset },
    { type: "margin", value: margin, offset },
    {
      type: `${sigil} template`,
      sigil,
      value: margin === "" ? trip.text : withoutMargin(trip.text, margin).trimEnd(),
      offset,
    },
  ];
}
