import type { Node } from "@dotfmt/plugin";
import type { Token } from "markdown-it";
import { type Document, readDefinition } from "./parse.ts";

const VERBATIM = new Set(["html_block", "code_block"]);

// MkDocs' admonitions, tabs and directives. To CommonMark such a line and the indented ones below are one paragraph.
const INDENTED_DIRECTIVE = /^(?:!!!|\?\?\?\+?|===[!+]{0,2}|:::) .*\n[ \t]/m;

const squeeze = (text: string): string => text.replaceAll(/[ \t\n]{2,}|[\t\n]/g, " ");

/** What a fence holds, with a final newline even where the file ends without one. */
export const codeOf = ({ content }: Token): string =>
  content === "" || content.endsWith("\n") ? content : `${content}\n`;

/** A token's attributes. Markers, escapes and the numbers after a list's first are spelling. */
function detailsOf({ type, tag, attrs, meta, hidden }: Token): string | undefined {
  if (type === "heading_open") return tag;
  if (type === "paragraph_open") return hidden ? "in a tight list" : undefined;
  if (type.startsWith("footnote")) return typeof meta?.label === "string" ? meta.label : undefined;
  return attrs ? JSON.stringify(attrs) : undefined;
}

function inlineNodes(tokens: readonly Token[], offset: number): Node[] {
  const nodes: Node[] = [];
  let text = "";
  const flush = (): void => {
    if (text !== "") nodes.push({ type: "text", value: squeeze(text).replace(/^\[X\] /, "[x] "), offset });
    text = "";
  };
  for (const token of tokens) {
    const { type, content, children } = token;
    if (type === "text" || type === "text_special" || type === "softbreak") {
      text += type === "softbreak" ? " " : content;
      continue;
    }
    flush();
    const value =
      type === "code_inline"
        ? content
        : type === "html_inline"
          ? content.replaceAll(/\n[ \t]+/g, "\n")
          : detailsOf(token);
    nodes.push({ type, value, children: children ? inlineNodes(children, offset) : undefined, offset });
  }
  flush();
  return nodes;
}

function proseNode({ type, content, children }: Token, offset: number): Node {
  if (INDENTED_DIRECTIVE.test(content)) return { type: "directive", value: content, offset };
  return { type, children: inlineNodes(children ?? [], offset), offset };
}

/** The meaning of one top-level block. `codeNode` says how a fence's content is to be compared. */
export function blockNodes(tokens: readonly Token[], document: Document, codeNode: (fence: Token) => Node): Node[] {
  let offset = 0;
  return tokens.map((token) => {
    const { type, map, content } = token;
    if (map) offset = document.offsetOf(map[0]);
    if (type === "inline") return proseNode(token, offset);
    if (type === "fence") return { type, value: squeeze(token.info).trim(), children: [codeNode(token)], offset };
    if (type === "reference_definition") return { type, value: readDefinition(token, document), offset };
    return { type, value: VERBATIM.has(type) ? content.trimEnd() : detailsOf(token), offset };
  });
}
