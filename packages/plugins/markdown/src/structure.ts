import type { Context, Node } from "@dotfmt/plugin";
import type { Token } from "markdown-it";
import { codeOf } from "./commonmark.ts";
import { policyOf } from "./fence-policy.ts";
import { frontMatterNode } from "./front-matter.ts";
import { readersOf, type Options } from "./readers.ts";
import { parseMarkdown } from "./parse.ts";
import { readAll } from "./readings.ts";
import { findTags } from "./tags/find-tags.ts";
import { isGenerated } from "./tags/in-code.ts";

/** Parses the text anew on every call, so that no printer has held what it reads. */
export function structureOf(source: string, context: Context<Options>): Node {
  const document = parseMarkdown(source);
  const tags = findTags(source);
  const hasGenerator = isGenerated(source, tags);
  const codeNode = (fence: Token): Node => {
    const value = codeOf(fence);
    const { sigil, fixedTagsOf } = policyOf(fence.info, value, hasGenerator, context);
    const offset = document.offsetOf((fence.map?.[0] ?? 0) + 1);
    return { type: "tags in code", value: fixedTagsOf(value), children: [{ type: "code", value, sigil, offset }] };
  };
  const body = readAll(document, tags, readersOf(context), codeNode);
  return { type: "document", children: [frontMatterNode(document.frontMatter, context), ...body] };
}
