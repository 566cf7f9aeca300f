import type { Context, Node } from "@dotfmt/plugin";
import type { Code, Nodes } from "mdast";
import { sigilOfFence } from "./language.ts";
import { parseMarkdown } from "./parse.ts";

const squeeze = (text: string): string => text.replaceAll(/[ \t\r\n]+/g, " ");

/** All of a node's meaning but its children. Markers, escapes and the numbers after a list's first are spelling. */
function valueOf(node: Nodes): string | undefined {
  switch (node.type) {
    case "text":
      return squeeze(node.value);
    case "inlineCode":
      return node.value.replaceAll("\n", " ");
    case "heading":
      return String(node.depth);
    case "list": {
      const isLoose = node.spread || node.children.some((item) => item.spread);
      return `${node.ordered ? `from ${node.start}` : "bullets"}, ${isLoose ? "loose" : "tight"}`;
    }
    case "listItem":
      return typeof node.checked === "boolean" ? `checked: ${node.checked}` : undefined;
    case "table":
      return node.align?.join();
    case "link":
      return JSON.stringify([node.url, node.title]);
    case "image":
      return JSON.stringify([node.url, node.title, squeeze(node.alt ?? "")]);
    case "definition":
      return JSON.stringify([node.identifier, node.url, node.title]);
    case "imageReference":
      return JSON.stringify([node.identifier, squeeze(node.alt ?? "")]);
    case "linkReference":
    case "footnoteReference":
    case "footnoteDefinition":
      return node.identifier;
    default:
      return "value" in node ? node.value : undefined;
  }
}

function convertCode(node: Code, context: Context): Node {
  const offset = node.position?.start.offset;
  const body = { type: "code", value: `${node.value}\n`, sigil: sigilOfFence(node.lang ?? "", context), offset };
  return { type: "code block", value: squeeze(`${node.lang ?? ""} ${node.meta ?? ""}`), children: [body], offset };
}

function convert(node: Nodes, context: Context): Node {
  if (node.type === "code") return convertCode(node, context);
  const children = "children" in node ? node.children.map((child) => convert(child, context)) : undefined;
  return { type: node.type, value: valueOf(node), children, offset: node.position?.start.offset };
}

export const structureOf = (source: string, context: Context): Node => convert(parseMarkdown(source), context);
