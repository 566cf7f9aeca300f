import type { Node } from "@dotfmt/plugin";
import type { JSXChild, JSXElement, JSXFragment } from "oxc-parser";

// Only here does a run of spaces show without a style sheet that says so.
const PREFORMATTED = new Set(["pre", "textarea"]);

const isBlank = (character: string | undefined): boolean =>
  character === " " || character === "\t" || character === "\r";

/** What JSX makes of text: it drops the whitespace around line breaks, and joins what is left of the lines. */
function renderedText(raw: string): string {
  const lines = raw.split("\n").map((line, index, { length }) => {
    let start = 0;
    let end = line.length;
    if (index > 0) while (isBlank(line[start])) start++;
    if (index < length - 1) while (end > start && isBlank(line[end - 1])) end--;
    return line.slice(start, end);
  });
  return lines.filter((line) => line !== "").join(" ");
}

function textOf(child: JSXChild, source: string): string | undefined {
  if (child.type === "JSXText") return renderedText(source.slice(child.start, child.end));
  if (child.type !== "JSXExpressionContainer") return undefined;
  return child.expression.type === "Literal" && child.expression.value === " " ? " " : undefined;
}

/** An element's children, where each stretch of text and `{" "}` is one node. */
export function jsxChildren(
  element: JSXElement | JSXFragment,
  source: string,
  convert: (child: JSXChild) => Node,
): Node[] {
  const name = element.type === "JSXElement" ? element.openingElement.name : undefined;
  const isExact = name?.type === "JSXIdentifier" && PREFORMATTED.has(name.name);
  const nodes: Node[] = [];
  let text = "";
  let offset = element.start;
  const flush = (): void => {
    if (text !== "") nodes.push({ type: "JSX text", value: isExact ? text : text.replaceAll(/[ \t]+/g, " "), offset });
    text = "";
  };
  for (const child of element.children) {
    const more = textOf(child, source);
    if (more === undefined) {
      flush();
      nodes.push(convert(child));
    } else {
      if (text === "") offset = child.start;
      text += more;
    }
  }
  flush();
  return nodes;
}

/** The value of an attribute in quotes, which has entities in place of escapes. */
export const jsxString = (raw: string): string => raw.slice(1, -1).replaceAll("&quot;", '"').replaceAll("&apos;", "'");
