import type { Node } from "@dotfmt/plugin";
import { childrenOf, endOf, type Page, type Part, startOf } from "./parse.ts";

/** A fence, or a block of imports and exports. */
export type Code = Extract<Part, { type: "code" | "mdxjsEsm" }>;
export type CodeNode = (code: Code) => Node;

// Directives and math, which sites add to MDX, and which it reads as prose without them.
const ADDED_SYNTAX = /^[ \t]*:{2,}|\$[^]*\$/m;

// Where a part stands, what it holds, and what is only spelling.
const SKIPPED_FIELDS = new Set(["type", "position", "children", "data", "spread", "label"]);
const HOLDS_BLOCKS = new Set(["blockquote", "list", "listItem", "footnoteDefinition", "mdxJsxFlowElement"]);

export const isCode = (part: Part): part is Code => part.type === "code" || part.type === "mdxjsEsm";

function detailsOf(part: Part): string {
  const fields = Object.entries(part).filter(([field]) => !SKIPPED_FIELDS.has(field));
  if (part.type === "list") fields.push(["isLoose", part.spread || part.children.some(({ spread }) => spread)]);
  return JSON.stringify(fields, (key, value: unknown) => (key === "position" || key === "data" ? undefined : value));
}

const hasAddedSyntax = (part: Part): boolean =>
  (part.type === "paragraph" || part.type === "heading" || part.type === "tableCell") &&
  ADDED_SYNTAX.test(textOf(part));

const textOf = (part: Part): string =>
  part.type === "text" ? part.value : childrenOf(part).map(textOf).join("") || "x";

/** The meaning of one top-level block. */
export function blockNode(block: Part, { text, additions }: Page, codeNode: CodeNode): Node {
  const typed = (part: Part): Node => {
    const offset = startOf(part);
    return { type: "as typed", value: text.slice(offset, endOf(part)), offset };
  };
  const holdsAddition = (part: Part): boolean =>
    additions.some(([start, end]) => start < endOf(part) && startOf(part) < end);

  // A component gets its text as a string, so the spaces in it count.
  function convert(part: Part, isInElement: boolean): Node {
    const { type } = part;
    const offset = startOf(part);
    if (isCode(part)) {
      const code = part.type === "code" ? part : { ...part, value: part.value.trimEnd() };
      const info = part.type === "code" ? `${part.lang ?? ""} ${part.meta ?? ""}` : undefined;
      return { type, value: info, children: [holdsAddition(part) ? typed(part) : codeNode(code)], offset };
    }
    if (part.type === "text") {
      return { type, value: isInElement ? part.value : part.value.replaceAll(/[ \t\n]+/g, " "), offset };
    }
    const isInside = isInElement || type === "mdxJsxFlowElement" || type === "mdxJsxTextElement";
    const children = childrenOf(part).map((child) => convert(child, isInside));
    const isExact = hasAddedSyntax(part) || (!HOLDS_BLOCKS.has(type) && holdsAddition(part));
    return { type, value: detailsOf(part), children: isExact ? [typed(part), ...children] : children, offset };
  }
  return convert(block, false);
}
