import type { Context, Node } from "@dotfmt/plugin";
import { frontMatterNode } from "../front-matter.ts";
import { blockNode, type Code } from "./meaning.ts";
import { parseMdx, startOf } from "./parse.ts";
import { sigilOf } from "./regions.ts";

/** Parses the text anew on every call, so that no printer has held what it reads. */
export function structureOf(source: string, context: Context): Node {
  const page = parseMdx(source);
  const codeNode = (code: Code): Node => {
    const offset = code.type === "code" ? source.indexOf("\n", startOf(code)) + 1 : startOf(code);
    return { type: "code", value: `${code.value}\n`, sigil: sigilOf(code, context), offset };
  };
  const blocks = page.blocks.map((block) => blockNode(block, page, codeNode));
  return { type: "document", children: [frontMatterNode(page.frontMatter, context), ...blocks] };
}
