import type { Meaning } from "@dotfmt/oxfmt";
import type { JSXChild, JSXElement, JSXFragment } from "oxc-parser";

/**
 * What becomes of a run of spaces in an element's text. A browser collapses it, unless the element is preformatted or
 * inside one that is. A component gets the string itself, and may show it as React Native's `Text` does.
 */
export type Spaces = "collapse" | "show" | "reach a component";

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

/** From the first word of some texts to their last. */
function rangeOfWords(children: readonly JSXChild[], source: string): { offset: number; end: number } | undefined {
  const rawOf = ({ start, end }: JSXChild): string => source.slice(start, end);
  const worded = children.filter((child) => child.type === "JSXText" && rawOf(child).trim() !== "");
  const [first, last] = [worded[0], worded[worded.length - 1]];
  return (
    first && { offset: first.end - rawOf(first).trimStart().length, end: last.start + rawOf(last).trimEnd().length }
  );
}

/** An element's children, where each stretch of text and `{" "}` is one node. */
export function jsxChildren(
  element: JSXElement | JSXFragment,
  source: string,
  spaces: Spaces,
  convert: (child: JSXChild) => Meaning,
): Meaning[] {
  const nodes: Meaning[] = [];
  let text = "";
  let stretch: JSXChild[] = [];
  const flush = (): void => {
    if (text !== "") {
      const value = spaces === "collapse" ? text.replaceAll(/[ \t]+/g, " ") : text;
      // A component may hold a whole page, so there the words alone stay as typed.
      const words = spaces === "reach a component" ? rangeOfWords(stretch, source) : undefined;
      nodes.push({ type: "JSX text", value, offset: words?.offset ?? stretch[0].start, end: words?.end });
    }
    text = "";
    stretch = [];
  };
  for (const child of element.children) {
    const more = textOf(child, source);
    if (more === undefined) {
      flush();
      nodes.push(convert(child));
    } else {
      stretch.push(child);
      text += more;
    }
  }
  flush();
  return nodes;
}

/** The value of an attribute in quotes, which has entities in place of escapes. */
export const jsxString = (raw: string): string => raw.slice(1, -1).replaceAll("&quot;", '"').replaceAll("&apos;", "'");
