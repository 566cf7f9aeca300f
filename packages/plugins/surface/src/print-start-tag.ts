import { type Attribute, type Element, quoteValue } from "@dotfmt/markup/components";
import { graphemeCount } from "@dotfmt/plugin";
import { meaningOf } from "./attributes.ts";
import { hasNoContent, VOID_ELEMENTS } from "./elements.ts";
import { indentation, printCodeInTag } from "./print-code.ts";

const standsAlone = (name: string): boolean => !name.startsWith(":") || name === ":hook" || name === ":debug";

function printAttribute(attribute: Attribute, element: Element, depth: number): string {
  const meaning = meaningOf(attribute, element);
  switch (meaning.kind) {
    case "true":
      return standsAlone(meaning.name) ? meaning.name : `${meaning.name}={true}`;
    case "text":
      return `${meaning.name}=${quoteValue(meaning.text)}`;
    case "code":
      return `${meaning.opener}${printCodeInTag(meaning.code, depth)}}`;
  }
}

/** Several attributes go one a line when one spans lines or the tag, without its indentation, is too long. */
export function printStartTag(element: Element, depth: number, lineLength: number): string {
  const { name } = element;
  const isAlone = element.attributes.length < 2;
  let opening = `<${name}`;
  let stacked = opening;
  let spansLines = false;
  for (let index = 0; index < element.attributes.length; index++) {
    const attribute = printAttribute(element.attributes[index], element, isAlone ? depth : depth + 1);
    opening += ` ${attribute}`;
    if (isAlone) break;
    stacked += `\n${indentation(depth + 1)}${attribute}`;
    spansLines ||= attribute.includes("\n");
  }
  const closing = hasNoContent(element) ? " />" : ">";
  if (isAlone || (!spansLines && graphemeCount(opening) + closing.length <= lineLength)) {
    return opening + (VOID_ELEMENTS.has(name) ? ">" : closing);
  }
  return `${stacked}\n${indentation(depth)}${closing.trim()}`;
}
